import { TooManyRows } from '../source/errors.ts'
import { toId, valueKey } from '../source/valueKey.ts'
import { createReader, readAll, type ReadAllOptions } from './readAll.ts'
import { Pass } from './reading/pass.ts'
import type { Run } from './reading/reader.ts'

export interface Placed<T> {
  row: T
  line: number
}

export interface Wanted<T> {
  has: (row: T) => boolean
  count: number
  /** Those that are at hand. */
  known: Placed<T>[]
  /** Where some of the others were last seen. */
  lines: number[]
}

/**
 * A known number of a query's rows, in order. They are looked for where they were, then beside that, and then from the
 * start, until all are found. `maxRows` limits that last search. Those that no longer match are left out.
 */
export async function readSome<T> (options: ReadAllOptions<T>, { has, count, known, lines }: Wanted<T>): Promise<T[]> {
  const { maxRows = Infinity, onProgress } = options
  const keyOf = (row: T): unknown => toId(options.idOf(row)) ?? valueKey(row)
  const found = new Map(known.map(placed => [keyOf(placed.row), placed]))
  const inOrder = (): T[] => [...found.values()].sort((a, b) => a.line - b.line).map(({ row }) => row)
  const hasAll = (): boolean => found.size >= count

  function take ({ entries, address }: Run<T>): boolean {
    for (const [at, [, row]] of entries.entries()) if (has(row)) found.set(keyOf(row), { row, line: address.offset + at })
    onProgress?.(found.size)
    return hasAll()
  }

  if (hasAll()) return inOrder()
  const reader = createReader(options, true)
  const first = await reader.page(reader.addressOf(0))
  if (take(first)) return inOrder()

  const knownLines = new Set(known.map(({ line }) => line))
  const pages = lines.filter(line => !knownLines.has(line)).map(line => Math.floor(line / reader.limit))
  const lastPage = reader.canProbe && first.total !== undefined ? Math.ceil(first.total / reader.limit) - 1 : 0
  for (const page of new Set([...pages, ...pages.flatMap(each => [each + 1, each - 1])])) {
    if (page > 0 && page <= lastPage && take(await reader.page(reader.addressOf(page)))) return inOrder()
  }

  // Rows that are found need no proof that none lies between two pages.
  reader.canProbe = false
  await new Pass(reader, {
    span: { start: 0, end: Infinity },
    onRun (run, { size }) {
      if (!take(run) && size > maxRows) throw new TooManyRows(maxRows)
      return hasAll()
    },
  }).read(first)
  return hasAll() ? inOrder() : (await readAll({ ...options, onProgress: undefined })).filter(has)
}
