import { ListPager } from '../../paging/listPager.ts'
import type { Query, Source } from '../../source/source.ts'
import { isEnabled, type Option, titleKey } from '../base/option.ts'

/** How far into the results of its search a title is looked for. */
const MAX_ROWS = 1000

export interface TitleSearch<T> {
  source: Source<T>
  /** Its `search` is the title. */
  query: Query
  pageSize: number
  toOption: (row: T) => Option<T>
  signal: AbortSignal
}

/**
 * The options that have exactly this title, whatever its case. It stops reading once it has found two.
 * Undefined when it has found none, but could not read every result.
 */
export async function findByTitle<T> (search: TitleSearch<T>): Promise<Option<T>[] | undefined> {
  const { source, query, pageSize, toOption, signal } = search
  const key = titleKey(query.search)
  const pager = new ListPager<T>({ source: () => source, keyOf: row => toOption(row).key })
  const abort = (): void => pager.abort()
  const mayReadOn = (): boolean => pager.wantsMore && pager.rows.length < MAX_ROWS && !signal.aborted
  let found: Option<T>[] = []

  pager.setQuery(query, pageSize, key)
  signal.addEventListener('abort', abort)
  while (found.length < 2 && mayReadOn()) {
    await pager.loadMore()
    found = pager.rows.map(toOption).filter(option => isEnabled(option) && titleKey(option.title) === key)
  }
  signal.removeEventListener('abort', abort)
  if (pager.error) throw pager.error
  const hasReadAll = !pager.hasMore && !pager.isCapped
  return found.length > 0 || hasReadAll ? found : undefined
}
