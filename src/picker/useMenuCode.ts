import { onMounted, reactive, watch } from 'vue'
import { type Chunk, useChunk } from '../host/useChunk.ts'
import type * as Menu from './menu/index.ts'
import type { PickerContext } from './pickerContext.ts'

export interface MenuCode {
  /** Undefined until it has loaded. */
  readonly parts?: typeof Menu
  /** Why it has not. */
  readonly error?: Error
  load: () => Promise<void>
}

const MENU: Chunk<typeof Menu> = { fetch: () => import('./menu/index.ts') }

/**
 * A closed field needs neither the menu nor paging, so their code is no part of an app's first load. It is fetched
 * when a picker mounts, and after a failure when the field gets focus. Keys wait for it as they wait for a page.
 */
export function useMenuCode<T> ({ host, emit }: PickerContext<T>): MenuCode {
  const { code: parts, error, load } = useChunk(MENU, failure => emit('error', failure))

  onMounted(load)
  watch(() => host.value?.isFocused, isFocused => {
    if (isFocused && error.value) void load()
  })

  return reactive({ parts, error, load })
}
