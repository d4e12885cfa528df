import type { Range } from '../source/numbers.ts'
import { toId } from '../source/valueKey.ts'
import { OrderedRows } from './reading/orderedRows.ts'
import { neverStill, Pass, type PassOptions } from './reading/pass.ts'
import { Reader, type ReaderOptions, type Run } from './reading/reader.ts'

/** A row that moves behind the reader is missed by that pass, and would have to do so in each of these to be lost. */
const MAX_PASSES = 4
/** How far from where they were the ends of a range are looked for. */
const MAX_MARGIN = 20_000

export interface ReadAllOptions<T> extends Omit<ReaderOptions<T>, 'readsOn'> {
  maxRows?: number
  /** Called whenever more rows have been read than before. */
  onProgress?: (done: number) => void
}

/** The rows between two rows. */
export interface RowRange extends Range {
  /** The ids of the first row and of some that follow it, in case it is gone. */
  firstIds: readonly unknown[]
  /** The same for the last row and some before it. */
  lastIds: readonly unknown[]
}

export class TooManyRows extends RangeError {
  constructor (readonly maxRows: number) {
    super(`More than ${maxRows.toLocaleString('en')} rows match.`)
  }
}

function createReader<T> (options: ReadAllOptions<T>, readsOn: boolean): Reader<T> {
  return new Reader({ ...options, query: { ...options.query, params: { ...options.query.params } }, readsOn, idOf: row => toId(options.idOf(row)) })
}

function progressOf ({ onProgress }: ReadAllOptions<never>): (done: number) => void {
  let most = 0
  return done => {
    if (done > most) onProgress?.(done)
    most = Math.max(most, done)
  }
}

/** A list that reads the same twice holds still, so rows that come twice in it stand in the place of missing ones. */
function checkRepeats ({ rows, repeated, total = 0, isUnchecked }: Pass<unknown>, hasCursors: boolean): void {
  if (hasCursors || repeated === 0 || rows.size >= total || (isUnchecked && repeated > total)) return
  throw new Error(`The source gave ${rows.size} different rows of ${total}. Check that its order is stable and its ids are unique.`)
}

/**
 * Reads until one pass is known to be whole: nothing moved during it, or it equals the one before.
 * From a list that never rests, the result is the last pass with the rows that only earlier ones saw.
 */
async function readUntilWhole<T> (reader: Reader<T>, options: PassOptions<T>): Promise<OrderedRows<T>> {
  const passes: Pass<T>[] = []
  let hasCursors = false
  const onRun: PassOptions<T>['onRun'] = (run, rows) => {
    hasCursors ||= run.next !== undefined
    return options.onRun(run, rows)
  }

  for (let attempt = 0; attempt < MAX_PASSES; attempt++) {
    const pass = new Pass(reader, { ...options, onRun })
    await pass.read()
    if (pass.isBroken) continue
    if (!pass.isDisturbed && !pass.isUnchecked) return pass.rows
    if (reader.hasIds && passes.at(-1)?.rows.hasSameIds(pass.rows)) {
      checkRepeats(pass, hasCursors)
      return pass.rows
    }
    passes.push(pass)
  }
  if (passes.length === 0 || !reader.hasIds) throw neverStill()

  const latest = new Map(passes.flatMap(pass => [...pass.rows.entries()]))
  const union = new OrderedRows<T>()
  for (const pass of passes.reverse()) {
    union.rewind()
    union.add(Array.from(pass.rows.entries(), ([id, row]) => [id, latest.get(id) ?? row]))
  }
  return union
}

function checkReach ({ isCapped, total = 0, maxOffset = Infinity, next }: Run<unknown>): void {
  if (!isCapped && (total <= maxOffset || next !== undefined)) return
  throw new RangeError(`The source gives only the first ${maxOffset.toLocaleString('en')} rows. Narrow the search.`)
}

/** Every row of a query, once and in order, while rows come, go and move. It throws rather than leave one out. */
export async function readAll<T> (options: ReadAllOptions<T>): Promise<T[]> {
  const { maxRows = Infinity } = options
  const report = progressOf(options)
  const rows = await readUntilWhole(createReader(options, true), {
    span: { start: 0, end: Infinity },
    onRun (run, { size }) {
      if (Math.max(size, run.total ?? 0) > maxRows) throw new TooManyRows(maxRows)
      checkReach(run)
      report(size)
      return false
    },
  })
  if (rows.size > maxRows) throw new TooManyRows(maxRows)
  return Array.from(rows.entries(), ([, row]) => row)
}

/** The same for a range. Its ends may have moved since they were on show, so it is read with a growing margin until both turn up. */
export async function readRange<T> (options: ReadAllOptions<T>, range: RowRange): Promise<T[]> {
  const reader = createReader(options, false)
  const report = progressOf(options)
  const { firstIds, lastIds } = range

  for (let margin = 0; margin <= MAX_MARGIN; margin = margin * 4 + reader.limit) {
    const span = { start: Math.max(0, range.start - margin), end: range.end + margin }
    let firstOffset = Infinity
    const entries = [...(await readUntilWhole(reader, {
      span,
      onRun ({ place, entries: { length } }, rows) {
        firstOffset = Math.min(firstOffset, place.offset)
        report(Math.min(place.offset + length, range.end) - range.start)
        return rows.has(firstIds[0]) && rows.has(lastIds[0])
      },
    })).entries()]
    const rows = entries.map(([, row]) => row)
    if (!reader.hasIds) return rows.slice(range.start - firstOffset, range.end - firstOffset)

    const places = new Map(entries.map(([id], at) => [id, at]))
    // A neighbour stands in for an end only when it has a row beside it that shows that the end was not just out of reach.
    const placeOf = (ids: readonly unknown[]): number | undefined => {
      const at = ids.map(id => places.get(id)).find(place => place !== undefined)
      return places.has(ids[0]) || (margin > 0 && at !== 0 && at !== rows.length - 1) || margin * 4 > MAX_MARGIN ? at : undefined
    }
    const [first, last] = [placeOf(firstIds), placeOf(lastIds)]
    if (first !== undefined && last !== undefined) return rows.slice(Math.min(first, last), Math.max(first, last) + 1)
  }
  throw new Error('The rows at the ends of the range are no longer there.')
}
