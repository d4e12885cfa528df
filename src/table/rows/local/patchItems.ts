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
  /** Where the row goes if the array does not hold it. Undefined if it was never added. */
  index?: number
}

function netOutcomes<T> (batch: Required<Changes<T>>[], idOf: (row: T) => unknown): Map<unknown, Outcome<T>> {
  const outcomes = new Map<unknown, Outcome<T>>()
  for (const { add, update, remove, index } of batch) {
    for (const value of remove) outcomes.set(toId(value), {})
    for (const row of update) {
      const earlier = outcomes.get(idOf(row))
      if (!earlier || earlier.row) outcomes.set(idOf(row), { ...earlier, row })
    }
    add.forEach((row, at) => outcomes.set(idOf(row), { row, index: outcomes.get(idOf(row))?.index ?? index + at }))
  }
  return outcomes
}

/** Puts rows in, each at its index as if they came one by one, and moves every other row only once. */
function insert<T> (items: T[], arrivals: Required<Outcome<T>>[]): void {
  const placed: Required<Outcome<T>>[] = []
  for (const arrival of arrivals) {
    const index = Math.min(arrival.index, items.length + placed.length)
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
  const found = new Set<Outcome<T>>()
  let length = 0
  for (let at = 0; at < items.length; at++) {
    const outcome = outcomes.get(idOf(items[at]))
    const row = outcome ? outcome.row : items[at]
    if (outcome) {
      found.add(outcome)
      patch.left.add(items[at])
    }
    if (outcome && row === undefined) continue
    if (outcome || length < at) items[length] = row as T
    length++
  }
  items.length = length

  const isArrival = (outcome: Outcome<T>): outcome is Required<Outcome<T>> => outcome.index !== undefined && !found.has(outcome)
  const arrivals = [...outcomes.values()].filter(isArrival)
  insert(items, arrivals)
  for (const { row } of [...found, ...arrivals]) if (row !== undefined) patch.entered.add(row)
  return arrivals.map(({ row }) => row)
}
