import { getCurrentScope, shallowRef, watch } from 'vue'
import type { SourceFeed } from '../menu/useSourceFeed.ts'
import type { Feed, PickerContext } from '../pickerContext.ts'
import { useControlledFeed } from './useControlledFeed.ts'
import type { MenuCode } from '../useMenuCode.ts'
import type { Search } from './useSearch.ts'

export interface OptionFeed<T> {
  feed: () => Feed<T>
  /** Changes with the source's query. */
  queryKey: () => string
}

/** The options: the source's, or without a source the parent's. */
export function useOptionFeed<T> (context: PickerContext<T>, search: Search, code: MenuCode): OptionFeed<T> {
  const scope = getCurrentScope()
  const controlled = useControlledFeed(context, search)
  const ofSource = shallowRef<SourceFeed<T>>()

  /** Stands for the source until the code that reads it has loaded. */
  const unread: Feed<T> = {
    rows: [],
    loaded: false,
    loading: false,
    hasMore: true,
    wantsMore: false,
    stalled: false,
    get error () {
      return code.error
    },
    async loadMore () {
      await code.load()
      await ofSource.value?.pager.value.loadMore()
    },
    reset () {},
  }

  watch(() => code.parts, parts => {
    if (parts) ofSource.value = scope?.run(() => parts.useSourceFeed(context, search))
  }, { immediate: true, flush: 'sync' })

  return {
    feed: () => context.settings.source ? ofSource.value?.pager.value ?? unread : controlled,
    queryKey: () => ofSource.value?.queryKey.value ?? '',
  }
}
