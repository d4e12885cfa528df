import type { Changes } from '../../../source/changes.ts'
import { toId } from '../../../source/valueKey.ts'

/** The rows that came into an array and those that left it. A row that was changed in place is in both. */
export interface Patch<T> {
  entered: Set<T>
  left: Set<T>
}

/** What some changes, one after another, come to for one id. */
interface Outcome<T> {
  /** Undefined if the row ends up removed. */
  row?: T
  /** Where the row goes if the array does not hold it, shared with the rows added with it. Undefined if it was not added. */
  place?: { index: number }
  /** The row that the array holds is removed, even if one with its id is added later. */
  isRemoved?: boolean
}

type Arrival<T> = Required<Pick<Outcome<T>, 'row' | 'place'>>

function netOutcomes<T> (batch: Required<Changes<T>>[], idOf: (row: T) => unknown): Map<unknown, Outcome<T>> {
  const outcomes = new Map<unknown, Outcome<T>>()
  for (const { add, update, remove, index } of batch) {
    for (const value of remove) outcomes.set(toId(value), { isRemoved: true })
    for (const row of update) {
      const earlier = outcomes.get(idOf(row))
      if (!earlier || earlier.row) outcomes.set(idOf(row), { ...earlier, row })
    }
    const place = { index }
    for (const row of add) {
      const earlier = outcomes.get(idOf(row))
      // The map's order is that in which rows are put in.
      if (!earlier?.place) outcomes.delete(idOf(row))
      outcomes.set(idOf(row), { ...earlier, row, place: earlier?.place ?? place })
    }
  }
  return outcomes
}

interface Placed<T> {
  row: T
  index: number
}

/** Where rows that are put in one after another end up, from the top down. Each pushes those at and below its index on. */
function finalPlaces<T> (rows: Placed<T>[]): Placed<T>[] {
  if (rows.length < 2) return rows
  const half = rows.length >> 1
  const later = finalPlaces(rows.slice(half))
  const merged: Placed<T>[] = []
  let above = 0
  for (const { row, index } of finalPlaces(rows.slice(0, half))) {
    while (above < later.length && later[above].index <= index + above) merged.push(later[above++])
    merged.push({ row, index: index + above })
  }
  return merged.concat(later.slice(above))
}

/** Puts rows in, each at its index as if they came one by one, and moves every other row only once. */
function insert<T> (items: T[], arrivals: Arrival<T>[]): void {
  const wanted = arrivals.map(({ row, place }, before) => ({ row, index: Math.min(place.index++, items.length + before) }))
  const placed = finalPlaces(wanted)

  let from = items.length - 1
  for (const { row } of placed) items.push(row)
  let to = items.length - 1
  for (const { row, index } of placed.reverse()) {
    while (to > index) items[to--] = items[from--]
    items[to--] = row
  }
}

/** Takes out the rows at some rising indexes, and moves every other row only once. */
function removeAt<T> (items: T[], indexes: number[]): void {
  indexes.forEach((index, before) => {
    const end = indexes[before + 1] ?? items.length
    for (let at = index + 1; at < end; at++) items[at - before - 1] = items[at]
  })
  items.length -= indexes.length
}

export interface Patched<T> {
  /** The rows that are new to the array. */
  arrivals: T[]
  /** Rows whose id an earlier row has too. The changes for such an id are left out. */
  repeated: T[]
}

/** Changes an array in place, reading each row's id once however many changes there are. */
export function patchItems<T> (
  items: T[], batch: Required<Changes<T>>[], idOf: (row: T) => unknown, patch: Patch<T>,
): Patched<T> {
  const outcomes = netOutcomes(batch, idOf)
  const indexes = new Map<Outcome<T>, number>()
  const repeated: T[] = []
  for (let at = 0; at < items.length; at++) {
    const outcome = outcomes.get(idOf(items[at]))
    if (outcome && indexes.has(outcome)) repeated.push(items[at])
    else if (outcome) indexes.set(outcome, at)
  }
  for (const row of repeated) {
    indexes.delete(outcomes.get(idOf(row))!)
    outcomes.delete(idOf(row))
  }

  const removed: number[] = []
  for (const [{ row, isRemoved }, at] of indexes) {
    patch.left.add(items[at])
    if (isRemoved) removed.push(at)
    else items[at] = row ?? items[at]
  }
  removeAt(items, removed)

  const replaces = (outcome: Outcome<T>): boolean => indexes.has(outcome) && !outcome.isRemoved
  const isArrival = (outcome: Outcome<T>): outcome is Arrival<T> => outcome.place !== undefined && !replaces(outcome)
  const arrivals = [...outcomes.values()].filter(isArrival)
  insert(items, arrivals)
  for (const { row } of [...[...indexes.keys()].filter(replaces), ...arrivals]) if (row !== undefined) patch.entered.add(row)
  return { arrivals: arrivals.map(({ row }) => row), repeated }
}
