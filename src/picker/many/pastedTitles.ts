import { ListPager } from '../../paging/listPager.ts'
import type { Query, Source } from '../../source/source.ts'
import { isEnabled, type Option, tidy, titleKey } from '../base/option.ts'

/** A spreadsheet puts a cell in quotes when it holds a line break or a tab, and doubles the quotes inside it. */
const CELL = /"(?:[^"]|"")*"(?=[\t\n\r]|$)|[^\t\n\r]+/g
/** Zero-width spaces and marks of direction, which come along from web pages and cannot be seen. */
const INVISIBLE = /[\u200b\u200e\u200f\u2060]/g

function readCell (cell: string): string {
  const inner = /^"(.*)"$/s.exec(cell)?.[1] ?? ''
  // Without a need for them, the quotes are part of the title.
  return /[\t\n\r]|""/.test(inner) ? inner.replaceAll('""', '"') : cell
}

/** The cells of pasted text, in order, without blanks and repeats. */
export function pastedTitles (text: string): string[] {
  const titles = new Map<string, string>()
  for (const [cell] of text.replace(INVISIBLE, '').matchAll(CELL)) {
    const title = tidy(readCell(cell))
    const key = titleKey(title)
    if (key && !titles.has(key)) titles.set(key, title)
  }
  return [...titles.values()]
}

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
