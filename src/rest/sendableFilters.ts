import { checkFilters, type Filter, type Operator, takesList } from '../source/filter.ts'
import type { Dialect } from './dialect.ts'

/** With an empty text or list for a value, these pass no row. An empty cell is neither equal to nor less than anything. */
const PASS_NO_ROW: Operator[] = ['eq', 'in', 'lt', 'lte']
const PASS_FILLED_CELLS: Operator[] = ['gt', 'gte']

export const operatorsOf = (dialect: Dialect, key: string): readonly Operator[] => dialect.filters?.operators(key) ?? []

function checkOperator (dialect: Dialect, { key, operator }: Filter): void {
  const offered = operatorsOf(dialect, key)
  if (offered.includes(operator)) return
  const hint = offered.length ? `For this column it has ${offered.join(', ')}.` : 'It has no filter for this column.'
  throw new Error(`The dialect cannot filter "${key}" with "${operator}". ${hint}`)
}

/** Most servers take an empty parameter for no filter at all. This says what was meant: none, one, or null for no row. */
function withoutEmptyValues (filter: Filter): Filter[] | null {
  const { key, operator, value } = filter
  if (operator === 'empty' || operator === 'notEmpty') return [{ key, operator }]
  const values = [...new Set([value].flat())].filter(part => part !== '')
  if (values.length) return [{ key, operator, value: takesList(operator) ? values : values[0] }]

  if (PASS_NO_ROW.includes(operator)) return null
  return PASS_FILLED_CELLS.includes(operator) ? [{ key, operator: 'notEmpty' }] : []
}

/** The filters for a dialect to spell, or null if no row can pass them. Throws for one that it cannot spell. */
export function sendableFilters (dialect: Dialect, filters: Filter[] = []): Filter[] | null {
  checkFilters(filters)
  filters.forEach(filter => checkOperator(dialect, filter))
  const rewritten = filters.map(withoutEmptyValues)
  if (rewritten.includes(null)) return null

  const sendable = rewritten.flatMap(list => list ?? [])
  sendable.forEach(filter => checkOperator(dialect, filter))
  return sendable
}
