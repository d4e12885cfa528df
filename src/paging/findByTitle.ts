import type { Query, Source } from '../source/source.ts'
import { tidy, titleKey } from '../values/sameLook.ts'
import { ListPager } from './listPager.ts'

/** How far into the results of its search a title is looked for. */
const MAX_ROWS = 1000

/** The most titles that are looked up for one paste, and how many of them at a time. */
export const MAX_TITLES = 500
export const PARALLEL_SEARCHES = 4

export interface TitleSearch<T> {
  source: Source<T>
  /** Its `search` is the title. */
  query: Query
  pageSize: number
  keyOf: (row: T) => unknown
  /** Undefined for a row that cannot be chosen. */
  titleOf: (row: T) => string | undefined
  signal: AbortSignal
}

export interface TitleResult<T> {
  /** The rows that have exactly this title, whatever its case. Reading stops once there are two. */
  found: T[]
  /** Every row that was read. */
  seen: readonly T[]
  /** False if none was found, but not every result could be read. */
  isCertain: boolean
}

async function searchFor<T> (
  search: string, { source, query, pageSize, keyOf, titleOf, signal }: TitleSearch<T>,
): Promise<TitleResult<T>> {
  const key = titleKey(search)
  const pager = new ListPager<T>({ source: () => source, keyOf })
  const abort = (): void => pager.abort()
  const mayReadOn = (): boolean => pager.wantsMore && pager.rows.length < MAX_ROWS && !signal.aborted
  let found: T[] = []

  pager.setQuery({ ...query, search }, pageSize, key)
  signal.addEventListener('abort', abort)
  while (found.length < 2 && mayReadOn()) {
    await pager.loadMore()
    found = pager.rows.filter(row => titleKey(titleOf(row) ?? '') === key)
  }
  signal.removeEventListener('abort', abort)
  if (pager.error) throw pager.error
  return { found, seen: pager.rows, isCertain: found.length > 0 || (!pager.hasMore && !pager.isCapped) }
}

/** Finds the rows with a title. A server tells apart texts that look the same, so it is asked for each way to store it. */
export async function findByTitle<T> (search: TitleSearch<T>): Promise<TitleResult<T>> {
  const title = search.query.search
  const [usual, ...others] = new Set([tidy(title), title.trim(), tidy(title).normalize('NFD')])
  const first = await searchFor(usual, search)
  for (const spelling of first.found.length > 0 ? [] : others) {
    const result = await searchFor(spelling, search)
    if (result.found.length > 0) return result
  }
  return first
}
