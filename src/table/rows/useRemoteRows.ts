import { reactive, type Ref } from 'vue'
import { indexesOf } from '../../source/numbers.ts'
import type { PagerOptions } from '../../paging/pager.ts'
import type { Query, Source } from '../../source/source.ts'
import { RowReader } from '../../paging/rowReader.ts'
import { WindowPager } from '../../paging/windowPager.ts'
import { usePager } from '../../paging/usePager.ts'
import { useSettledQuery } from '../../paging/useSettledQuery.ts'
import { type Rows, STAND_INS } from './rows.ts'

export interface RemoteRowsOptions<T> extends Pick<PagerOptions<T>, 'keyOf' | 'onLoad' | 'onError'> {
  source: () => Source<T> | undefined
  query: () => Query
  pageSize: () => number
  maxPages: () => number
  debounce: () => number
}

export interface RemoteRows<T> extends Rows<T> {
  pager: Readonly<Ref<WindowPager<T>>>
}

/** Rows from a source. The caller tells `pager` which are in view. */
export function useRemoteRows<T> (options: RemoteRowsOptions<T>): RemoteRows<T> {
  const query = useSettledQuery(options.query, options.debounce)
  const source = (): Source<T> => options.source()!
  const { pager, queryKey } = usePager({ ...options, query }, onChange => new WindowPager<T>({ ...options, source, onChange }))

  return {
    pager,
    count () {
      const { loaded, error, count, hasMore } = pager.value
      // A list that may grow ends in one more line: a skeleton, a failure or a "Load more" button.
      return loaded || error ? count + Number(hasMore) : STAND_INS
    },
    total: () => pager.value.total,
    key: () => queryKey.value,
    pending: () => !pager.value.loaded && !pager.value.error,
    at (line) {
      const row = pager.value.at(line)
      return row && typeof row === 'object' ? reactive(row) as T : row
    },
    groupAt: () => undefined,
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
