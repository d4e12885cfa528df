import { getCurrentScope, isReactive, isReadonly, onScopeDispose, toRaw } from 'vue'
import type { Changes } from '../../../source/changes.ts'
import { repeatedId } from '../../../source/errors.ts'
import { findNear } from '../../../source/numbers.ts'
import type { Identity } from '../../base/useIdentity.ts'
import type { Rows } from '../rows.ts'
import { type Patch, patchItems } from './patchItems.ts'

/** Up to this many rows are changed through Vue, one by one. More would cost a notification for each row that moves. */
const WATCHED_LIST = 2000
/** After a walk over the rows that took a noticeable time, changes gather for this many times as long. */
const REST = 4
const NOTICEABLE = 4
const MAX_HINTS = 1000

export interface ItemsOptions<T> {
  items: () => readonly T[]
  identity: Identity
  /** The record of changes since the rows were last arranged. Asking for it has them arranged again. */
  openPatch: () => Patch<T>
  refresh: () => void
  onError: (error: Error) => void
}

export interface Items<T> extends Pick<Rows<T>, 'find' | 'findRepeatedId' | 'update' | 'applyChanges'> {
  /** The rows that `applyChanges` has added since the last call. */
  takeAdded: () => Set<T>
}

/** Finds rows in the app's own array, and changes it. Of rows that share an id none is touched, as any may be meant. */
export function useItems<T> (options: ItemsOptions<T>): Items<T> {
  const { items, identity: { readId, idOf, keyOf }, openPatch, refresh, onError } = options
  const scope = getCurrentScope()
  /** Where each row was last found, which spares a walk over a long list. */
  const hints = new Map<unknown, number>()
  let waiting: Required<Changes<T>>[] = []
  /** The array that they are meant for. */
  let target: T[] = []
  let added = new Set<T>()
  let rest: ReturnType<typeof setTimeout> | undefined

  function flush (): void {
    const batch = waiting
    waiting = []
    clearTimeout(rest)
    rest = undefined
    if (batch.length === 0 || target !== items()) return

    const startedAt = performance.now()
    const raw = toRaw(target)
    const isShort = raw.length <= WATCHED_LIST
    const rows = isShort ? raw.slice() : raw
    const { arrivals, repeated } = patchItems(rows, batch, idOf, openPatch())
    for (const row of arrivals) added.add(row)
    if (isShort) copyInto(target, rows)
    else if (isReactive(target)) notify(target)

    const duration = performance.now() - startedAt
    const needsRest = !isShort && duration > NOTICEABLE
    if (needsRest && scope?.active) rest = setTimeout(flush, REST * duration)
    if (repeated.length > 0) onError(repeatedId(readId(repeated[0])))
  }

  onScopeDispose(flush)

  function indexOf (row: T): number | undefined {
    const key = keyOf(row)
    const raw = toRaw(items())
    const index = findNear(hints.get(key) ?? 0, raw.length, at => keyOf(raw[at]) === key)
    if (hints.size > MAX_HINTS) hints.clear()
    if (index !== undefined) hints.set(key, index)
    return index
  }

  function findRepeatedId (row: T): Error | undefined {
    const id = idOf(row)
    const isRepeated = id !== undefined && toRaw(items()).filter(other => idOf(other) === id).length > 1
    return isRepeated ? repeatedId(readId(row)) : undefined
  }

  function update (row: T): boolean {
    flush()
    const list = items() as T[]
    // A row that was changed in place says by itself which one it is.
    const isInPlace = toRaw(list).includes(toRaw(row))
    const error = isInPlace ? undefined : findRepeatedId(row)
    if (error) onError(error)
    const index = error ? undefined : indexOf(row)
    if (index === undefined) return false
    if (!isInPlace) list[index] = row
    refresh()
    return true
  }

  return {
    find: row => items()[indexOf(row) ?? -1],
    findRepeatedId,
    update,
    applyChanges (changes) {
      const current = items() as T[]
      if (isReadonly(current) || Object.isFrozen(toRaw(current))) {
        throw new TypeError('applyChanges changes `items` in place, but that array is read-only.')
      }
      if (current !== target) waiting = []
      target = current
      waiting.push({ ...changes, add: changes.add.map(row => toRaw(row)), update: changes.update.map(row => toRaw(row)) })
      if (rest === undefined) flush()
    },
    takeAdded () {
      const taken = added
      added = new Set()
      return taken
    },
  }
}

function copyInto<T> (target: T[], rows: T[]): void {
  rows.forEach((row, at) => {
    target[at] = row
  })
  target.length = rows.length
}

/** Tells whatever walks a reactive array, or reads its length, that it has changed. */
function notify<T> (items: T[]): void {
  items.push(items[0])
  items.pop()
}
