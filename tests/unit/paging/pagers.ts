/** Lets every promise that can settle do so. */
export const settle = () => new Promise(resolve => setImmediate(resolve))

export const query = (search = '') => ({ search, sortBy: [], params: {} })
export const numbered = (count, from = 0) => Array.from({ length: count }, (_, at) => ({ id: from + at }))
export const idsOf = rows => rows.map(row => row?.id)

/** A pager of this class, already on a query. `requests` is what it has asked of `load`. */
export function createPager (Pager, load, { pageSize = 10, ...options } = {}) {
  const requests = []
  const source = async request => {
    requests.push(request)
    return load(request)
  }
  const pager = new Pager({ source: () => source, keyOf: row => row.id, maxPages: () => 5, ...options })
  const search = text => pager.setQuery(query(text), pageSize, text)
  search('')
  return { pager, requests, search }
}
