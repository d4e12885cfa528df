import { isEmpty } from '../source/typedValues.ts'
import { checkFilters, type Filter, type Operator, takesNoValue } from '../source/filter.ts'
import type { Dialect } from './dialect.ts'

export const operatorsOf = (dialect: Dialect, key: string): readonly Operator[] => dialect.filters?.operators(key) ?? []

function checkOperator (dialect: Dialect, { key, operator }: Filter): void {
  const offered = operatorsOf(dialect, key)
  if (offered.includes(operator)) return
  const hint = offered.length ? `For this column it has ${offered.join(', ')}.` : 'It has no filter for this column.'
  throw new Error(`The dialect cannot filter "${key}" with "${operator}". ${hint}`)
}

/**
 * Most servers take an empty parameter for no filter at all. This says what a filter with an empty list, bound or part
 * of a text comes to: no filter, another one, or null for no row.
 */
function simplify (filter: Filter): Filter[] | null {
  const { key, operator, value } = filter
  if (takesNoValue(operator)) return [{ key, operator }]
  if (!isEmpty(value)) return [filter]
  switch (operator) {
    case 'eq':
    case 'ne': return [filter]
    case 'in':
    case 'lt':
    case 'lte': return null
    case 'gt':
    case 'gte': return [{ key, operator: 'notEmpty' }]
    default: return []
  }
}

/** The filters for a dialect to spell, or null if no row can pass them. Throws for one that it cannot spell. */
export function sendableFilters (dialect: Dialect, filters: Filter[] = []): Filter[] | null {
  checkFilters(filters)
  filters.forEach(filter => checkOperator(dialect, filter))
  const rewritten = filters.map(simplify)
  if (rewritten.includes(null)) return null

  const sendable = rewritten.flatMap(list => list ?? [])
  sendable.forEach(filter => checkOperator(dialect, filter))
  return sendable
}
