import type { Params } from '../dialect.ts'
import { isSameParameter, mergeParams, valuesOf } from '../request/params.ts'
import { cannotSend, type ColumnFilter } from './columnOptions.ts'
import type { Join } from './joins.ts'

/** What a filter asks of one parameter. */
export interface Condition {
  filter: ColumnFilter
  name: string
  values: unknown[]
  join: Join
  /** The parameter's value for the joined values. Default: the one value, or the list of several. */
  write?: (values: unknown[]) => unknown
}

const oneOrList = (values: unknown[]): unknown => values.length === 1 ? values[0] : values

export const alreadyHeld = (filter: ColumnFilter, name: string): Error =>
  cannotSend(filter, `the parameter "${name}" already holds another condition, and cannot hold both`)

/** Throws for a column that is called like one of the dialect's own parameters, such as `page`. */
export function checkIsFree ({ filter, name }: Condition, reserved: unknown[]): void {
  if (!reserved.some(other => typeof other === 'string' && isSameParameter(other, name))) return
  throw cannotSend(filter, `the server reads "${name}" as something else. Name it in the dialect's \`columns\``)
}

/** Parameters that hold these conditions as well. Null if no row can meet them all. */
export function addConditions (conditions: Condition[], params: Params): Params | null {
  let joined = params
  for (const { filter, name, values, join, write = oneOrList } of conditions) {
    const held = valuesOf(joined, name)
    const all = held.length ? join(held, values) : values
    if (!all) throw alreadyHeld(filter, name)
    if (!all.length) return null
    joined = mergeParams(joined, { [name]: write(all) })
  }
  return joined
}
