import { toRaw } from 'vue'
import { findNear } from '../../../source/numbers.ts'
import { identityContext } from '../../base/useIdentity.ts'
import { editingContext } from '../editingFeature.ts'
import { isObject } from '../values/cellField.ts'

const MAX_HINTS = 1000

export interface RowFinder {
  /** A local row without an id is its own. Undefined for such a row of a source. */
  idOf: (row: unknown) => unknown
  /** The row as it is now: among a source's pages in memory, or in `items` whether it matches the query or not. */
  find: (id: unknown, item: unknown) => unknown
}

export function useRowFinder (): RowFinder {
  const { settings, data: { remote } } = editingContext.inject()
  const identity = identityContext.inject()
  /** Where in `items` each row was last found, which spares a walk over a long list. */
  const hints = new Map<unknown, number>()

  const idOf = (row: unknown): unknown => identity.idOf(row) ?? (settings.source || !isObject(row) ? undefined : toRaw(row))

  function findLocal (id: unknown): unknown {
    const items = toRaw(settings.items)
    const index = findNear(hints.get(id) ?? 0, items.length, at => idOf(items[at]) === id)
    if (index === undefined) return undefined
    if (hints.size > MAX_HINTS) hints.clear()
    hints.set(id, index)
    return settings.items[index]
  }

  function findRemote (item: unknown): unknown {
    const line = remote.lineOf(item, 0)
    return line === undefined ? undefined : remote.at(line)
  }

  return { idOf, find: (id, item) => settings.source ? findRemote(item) : findLocal(id) }
}
