import { type ComputedRef, watch } from 'vue'
import { ListPager } from '../paging/listPager.ts'
import { usePager } from '../paging/usePager.ts'
import type { Feed, PickerContext } from './pickerContext.ts'
import type { Search } from './useSearch.ts'

/**
 * Reads the picker's source. The pager turns to each query as it is typed, so a cached one shows at once;
 * only the request waits for the pause.
 */
export function useSourceFeed<T> (
  { settings, host, emit, toOption }: PickerContext<T>,
  search: Search,
): { pager: { readonly value: Feed<T> }, queryKey: ComputedRef<string> } {
  const source = () => settings.source!
  const { pager, queryKey } = usePager<T, ListPager<T>>({
    source,
    query: () => ({ search: search.query, sortBy: [], params: settings.params ?? {} }),
    pageSize: () => Number(settings.pageSize),
  }, onChange => new ListPager({
    source,
    keyOf: row => toOption(row).key,
    cacheTime: () => Number(settings.cacheTime),
    onChange,
    onLoad: page => emit('load', page),
    onError: error => emit('error', error),
  }))

  const isInUse = () => (host.value?.isFocused || host.value?.menu) && !host.value.$el.matches('.v-input--readonly')
  watch(isInUse, inUse => inUse && pager.value.expire())
  // `post`, so that the pager is on the new query by now.
  watch(
    () => source() && isInUse() && search.ready && !pager.value.loaded && pager.value.wantsMore && queryKey.value,
    wanted => wanted && pager.value.loadMore(),
    { flush: 'post' },
  )

  return { pager, queryKey }
}
