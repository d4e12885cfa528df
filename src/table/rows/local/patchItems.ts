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

/** Puts rows in, each at its index as if they came one by one, and moves every other row only once. */
function insert<T> (items: T[], arrivals: Arrival<T>[]): void {
  const placed: { row: T, index: number }[] = []
  for (const arrival of arrivals) {
    const index = Math.min(arrival.place.index++, items.length + placed.length)
    let at = placed.length
    for (; at > 0 && placed[at - 1].index >= index; at--) placed[at - 1].index++
    placed.splice(at, 0, { row: arrival.row, index })
  }

  let from = items.length - 1
  for (const { row } of placed) items.push(row)
  let to = items.length - 1
  for (const { row, index } of placed.reverse()) {
    while (to > index) items[to--] = items[from--]
    items[to--] = row
  }
}

/** Changes an array in place, in one walk over it however many changes there are. Returns the rows that are new to it. */
export function patchItems<T> (items: T[], batch: Required<Changes<T>>[], idOf: (row: T) => unknown, patch: Patch<T>): T[] {
  const outcomes = netOutcomes(batch, idOf)
  const replaced = new Set<Outcome<T>>()
  let length = 0
  for (let at = 0; at < items.length; at++) {
    const outcome = outcomes.get(idOf(items[at]))
    if (outcome) patch.left.add(items[at])
    if (outcome?.isRemoved) continue
    if (outcome) replaced.add(outcome)
    if (outcome || length < at) items[length] = outcome?.row ?? items[at]
    length++
  }
  items.length = length

  const isArrival = (outcome: Outcome<T>): outcome is Arrival<T> => outcome.place !== undefined && !replaced.has(outcome)
  const arrivals = [...outcomes.values()].filter(isArrival)
  insert(items, arrivals)
  for (const { row } of [...replaced, ...arrivals]) if (row !== undefined) patch.entered.add(row)
  return arrivals.map(({ row }) => row)
}
