import { reactive, toRaw } from 'vue'
import { type Answer, type Asking, type Place, requestPage } from '../../paging/request.ts'
import { usePager } from '../../paging/usePager.ts'
import { WindowPager } from '../../paging/windowPager.ts'
import { indexesOf } from '../../source/numbers.ts'
import type { Source } from '../../source/source.ts'
import { inBatches, type LineRange, type Paging, type ReadOptions, STAND_INS } from './rows.ts'
import type { FirstRequest, RemoteRows, RemoteRowsOptions, RowsView } from './useRemoteRows.ts'

export interface PagedRows<T> extends RemoteRows<T> {
  followQuery: () => void
}

/** Rows from a source, by way of a pager. It takes over a request for the first page that is already on its way. */
export function usePagedRows<T> (options: RemoteRowsOptions<T>, view: RowsView, first?: FirstRequest<T>): PagedRows<T> {
  const source = (): Source<T> => options.source()!
  const { query, keyOf: idOf } = options
  let underWay = first

  function request (asking: Asking<T>, place: Place): Promise<Answer<T>> {
    if (!underWay) return requestPage(asking, place)
    const { controller, answer } = underWay
    underWay = undefined
    asking.signal.addEventListener('abort', () => controller.abort())
    return answer
  }

  const { pager, queryKey, followQuery } = usePager(options, onChange => new WindowPager<T>({
    ...options,
    source,
    onChange,
    request,
    reading: () => view.reading?.(),
    onShift: (shift, arrivals) => view.onShift?.(shift, arrivals),
  }))
  const lineOf = (row: T): number | undefined => pager.value.shown.lineOf(idOf(row))

  /** The rows of a range if they are all at hand, and still the ones that it was made of. */
  function inMemory ({ start, end, firstRows: [first], lastRows: [last] }: LineRange<T>): T[] | undefined {
    const { shown } = pager.value
    const rows = indexesOf({ start, end }).filter(line => !shown.isGap(line)).map(line => shown.at(line))
    if (rows.includes(undefined)) return undefined
    const hasSameEnds = idOf(first) === idOf(rows[0] as T) && idOf(last) === idOf(rows.at(-1) as T)
    return hasSameEnds ? rows as T[] : undefined
  }

  async function readFromSource ({ range, pageSize = options.pageSize(), ...rest }: ReadOptions<T>): Promise<T[]> {
    // Taken now: the props may move on to another source while the reading goes on.
    const reading = { ...rest, pageSize, source: source(), query: { ...query(), params: { ...query().params } }, idOf }
    const { readAll, readRange } = await import('../../paging/readAll.ts')
    if (!range) return readAll(reading)
    return readRange(reading, { ...range, firstIds: range.firstRows.map(idOf), lastIds: range.lastRows.map(idOf) })
  }

  const paging: Paging = {
    error: () => pager.value.error,
    failureAt (line) {
      const failure = pager.value.failureAt(line)
      return failure && { ...failure, retry: () => pager.value.retry(line) }
    },
    retry: () => pager.value.retry(),
    hasMore: () => pager.value.hasMore,
    isCapped: () => pager.value.shown.isCapped,
    isGap: line => pager.value.shown.isGap(line),
    isStalled: () => pager.value.stalled,
    loadMore: () => pager.value.loadMore(),
  }

  return {
    show: (window, direction) => pager.value.show(window, direction),
    count () {
      const { loaded, error, count, hasMore } = pager.value
      // A list that may grow ends in one more line: a skeleton, a failure or a "Load more" button.
      return loaded || error ? count + Number(hasMore) : STAND_INS
    },
    known: () => pager.value.count,
    total: () => pager.value.total,
    key: () => queryKey.value,
    pending: () => !pager.value.loaded && !pager.value.error,
    progress: () => pager.value.showsProgress ? 'unknown' : undefined,
    at (line) {
      const row = pager.value.at(line)
      return row && typeof row === 'object' ? reactive(row) as T : row
    },
    lineOf,
    paging: () => paging,
    grouping: () => undefined,
    loaded: () => pager.value.rows,
    async* read (given) {
      const rows = (given.range && inMemory(given.range)) ?? await readFromSource(given)
      yield* inBatches(rows, given.signal)
    },
    refresh: () => pager.value.refresh(),
    refreshSilently: () => pager.value.refresh({ isSilent: true }),
    isRefreshing: () => pager.value.refreshing,
    update: row => pager.value.update(toRaw(row)),
    applyChanges: changes => pager.value.applyChanges(changes),
    attach: given => Object.assign(view, given),
    followQuery,
  }
}
