/** Lets every promise that can settle do so. */
export const settle = () => new Promise(resolve => setImmediate(resolve))

export const query = (search = '') => ({ search, sortBy: [], params: {} })
export const numbered = (count, from = 0) => Array.from({ length: count }, (_, at) => ({ id: from + at }))
export const idsOf = rows => rows.map(row => row?.id)
export const changes = parts => ({ add: [], update: [], remove: [], index: 0, ...parts })

/** A pager of this class, already on a query. `requests` is what it has asked of `load`. */
export function createPager (Pager, load, { pageSize = 10, maxOffset, ...options } = {}) {
  const requests = []
  const source = {
    maxOffset,
    async load (request) {
      requests.push(request)
      return load(request)
    },
  }
  const pager = new Pager({ source: () => source, keyOf: row => row.id, maxPages: () => 5, ...options })
  const search = text => pager.setQuery(query(text), pageSize, text)
  search('')
  return { pager, requests, search }
}

/** A view of `size` lines over a window pager, which follows its rows and stays within the list, as the table's does. */
export function createView (Pager, load, { size = 6, ...options } = {}) {
  const view = {
    top: 0,
    scrollTo (line, direction = 0) {
      const { loaded, count, hasMore } = view.pager
      view.top = loaded ? Math.max(0, Math.min(line, count + Number(hasMore) - size)) : line
      view.pager.show({ start: view.top, end: view.top + size }, direction)
    },
    rows: () => Array.from({ length: size }, (_, at) => view.pager.at(view.top + at)).slice(0, view.pager.count - view.top),
    ids: () => idsOf(view.rows()),
    /** Lets answers come, and the view adapt to them, until nothing is left to do. */
    async rest () {
      for (let before = -1; before !== view.requests.length;) {
        before = view.requests.length
        await settle()
        view.scrollTo(view.top)
      }
    },
  }
  return Object.assign(view, createPager(Pager, load, {
    ...options,
    reading: () => view.top > 0 ? { start: view.top, end: view.top + size } : undefined,
    onShift: ({ from, to }) => view.top = Math.max(0, view.top + to - from),
  }))
}
