import { TooManyRows } from '../../../source/errors.ts'
import { indexesOf } from '../../../source/numbers.ts'
import type { Subset } from '../../rows/rows.ts'
import type { EditingCore } from '../types.ts'

/** How far into a source's list rows are looked for, if nothing tells where they are. */
const MAX_SEARCHED = 100_000

async function collect ({ rows }: EditingCore, only: Subset<unknown>, maxRows: number, signal: AbortSignal): Promise<unknown[]> {
  const found: unknown[] = []
  for await (const batch of rows.read({ signal, only, maxRows })) found.push(...batch)
  return found
}

/**
 * The selected rows that match: at once if they are in memory, and else as a function that reads them. Either way there
 * is a `TooManyRows` for more than `limit`, and one with another number if some could not be found.
 */
export function selectedRows (core: EditingCore, limit: number): unknown[] | ((signal: AbortSignal) => Promise<unknown[]>) {
  const { rows, selection, identity: { keyOf } } = core
  const [only, count] = [selection.subset(), selection.count.value]
  if (only.count === undefined && (count ?? 0) > limit) throw new TooManyRows(limit)
  // A row that leads need not match, and so is none of "all". It can be ticked, though.
  const isTicked = (row: unknown): boolean => only.count !== undefined && only.has(row)
  const leading = indexesOf({ start: 0, end: rows.leading() }).map(line => rows.lineAt(line).row).filter(isTicked)
  const leadingKeys = new Set(leading.map(keyOf))
  const withLeading = (list: unknown[]): unknown[] => [...leading, ...list.filter(row => !leadingKeys.has(keyOf(row)))]
  const inMemory = withLeading(rows.loaded().filter(only.has))
  const isComplete = !rows.isPaged() || inMemory.length === count
  if ((isComplete ? inMemory.length : count ?? 0) > limit) throw new TooManyRows(limit)
  if (isComplete) return inMemory

  return async signal => {
    const found = withLeading(await collect(core, only, count === undefined ? limit : MAX_SEARCHED, signal))
    if (found.length > limit) throw new TooManyRows(limit)
    return found
  }
}

/** The rows that have some ids, as `toId` makes them. A source is asked for those that are not `known` or in memory. */
export function rowsWithIds (
  core: EditingCore, ids: ReadonlySet<unknown>, known: readonly unknown[],
): Map<unknown, unknown> | Promise<Map<unknown, unknown>> {
  const { identity: { idOf }, data: { rows, local }, tasks } = core
  const toMap = (list: readonly unknown[]): Map<unknown, unknown> =>
    new Map(list.flatMap(row => row !== undefined && ids.has(idOf(row)) ? [[idOf(row), rows.find(row) ?? row]] : []))

  local.flush()
  const atHand = toMap(rows.isPaged() ? [...known, ...rows.loaded()] : Array.from(ids, local.findById))
  if (atHand.size === ids.size || !rows.isPaged()) return atHand
  const only = { has: (row: unknown) => ids.has(idOf(row)) && !atHand.has(idOf(row)), count: ids.size - atHand.size, lines: [] }
  return tasks.run(async signal => toMap([...atHand.values(), ...await collect(core, only, MAX_SEARCHED, signal)]))
}
