import type { Patch } from './patchItems.ts'
import type { QueryRunner } from './queryRunner.ts'
import type { LocalQuery } from './rules.ts'
import { each, LONG_STEP, part, type Work } from './steps.ts'

const GONE = -1

/** Rows, and their indexes in the order on show. */
export interface Ordered<T> {
  rows: readonly T[]
  order: Uint32Array
}

interface Comparison {
  /** For each old index, the new one. */
  moved: Int32Array
  /** The indexes of the rows that the patch brought. */
  entered: Uint32Array
}

/** Walks two versions of an array side by side. Undefined if they differ in more than the patch says. */
function* compare<T> (before: readonly T[], after: readonly T[], patch: Patch<T>): Work<Comparison | undefined> {
  const moved = new Int32Array(before.length).fill(GONE)
  const entered: number[] = []
  let from = 0
  let isExplained = true
  const skipLeft = (): void => {
    while (from < before.length && patch.left.has(before[from])) from++
  }
  yield* each(after.length, to => {
    if (patch.entered.has(after[to])) return void entered.push(to)
    if (before[from] !== after[to]) skipLeft()
    isExplained &&= before[from] === after[to]
    moved[from++] = to
  }, LONG_STEP)
  skipLeft()
  return isExplained && from === before.length ? { moved, entered: Uint32Array.from(entered) } : undefined
}

/**
 * For each of some sorted rows, how many of `order` stand before it. All are searched by halving at once, and each
 * round asks the sort itself, so no second rule of order can disagree with it.
 */
function* findPlaces<T> (runner: QueryRunner<T>, query: LocalQuery, order: Uint32Array, rows: Uint32Array): Work<number[]> {
  const bounds = Array.from(rows, row => ({ row, low: 0, high: order.length }))
  const middleOf = ({ low, high }: typeof bounds[number]): number => Math.floor((low + high) / 2)
  for (let open = bounds; (open = open.filter(({ low, high }) => low < high)).length > 0;) {
    const compared = new Set(open.flatMap(bound => [bound.row, order[middleOf(bound)]]))
    const sorted = yield* part(0, 0, runner.ordered(Uint32Array.from(compared), query))
    const ranks = new Map(Array.from(sorted, (row, rank) => [row, rank]))
    for (const bound of open) {
      const middle = middleOf(bound)
      if (Number(ranks.get(bound.row)) < Number(ranks.get(order[middle]))) bound.high = middle
      else bound.low = middle + 1
    }
  }
  return bounds.map(({ low }) => low)
}

/** The order of a runner's rows, from that of the rows before a patch and with no new sort. Undefined if it cannot be told. */
export function* patchOrder<T> (
  runner: QueryRunner<T>, query: LocalQuery, before: Ordered<T>, patch: Patch<T>,
): Work<Uint32Array | undefined> {
  const comparison = yield* part(0, 0.5, compare(before.rows, runner.rows, patch))
  if (!comparison) return undefined

  const { moved, entered } = comparison
  const staying = new Uint32Array(before.order.length)
  let count = 0
  yield* part(0.5, 0.9, each(staying.length, at => {
    const index = moved[before.order[at]]
    if (index !== GONE) staying[count++] = index
  }, LONG_STEP))

  const matches = yield* part(0.9, 0.9, runner.matching(entered, query))
  const coming = yield* part(0.9, 0.9, runner.ordered(matches, query))
  const places = yield* part(0.9, 1, findPlaces(runner, query, staying.subarray(0, count), coming))

  const order = new Uint32Array(count + coming.length)
  let copied = 0
  coming.forEach((row, at) => {
    const place = Math.max(copied, places[at])
    order.set(staying.subarray(copied, place), copied + at)
    order[place + at] = row
    copied = place
  })
  order.set(staying.subarray(copied, count), copied + coming.length)
  return order
}
