import { reactive } from 'vue'
import { indexesOf, type Range } from '../../source/numbers.ts'
import type { PagerOptions } from '../../paging/pager.ts'
import type { Query, Source } from '../../source/source.ts'
import { RowReader } from '../../paging/rowReader.ts'
import { WindowPager } from '../../paging/windowPager.ts'
import { usePager } from '../../paging/usePager.ts'
import { useSettledQuery } from '../../paging/useSettledQuery.ts'
import { type Paging, type Rows, STAND_INS } from './rows.ts'

export interface RemoteRowsOptions<T> extends Pick<PagerOptions<T>, 'keyOf' | 'onLoad' | 'onError'> {
  source: () => Source<T> | undefined
  query: () => Query
  pageSize: () => number
  maxPages: () => number
  debounce: () => number
}

export interface RemoteRows<T> extends Rows<T> {
  /** Loads the rows under a window. Without one nothing is wanted: the user is passing through. */
  show: (window: Range | undefined, direction: number) => void
}

/** Rows from a source. */
export function useRemoteRows<T> (options: RemoteRowsOptions<T>): RemoteRows<T> {
  const query = useSettledQuery(options.query, options.debounce)
  const source = (): Source<T> => options.source()!
  const { pager, queryKey } = usePager({ ...options, query }, onChange => new WindowPager<T>({ ...options, source, onChange }))

  const paging: Paging = {
    error: () => pager.value.error,
    failureAt (line) {
      const failure = pager.value.failureAt(line)
      return failure && { ...failure, retry: () => pager.value.retry(line) }
    },
    retry: () => pager.value.retry(),
    hasMore: () => pager.value.hasMore,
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
    progress: () => pager.value.refreshing ? 'unknown' : undefined,
    at (line) {
      const row = pager.value.at(line)
      return row && typeof row === 'object' ? reactive(row) as T : row
    },
    paging: () => paging,
    grouping: () => undefined,
    loaded: () => pager.value.rows,
    async* read ({ range, signal, pageSize = options.pageSize() }) {
      const inMemory = range && indexesOf(range).map(line => pager.value.at(line))
      if (inMemory?.every(row => row !== undefined)) return yield inMemory
      // Taken now: the props may move on to another source while the reading goes on.
      const current = source()
      const reader = new RowReader<T>({ source: () => current, keyOf: options.keyOf }, range)
      reader.setQuery({ ...query(), params: { ...query().params } }, pageSize)
      yield* reader.read(signal)
    },
    refresh: () => pager.value.refresh(),
    update: row => pager.value.update(row),
  }
}
