import { getCurrentScope, isReactive, isReadonly, onScopeDispose, toRaw, watch } from 'vue'
import type { Changes } from '../../../source/changes.ts'
import { repeatedId } from '../../../source/errors.ts'
import type { Identity } from '../../base/useIdentity.ts'
import type { Rows } from '../rows.ts'
import { type Patch, patchItems } from './patchItems.ts'
import { RowFinder } from './rowFinder.ts'

/** Up to this many rows are changed through Vue, one by one. More would cost a notification for each row that moves. */
const WATCHED_LIST = 2000
/** After walks over the rows that took a noticeable time, changes gather for this many times as long. */
const REST = 4
const NOTICEABLE = 4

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
  /** Applies the changes that are being gathered. */
  flush: () => void
  findById: (id: unknown) => T | undefined
  /** Whether the array may be changed. */
  isWritable: () => boolean
  /** Puts a row in the place of one in the array, at once. With the same row twice, it tells that this has changed. */
  replace: (old: T, next: T) => void
}

/** Finds rows in the app's own array, and changes it. Of rows that share an id none is touched, as any may be meant. */
export function useItems<T> (options: ItemsOptions<T>): Items<T> {
  const { items, identity: { readId, idOf, keyOf }, openPatch, refresh, onError } = options
  const scope = getCurrentScope()
  const finder = new RowFinder<T>(keyOf)
  let waiting: Required<Changes<T>>[] = []
  /** The array that they are meant for. */
  let target: T[] = []
  let added = new Set<T>()
  let rest: ReturnType<typeof setTimeout> | undefined
  /** The time that walks have taken and that pauses have not made up for, and the end of the last. */
  let work = { time: 0, endedAt: 0 }

  const isWritable = (): boolean => !isReadonly(items()) && !Object.isFrozen(toRaw(items()))

  function flush (): void {
    const batch = waiting
    waiting = []
    clearTimeout(rest)
    rest = undefined
    if (batch.length === 0) return

    const startedAt = performance.now()
    const raw = toRaw(target)
    const isShort = raw.length <= WATCHED_LIST
    const rows = isShort ? raw.slice() : raw
    const { arrivals, repeated } = patchItems(rows, batch, idOf, openPatch())
    for (const row of arrivals) added.add(row)
    if (isShort) copyInto(target, rows)
    else if (isReactive(target)) notify(target)

    const endedAt = performance.now()
    work = { time: Math.max(0, work.time - (startedAt - work.endedAt) / REST) + endedAt - startedAt, endedAt }
    const needsRest = !isShort && work.time > NOTICEABLE
    if (needsRest && scope?.active) rest = setTimeout(flush, REST * work.time)
    if (repeated.length > 0) onError(repeatedId(readId(repeated[0])))
  }

  /** An array that the app has made from the old one lacks the changes that were being gathered. Any other needs none. */
  function moveTo (next: T[]): void {
    if (next === target) return
    const old = new Set(waiting.length > 0 ? toRaw(target).map(row => toRaw(row)) : [])
    const isDerived = old.size > 0 && isWritable() && toRaw(next).some(row => old.has(toRaw(row)))
    target = next
    if (!isDerived) waiting = []
    if (isDerived) refresh()
    flush()
  }
  watch(items, next => moveTo(next as T[]), { flush: 'sync' })
  onScopeDispose(flush)

  const indexOf = (row: T): number | undefined => finder.indexOf(toRaw(items()), keyOf(row))

  function findRepeatedId (row: T): Error | undefined {
    const id = idOf(row)
    return id !== undefined && finder.isRepeated(toRaw(items()), id) ? repeatedId(readId(row)) : undefined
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
    findById: id => items()[finder.indexOf(toRaw(items()), id) ?? -1],
    findRepeatedId,
    update,
    flush,
    isWritable,
    replace (old, next) {
      const index = old === next ? undefined : indexOf(old)
      if (index !== undefined) (items() as T[])[index] = next
      const patch = openPatch()
      patch.left.add(toRaw(old))
      patch.entered.add(toRaw(next))
    },
    applyChanges (changes) {
      if (!isWritable()) throw new TypeError('applyChanges changes `items` in place, but that array is read-only.')
      moveTo(items() as T[])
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
