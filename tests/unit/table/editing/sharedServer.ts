import { SaveConflict } from '../../../../src/table/editing/errors/saveConflict.ts'
import { movingList, STYLES } from '../../paging/movingServer.ts'

/**
 * A server whose rows have versions. Pages and writes are carried out, and answered, at moments that a script chooses.
 * A write can be carried out and fail all the same. `onOverwrite` hears of each value that a save replaces.
 */
export function sharedServer (style, onOverwrite) {
  const list = movingList(60)
  const pages = []
  const writes = []
  const indexOf = id => list.rows.findIndex(row => row.id === id)
  const change = (at, fields) => list.rows[at] = { ...list.rows[at], ...fields, version: (list.rows[at].version ?? 0) + 1 }
  let created = 0

  const load = request => new Promise(resolve => {
    let answer
    const serve = () => answer ??= STYLES[style](list.rows, request)
    pages.push({ serve, answer: () => resolve(serve()) })
  })

  const write = (ids, carryOut) => new Promise((resolve, reject) => {
    let outcome
    const store = () => outcome ??= { value: carryOut() }
    writes.push({ ids, store, accept: () => resolve(store().value), refuse: () => reject(new Error('No')) })
  })

  function saveRow (changes) {
    const [{ item }] = changes
    const at = indexOf(item.id)
    if (at < 0) return new Error('Gone')
    if (list.rows[at].version !== item.version) return new SaveConflict(list.rows[at])
    for (const { key } of changes) onOverwrite(list.rows[at][key])
    return change(at, Object.fromEntries(changes.map(({ key, value }) => [key, value])))
  }

  function save (changes) {
    const ids = [...new Set(changes.map(({ item }) => item.id))]
    return write(ids, () => {
      const answers = new Map(ids.map(id => [id, saveRow(changes.filter(({ item }) => item.id === id))]))
      return changes.map(({ item }) => answers.get(item.id))
    })
  }

  const create = values => write([], () => {
    const row = { ...list.insert(0, 1).add[0], ...values, id: `made ${++created}` }
    return list.rows[0] = row
  })

  const remove = ids => write(ids, () => {
    for (const id of ids) if (indexOf(id) >= 0) list.delete(indexOf(id), 1)
  })

  return { list, pages, writes, load, save, create, remove, change, rowOf: id => list.rows[indexOf(id)] }
}
