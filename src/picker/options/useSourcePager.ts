import { type ComputedRef, watch } from 'vue'
import { ListPager } from '../../paging/listPager.ts'
import { usePager } from '../../paging/usePager.ts'
import type { OptionPager, PickerContext } from '../base/pickerContext.ts'
import { queryFor } from '../base/pickerQuery.ts'
import type { Search } from './useSearch.ts'

export interface SourcePager<T> {
  pager: { readonly value: OptionPager<T> }
  queryKey: ComputedRef<string>
}

/**
 * Reads the picker's source. The pager turns to each query as it is typed, so a cached one shows at once;
 * only the request waits for the pause.
 */
export function useSourcePager<T> (context: PickerContext<T>, search: Search): SourcePager<T> {
  const { settings, host, emit, toOption, isLocked } = context
  const source = () => settings.source!
  const { pager, queryKey } = usePager<T, ListPager<T>>({
    source,
    query: () => queryFor(settings, search.query),
    pageSize: () => Number(settings.pageSize),
  }, onChange => new ListPager({
    source,
    keyOf: row => toOption(row).key,
    mayRepeatIds: true,
    cacheTime: () => Number(settings.cacheTime),
    onChange,
    onLoad: page => emit('load', page),
    onError: error => emit('error', error),
  }))

  const hasUser = (): boolean => Boolean(host.value?.isFocused || host.value?.menu) && !isLocked()
  const isInUse = (): boolean => hasUser() || search.awaited !== undefined
  const lacksFirstPage = (): boolean => !pager.value.loaded && pager.value.wantsMore

  function needsFirstPage (): boolean {
    if (!source() || !isInUse()) return false
    return search.ready && lacksFirstPage()
  }

  watch(isInUse, inUse => {
    if (inUse) pager.value.expire()
  })
  // `post`, so that the pager is on the new query by now. A new array each time, since one need may follow another at once.
  watch(() => [needsFirstPage()], ([isNeeded]) => {
    if (isNeeded) void pager.value.loadMore()
  }, { flush: 'post', immediate: true })

  return { pager, queryKey }
}
