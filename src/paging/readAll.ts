import { TooManyRows } from '../source/errors.ts'
import type { Range } from '../source/numbers.ts'
import { toId } from '../source/valueKey.ts'
import { OrderedRows } from './reading/orderedRows.ts'
import { neverStill, Pass, type PassOptions } from './reading/pass.ts'
import { type IdAndRow, Reader, type ReaderOptions, type Run } from './reading/reader.ts'

/** A row that moves behind the reader is missed by that pass, and would have to do so in each of these to be lost. */
const MAX_PASSES = 4
/** How far from where they were the ends of a range are looked for. */
const MAX_MARGIN = 20_000

export interface ReadAllOptions<T> extends Omit<ReaderOptions<T>, 'readsOn'> {
  maxRows?: number
  /** Called whenever more rows have been read than before. */
  onProgress?: (done: number) => void
}

/** The rows between two rows, or by their place if one of those is not known. */
export interface RowRange extends Range {
  /** The ids of the first row and of some that follow it, in case it is gone. */
  firstIds: readonly unknown[]
  /** The same for the last row and some before it. */
  lastIds: readonly unknown[]
}

export { TooManyRows }

export function createReader<T> (options: ReadAllOptions<T>, readsOn: boolean): Reader<T> {
  return new Reader({ ...options, readsOn, idOf: row => toId(options.idOf(row)) })
}

function progressOf<T> ({ onProgress }: ReadAllOptions<T>): (done: number) => void {
  let most = 0
  return done => {
    if (done > most) onProgress?.(done)
    most = Math.max(most, done)
  }
}

/** A list that reads the same twice holds still, so rows that come twice in it stand in the place of missing ones. */
function checkRepeats<T> ({ rows, repeated, total = 0 }: Pass<T>, hasCursors: boolean): void {
  if (hasCursors || repeated === 0 || rows.size >= total) return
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

/** The rows between the ends of a range, if both are among them. */
function cutOut<T> (entries: IdAndRow<T>[], { firstIds, lastIds }: RowRange, acceptsNeighbours: boolean): T[] | undefined {
  const indexes = new Map(entries.map(([id], at) => [id, at]))
  const indexOf = (ids: readonly unknown[]): number | undefined =>
    ids.slice(0, acceptsNeighbours ? undefined : 1).map(id => indexes.get(id)).find(index => index !== undefined)
  const [first, last] = [indexOf(firstIds), indexOf(lastIds)]
  if (first === undefined || last === undefined) return undefined
  return entries.slice(Math.min(first, last), Math.max(first, last) + 1).map(([, row]) => row)
}

/** The same for a range. Its ends may have moved since they were on show, so the margin grows until both turn up. */
export async function readRange<T> (options: ReadAllOptions<T>, range: RowRange): Promise<T[]> {
  const reader = createReader(options, false)
  const report = progressOf(options)
  let hasSeenNeighbours = false

  for (let margin = 0; margin <= MAX_MARGIN; margin = margin * 4 + reader.limit) {
    let firstOffset = Infinity
    const rows = await readUntilWhole(reader, {
      span: { start: Math.max(0, range.start - margin), end: range.end + margin },
      onRun ({ address, entries: { length } }, read) {
        firstOffset = Math.min(firstOffset, address.offset)
        report(Math.min(address.offset + length, range.end) - range.start)
        return read.has(range.firstIds[0]) && read.has(range.lastIds[0])
      },
    })
    const entries = [...rows.entries()]
    const hasEnds = reader.hasIds && range.firstIds.length > 0 && range.lastIds.length > 0
    if (!hasEnds) return entries.slice(range.start - firstOffset, range.end - firstOffset).map(([, row]) => row)

    // An end whose neighbour is there may lie just outside. It counts as gone only if a wider look misses it too.
    const found = cutOut(entries, range, hasSeenNeighbours)
    if (found) return found
    hasSeenNeighbours = cutOut(entries, range, true) !== undefined
  }
  throw new Error('The rows at the ends of the range are no longer there.')
}
