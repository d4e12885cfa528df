import { computed, type ComputedRef, effectScope, nextTick, onScopeDispose, shallowRef, watch } from 'vue'
import { type Chunk, useChunk } from '../../host/useChunk.ts'
import type { PagerOptions } from '../../paging/pager.ts'
import { type PagerInputs, toQueryKey } from '../../paging/queryKey.ts'
import { type Answer, requestPage } from '../../paging/request.ts'
import { useSettledQuery } from '../../paging/useSettledQuery.ts'
import type { WindowPagerOptions } from '../../paging/windowPager.ts'
import type { Range } from '../../source/numbers.ts'
import type { TableProps } from '../base/props.ts'
import { nothing, type Paging, type Rows, STAND_INS } from './rows.ts'
import type { Identity } from '../base/useIdentity.ts'
import type { PagedRows } from './usePagedRows.ts'
import type { TableQuery } from './useQuery.ts'

export interface RemoteRowsOptions<T> extends PagerInputs<T>, Pick<PagerOptions<T>, 'onLoad' | 'onError'> {
  keyOf: (row: T) => unknown
  maxPages: () => number
}

/** What the rows need of the view that shows them. */
export type RowsView = Pick<WindowPagerOptions<unknown>, 'reading' | 'onShift'>

export interface RemoteRows<T> extends Rows<T> {
  /** Loads the rows under a window. Without one nothing is wanted: the user is passing through. */
  show: (window: Range | undefined, direction: number) => void
  attach: (view: RowsView) => void
  /** A refresh with no sign of progress. */
  refreshSilently: () => void
  /** Whether a refresh is under way or waiting. */
  isRefreshing: () => boolean
}

export interface FirstRequest<T> {
  controller: AbortController
  answer: Promise<Answer<T>>
}

type PagerCode = typeof import('./usePagedRows.ts')
type SourceProps = Pick<TableProps, 'source' | 'pageSize' | 'maxPages' | 'debounce'>
type Listeners = Pick<PagerOptions<unknown>, 'onLoad' | 'onError'>

export const PAGER: Chunk<PagerCode> = { fetch: () => import('./usePagedRows.ts') }

/**
 * Rows from a source. Only a table that has one loads the pager. The first page is asked for meanwhile, and the pager
 * then catches up on what it has missed, so it is as if the server had taken a little longer.
 */
export function useRemoteRows (
  props: SourceProps, query: TableQuery, { idOf }: Identity, listeners: Listeners,
): ComputedRef<RemoteRows<unknown>> {
  const options: RemoteRowsOptions<unknown> = {
    ...listeners,
    source: () => props.source,
    query: useSettledQuery(query.forSource, () => props.source ? Number(props.debounce) : 0),
    pageSize: () => Number(props.pageSize),
    maxPages: () => Number(props.maxPages),
    keyOf: idOf,
  }
  const view: RowsView = {}
  const { code, error, load, loadWhen } = useChunk(PAGER, options.onError)
  const key = computed(() => toQueryKey(options))
  const scope = effectScope()
  const paged = shallowRef<PagedRows<unknown>>()
  let first: FirstRequest<unknown> | undefined
  let missed: ((rows: RemoteRows<unknown>) => unknown)[] = []
  let window: Range | undefined

  function askFirst (): FirstRequest<unknown> {
    const controller = new AbortController()
    const asking = { source: options.source()!, query: options.query(), signal: controller.signal }
    const answer = requestPage(asking, { offset: 0, limit: options.pageSize(), page: 1, cursor: undefined })
    // The pager reports a failure, once it is there.
    answer.catch(nothing)
    return { controller, answer }
  }

  function forget (): void {
    first?.controller.abort()
    first = undefined
    missed = []
  }

  function later (act: (rows: RemoteRows<unknown>) => unknown): void {
    if (!error.value) missed.push(act)
  }

  const refresh = (): void => error.value ? void load() : later(rows => first && rows.refresh())

  const paging: Paging = {
    error: () => error.value,
    failureAt: () => error.value && { error: error.value, retry: load, start: 0, end: 1 },
    retry: load,
    hasMore: () => true,
    isCapped: () => false,
    isGap: () => false,
    isStalled: () => false,
    loadMore: nothing,
  }

  const awaited: RemoteRows<unknown> = {
    count: () => error.value ? 1 : STAND_INS,
    known: () => 0,
    key: () => key.value,
    pending: () => !error.value,
    paging: () => paging,
    loaded: () => [],
    total: nothing,
    progress: nothing,
    at: nothing,
    lineOf: nothing,
    grouping: nothing,
    isRefreshing: () => false,
    attach: given => Object.assign(view, given),
    refresh,
    refreshSilently: refresh,
    show (shown) {
      window = shown ?? window
      if (window && !error.value) first ??= askFirst()
    },
    update (row) {
      later(rows => rows.update(row))
      return false
    },
    applyChanges: changes => later(rows => rows.applyChanges(changes)),
    async* read (given) {
      await load()
      await nextTick()
      if (!paged.value) throw error.value
      yield* paged.value.read(given)
    },
  }

  function handOver ({ usePagedRows }: PagerCode): void {
    const rows = scope.run(() => usePagedRows(options, view, first))!
    if (window) rows.show(window, 0)
    for (const act of missed.splice(0)) act(rows)
    first = undefined
    paged.value = rows
  }

  loadWhen(() => Boolean(props.source))
  watch([key, error, code], ([now, failure, loaded], [before]) => {
    if (paged.value) return paged.value.followQuery()
    if (now !== before || failure) forget()
    if (loaded && props.source) handOver(loaded)
  }, { immediate: true })
  onScopeDispose(forget)

  return computed(() => paged.value ?? awaited)
}
