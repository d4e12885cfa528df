import { onMounted, reactive, shallowRef, watch } from 'vue'
import { toError } from '../source/errors.ts'
import type * as Menu from './menu/index.ts'
import type { PickerContext } from './pickerContext.ts'

export interface MenuCode {
  /** Undefined until it has loaded. */
  readonly parts?: typeof Menu
  /** Why it has not. */
  readonly error?: Error
  load: () => Promise<void>
}

/** Shared by all pickers, so that only the first on a page has to wait. */
const parts = /* @__PURE__ */ shallowRef<typeof Menu>()

/**
 * A closed field needs neither the menu nor paging, so their code is no part of an app's first load. It is fetched
 * when a picker mounts, and after a failure when the field gets focus. Keys wait for it as they wait for a page.
 */
export function useMenuCode<T> ({ host, emit }: PickerContext<T>): MenuCode {
  const error = shallowRef<Error>()

  async function load (): Promise<void> {
    error.value = undefined
    try {
      parts.value ??= await import('./menu/index.ts')
    } catch (thrown) {
      error.value = toError(thrown)
      emit('error', error.value)
    }
  }

  onMounted(load)
  watch(() => host.value?.isFocused, isFocused => {
    if (isFocused && error.value) void load()
  })

  return reactive({ parts, error, load })
}
