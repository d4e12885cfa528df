import { unexpected } from '../../../source/errors.ts'
import { isObject } from '../../values/cellField.ts'
import type { EditingCore } from '../types.ts'
import type { RowIds } from './rowIds.ts'

/** What creating and deleting do to the table's rows. Read-only `items` are left to the app. */
export interface RowList {
  /** Puts in what `create` has answered for a new row. Gives that if it is a row that the new one's edits go on with. */
  insert: (id: unknown, answer: unknown) => unknown
  takeOut: (items: unknown[]) => void
  update: (row: unknown) => void
  /** Has a source asked again: soon, and once for any number of calls. */
  reload: () => void
}

export function rowList (core: EditingCore, ids: RowIds, hasRecord: (id: unknown) => boolean): RowList {
  const { props, identity, selection, data: { rows, local, push }, feedback: { onError } } = core
  const mayChange = (): boolean => rows.isPaged() || local.isWritable()
  const reload = (): unknown => rows.isPaged() && rows.applyChanges({ add: [], update: [], remove: [], index: 0 })

  /** For local rows without ids, which `applyChanges` cannot name. */
  function editItems (edit: (items: unknown[]) => void): void {
    edit(props.items as unknown[])
    rows.refresh()
  }

  /** The app's `item-value` may throw on what is no row. */
  function hasId (row: unknown): boolean {
    try {
      return identity.idOf(row) !== undefined
    } catch {
      return false
    }
  }

  function insert (id: unknown, answer: unknown): unknown {
    const needsId = rows.isPaged() || props.items.some(hasId)
    if (!isObject(answer) || (needsId && !hasId(answer))) {
      if (answer != null) onError(unexpected('`create` must return the new row, with its id (`item-value`), or nothing', answer))
      return void reload()
    }

    // A refresh or a push may have been faster than the answer. If the user has edited that row, it goes on as itself.
    if (hasRecord(ids.of(answer))) return undefined
    ids.passOn(id, answer)
    if (rows.find(answer) !== undefined || !mayChange()) return answer
    if (hasId(answer)) rows.applyChanges({ add: [answer], update: [], remove: [], index: 0 })
    else editItems(items => items.unshift(answer))
    local.flush()
    return answer
  }

  function takeOut (items: unknown[]): void {
    if (items.length === 0) return
    if (mayChange() && items.every(hasId)) {
      push({ remove: items.map(identity.readId) })
      return local.flush()
    }
    selection.select(items.map(identity.toSelectable), false)
    if (!mayChange()) return
    const gone = new Set(items.map(identity.keyOf))
    editItems(all => {
      const kept = all.filter(row => !gone.has(identity.keyOf(row)))
      Object.assign(all, kept, { length: kept.length })
    })
  }

  return { insert, takeOut, update: row => mayChange() && rows.update(row), reload }
}
