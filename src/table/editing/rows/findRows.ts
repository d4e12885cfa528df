import { collect, MAX_SEARCHED } from '../../rows/rows.ts'
import type { EditingCore } from '../types.ts'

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
  return tasks.run(async signal =>
    toMap([...atHand.values(), ...await collect(core.rows, { only, signal, maxRows: MAX_SEARCHED })]))
}
