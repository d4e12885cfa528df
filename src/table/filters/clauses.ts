import type { ColumnType } from '../../source/columnType.ts'
import { type Filter, type Operator, takesList, takesNoValue } from '../../source/filter.ts'
import { isImpossibleDay, toBoolean, toDay, toInstant } from '../../source/typedValues.ts'
import { toNumberOrDecimal } from '../../values/decimal.ts'
import { DAY, dayOf, firstInstantOf, toWallTime } from '../../values/wallClock.ts'
import type { Condition } from './conditions.ts'

/** A condition with its values, as a menu holds it and a chip shows it. The values of a `datetime` column are days. */
export interface Clause {
  condition: Condition
  /** For `between`, the two ends, of which one may be undefined. */
  values: unknown[]
}

/** A clause that was read from a list of filters. */
export interface FoundClause extends Clause {
  filters: Filter[]
  /** False where a value is none that the column's menu could hold, such as noon, or "many" for a number. */
  fitsType: boolean
}

type Bound = Omit<Filter, 'key'>

/** People type 31 December 9999 for "no end", and no server reads a year after it. */
const END_OF_TIME = Date.parse('9999-12-31T23:59:59.999Z')

/** The bounds of instants that stand for a bound of days. */
function boundsOfInstants ({ operator, value }: Bound, zone: string | undefined): Bound[] {
  const midnight = (daysLater: number): string =>
    new Date(Math.min(firstInstantOf(String(value), zone, daysLater), END_OF_TIME)).toISOString()
  switch (operator) {
    case 'eq': return [{ operator: 'gte', value: midnight(0) }, { operator: 'lt', value: midnight(1) }]
    case 'gt': return [{ operator: 'gte', value: midnight(1) }]
    case 'lte': return [{ operator: 'lt', value: midnight(1) }]
    default: return [{ operator, value: midnight(0) }]
  }
}

/** The filters that a clause means. There are none while it has no value. Days are those of `zone`, or the user's. */
export function toFilters ({ condition, values }: Clause, type: ColumnType, zone?: string): Bound[] {
  if (condition !== 'between' && takesNoValue(condition)) return [{ operator: condition }]
  if (condition !== 'between' && takesList(condition)) return values.length > 0 ? [{ operator: condition, value: values }] : []

  const operators: Operator[] = condition === 'between' ? ['gte', 'lte'] : [condition]
  const bounds = operators.map((operator, at) => ({ operator, value: values[at] })).filter(({ value }) => value !== undefined)
  return type === 'datetime' ? bounds.flatMap(bound => boundsOfInstants(bound, zone)) : bounds
}

/** The day that starts at this instant, if one does. */
function dayStartingAt (value: unknown, zone: string | undefined): string | undefined {
  const instant = toInstant(value)
  const day = instant === undefined ? undefined : dayOf(toWallTime(instant, zone))
  return day !== undefined && firstInstantOf(day, zone) === instant ? day : undefined
}

function inType (value: unknown, operator: Operator, type: ColumnType, zone: string | undefined): unknown {
  const isTextual = operator === 'contains' || operator === 'startsWith'
  if (type === 'text') return value
  if (isTextual) return undefined
  if (type === 'select') return value
  if (type === 'number') return toNumberOrDecimal(value)
  if (type === 'boolean') return toBoolean(value)
  if (isImpossibleDay(value)) return undefined
  if (type === 'date') return toDay(value)
  return operator === 'gte' || operator === 'lt' ? dayStartingAt(value, zone) : undefined
}

function toClause (filter: Filter, type: ColumnType, zone: string | undefined): FoundClause {
  const given = takesNoValue(filter.operator) ? [] : [filter.value].flat()
  const typed = given.map(value => inType(value, filter.operator, type, zone))
  const fitsType = !typed.includes(undefined)
  return { condition: filter.operator, values: fitsType ? typed : given, filters: [filter], fitsType }
}

function joinRange (from: FoundClause, to: FoundClause, type: ColumnType): FoundClause {
  const [first] = from.values
  const last = type === 'datetime' ? dayOf(Date.parse(String(to.values[0])) - DAY) : to.values[0]
  const isOneDay = type === 'datetime' && first === last
  const filters = [...from.filters, ...to.filters]
  return { condition: isOneDay ? 'eq' : 'between', values: isOneDay ? [first] : [first, last], filters, fitsType: true }
}

/** One column's filters as clauses. The two ends of a range become one. */
export function toClauses (filters: Filter[], type: ColumnType, zone?: string): FoundClause[] {
  const clauses = filters.map(filter => toClause(filter, type, zone))
  const find = (wanted: Condition): FoundClause | undefined =>
    clauses.find(({ condition, fitsType }) => fitsType && condition === wanted)
  const from = find('gte')
  const to = find(type === 'datetime' ? 'lt' : 'lte')
  if (!from || !to) return clauses
  return clauses.filter(clause => clause !== to).map(clause => clause === from ? joinRange(from, to, type) : clause)
}
