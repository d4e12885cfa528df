/** How a server reads a request, and what it answers. */
export const STYLES = {
  offset: (rows, { offset, limit }) => ({ items: rows.slice(offset, offset + limit), total: rows.length }),
  pageNumber: (rows, { page, limit }) => ({ items: rows.slice((page - 1) * limit, page * limit), total: rows.length }),
  bare: (rows, { offset, limit }) => rows.slice(offset, offset + limit),
  keyCursor (rows, { cursor = -Infinity, limit }) {
    const following = rows.filter(row => row.rank > cursor)
    return { items: following.slice(0, limit), next: following.length > limit ? following[limit - 1].rank : null }
  },
  offsetCursor: (rows, { cursor = 0, limit }) =>
    ({ items: rows.slice(cursor, cursor + limit), next: cursor + limit < rows.length ? cursor + limit : null }),
  ownPageSize: (rows, { page }) => ({ items: rows.slice((page - 1) * 10, page * 10), total: rows.length }),
}

/** A list, in the order of its rows' `rank`, that can change at any time. Each change returns what a socket would push. */
export function movingList (count) {
  let lastId = count - 1
  const list = {
    rows: Array.from({ length: count }, (_, id) => ({ id, rank: id, version: 0 })),
    insert (at, size = 1) {
      const add = placed(at, Array.from({ length: size }, () => ({ id: ++lastId, version: 0 })))
      return { add }
    },
    delete: (at, size = 1) => ({ remove: list.rows.splice(at, size).map(row => row.id) }),
    move: (at, to) => ({ update: placed(to, list.rows.splice(at, 1).map(revised)) }),
    edit (at) {
      const update = list.rows.slice(at, at + 1).map(revised)
      list.rows.splice(at, 1, ...update)
      return { update }
    },
  }
  const revised = row => ({ ...row, version: row.version + 1 })

  function placed (wanted, rows) {
    const at = Math.min(wanted, list.rows.length)
    const low = list.rows[at - 1]?.rank ?? (list.rows[0]?.rank ?? 0) - 1
    const high = list.rows[at]?.rank ?? low + 1
    const ranked = rows.map((row, place) => ({ ...row, rank: low + (high - low) * (place + 1) / (rows.length + 1) }))
    list.rows.splice(at, 0, ...ranked)
    return ranked
  }
  return list
}
