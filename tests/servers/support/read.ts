import { ListPager } from '../../../src/paging/listPager.ts'
import { WindowPager } from '../../../src/paging/windowPager.ts'

const MAX_PAGES = 1000

function open (Pager, source, { pageSize = 25, ...query } = {}, options = {}) {
  const pager = new Pager({ source: () => source, ...options })
  pager.setQuery({ search: '', sortBy: [], params: {}, ...query }, pageSize, 'query')
  return pager
}

/** The pager of a picker or a list. It is given no row keys, so it cannot hide a row that the source gives twice. */
export const openList = (source, query) => open(ListPager, source, query)

/** Reads a list to its end, and throws the error that a user would see. */
export async function readList (source, query) {
  const pager = openList(source, query)
  for (let pages = 0; pager.hasMore; pages++) {
    if (pages > MAX_PAGES) throw new Error('The list does not end.')
    await pager.loadMore()
    if (pager.error) throw pager.error
  }
  return pager
}

/** The pager of a table that keeps four pages. `view` scrolls to some rows and resolves to them once they show. */
export function openTable (source, query) {
  let onIdle = () => {}
  const pager = open(WindowPager, source, query, { maxPages: () => 4, onChange: () => queueMicrotask(() => onIdle()) })
  async function view (start, end) {
    pager.show({ start, end })
    while (pager.loading) await new Promise(resolve => onIdle = resolve)
    if (pager.error) throw pager.error
    return Array.from({ length: Math.max(0, Math.min(end, pager.count) - start) }, (_, offset) => pager.at(start + offset))
  }
  return { pager, view }
}

export const requestFor = (parts = {}) =>
  ({ offset: 0, limit: 25, page: 1, search: '', sortBy: [], params: {}, signal: new AbortController().signal, ...parts })

export const resolveIds = (source, ids, params = {}) => source.resolve(ids, { params, signal: new AbortController().signal })
