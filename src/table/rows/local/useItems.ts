import { isReactive, isReadonly, onScopeDispose, toRaw } from 'vue'
import type { Changes } from '../../../source/changes.ts'
import { type Patch, patchItems } from './patchItems.ts'

/** Up to this many rows are changed through Vue, one by one. More would cost a notification for each row that moves. */
const WATCHED_LIST = 2000
/** After a walk over the rows that took a noticeable time, changes gather for this many times as long. */
const REST = 4
const NOTICEABLE = 4

export interface PatchingOptions<T> {
  items: () => readonly T[]
  idOf: (row: T) => unknown
  /** The record of changes since the rows were last arranged. Asking for it has them arranged again. */
  openPatch: () => Patch<T>
}

export interface Patching<T> {
  apply: (changes: Required<Changes<T>>) => void
  /** Applies the changes that are gathering. */
  flush: () => void
  /** The rows that were added since the last call. */
  takeAdded: () => Set<T>
}

/** Applies changes to the app's own array. */
export function usePatching<T> ({ items, idOf, openPatch }: PatchingOptions<T>): Patching<T> {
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
    for (const row of patchItems(rows, batch, idOf, openPatch())) added.add(row)
    if (isShort) copyInto(target, rows)
    else if (isReactive(target)) notify(target)

    const duration = performance.now() - startedAt
    if (!isShort && duration > NOTICEABLE) rest = setTimeout(flush, REST * duration)
  }

  onScopeDispose(flush)

  return {
    apply (changes) {
      const current = items() as T[]
      if (isReadonly(current) || Object.isFrozen(toRaw(current))) {
        throw new TypeError('applyChanges changes `items` in place, but that array is read-only.')
      }
      if (current !== target) waiting = []
      target = current
      waiting.push({ ...changes, add: changes.add.map(row => toRaw(row)), update: changes.update.map(row => toRaw(row)) })
      if (rest === undefined) flush()
    },
    flush,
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
