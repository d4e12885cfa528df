import { computed, type ComputedRef, getCurrentInstance, type MaybeRef, type MaybeRefOrGetter, onMounted, toValue, unref, watch } from 'vue'
import { ListPager } from '../paging/listPager.ts'
import type { Filter } from '../source/filter.ts'
import { type Property, reader } from '../source/property.ts'
import type { LoadEvent, Page, SortKey, Source } from '../source/source.ts'
import { usePager } from '../paging/usePager.ts'
import { useSettledQuery } from '../paging/useSettledQuery.ts'

export interface PaginatedListOptions<T> {
  search?: MaybeRefOrGetter<string | null | undefined>
  sortBy?: MaybeRefOrGetter<readonly SortKey[] | undefined>
  /** Conditions that every row must meet. Compared by value; a change reloads. */
  filters?: MaybeRefOrGetter<readonly Filter[] | undefined>
  /** Passed to the source. Compared by value; a change reloads. */
  params?: MaybeRefOrGetter<Record<string, unknown> | undefined>
  /** Rows for each request. Default: 25. */
  pageSize?: MaybeRefOrGetter<number | undefined>
  /** Milliseconds from the last change of `search` to the request. Default: 0. */
  debounce?: MaybeRefOrGetter<number | undefined>
  /** A row's id, by which a row that two pages hold is shown once. Default: `'id'`. */
  itemValue?: Property<T>
  /** The first page of the first query, if it is already at hand, from the server for example. */
  initialPage?: Page<T> | T[]
  onLoad?: (event: LoadEvent<T>) => void
  onError?: (error: Error) => void
}

export interface PaginatedList<T> {
  /** The rows of the current query that have loaded, in order. */
  items: ComputedRef<T[]>
  /** Undefined while the source has not said and the end has not been reached. */
  total: ComputedRef<number | undefined>
  loading: ComputedRef<boolean>
  error: ComputedRef<Error | undefined>
  hasMore: ComputedRef<boolean>
  /** The list has ended at the source's `maxOffset`, though more rows match. */
  isCapped: ComputedRef<boolean>
  /** Whether a sentinel should call `loadMore`: false while loading, at the end, after a failure and after many empty pages. */
  canAutoLoad: ComputedRef<boolean>
  /** Changes when another query takes the place of the current one. */
  queryKey: ComputedRef<string>
  /** Loads the next page, unless one is loading. Never rejects: see `error`. */
  loadMore: () => Promise<void>
  /** Starts again from the first page. The rows stay until it arrives. Calls made while it loads merge into one more. */
  refresh: () => Promise<void>
  retry: () => Promise<void>
}

/** Pages a source for any markup. The first page of each query loads by itself; in a component, once it is mounted. */
export function usePaginatedList<T> (source: MaybeRef<Source<T>>, options: PaginatedListOptions<T> = {}): PaginatedList<T> {
  const currentSource = (): Source<T> => unref(source)
  const query = useSettledQuery(() => ({
    search: String(toValue(options.search) ?? ''),
    sortBy: [...toValue(options.sortBy) ?? []],
    filters: toValue(options.filters) as Filter[] | undefined ?? [],
    params: toValue(options.params) ?? {},
  }), () => toValue(options.debounce) ?? 0)

  const { pager, queryKey } = usePager(
    { source: currentSource, query, pageSize: () => toValue(options.pageSize) ?? 25 },
    onChange => new ListPager<T>({ ...options, source: currentSource, keyOf: reader(options.itemValue ?? 'id'), onChange }),
  )
  if (options.initialPage) pager.value.seed(options.initialPage)

  function loadFirstPage (): void {
    if (!pager.value.loaded) void pager.value.loadMore()
  }
  const start = (): unknown => watch(queryKey, loadFirstPage, { immediate: true, flush: 'post' })
  if (getCurrentInstance()) onMounted(start)
  else start()

  return {
    items: computed(() => pager.value.rows),
    total: computed(() => pager.value.total),
    // A first page that is about to be asked for counts too, so that "no rows" never flashes.
    loading: computed(() => pager.value.loading || !(pager.value.loaded || pager.value.error)),
    error: computed(() => pager.value.error),
    hasMore: computed(() => pager.value.hasMore),
    isCapped: computed(() => pager.value.isCapped),
    canAutoLoad: computed(() => pager.value.wantsMore),
    queryKey,
    loadMore: () => pager.value.loadMore(),
    refresh: () => pager.value.refresh(),
    retry: () => pager.value.retry(),
  }
}
