import { describe, unexpected } from './errors.ts'

export const OPERATORS = [
  'eq', 'ne', 'lt', 'lte', 'gt', 'gte', 'in', 'nin', 'contains', 'startsWith', 'empty', 'notEmpty',
] as const

export type Operator = typeof OPERATORS[number]

/** A condition on one column, as plain JSON. A row must meet all the filters of a query. */
export interface Filter {
  key: string
  operator: Operator
  /** A text, number or boolean; a list of them for `in` and `nin`; nothing for `empty` and `notEmpty`. */
  value?: unknown
}

export const takesList = (operator: Operator): boolean => operator === 'in' || operator === 'nin'
export const takesNoValue = (operator: Operator): boolean => operator === 'empty' || operator === 'notEmpty'

const isScalar = (value: unknown): boolean => typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)

export function checkFilter (filter: Filter): void {
  if (typeof filter?.key !== 'string' || !filter.key) throw unexpected('A filter must be { key, operator, value }', filter)
  const { key, operator, value } = filter
  if (!OPERATORS.includes(operator)) {
    throw new Error(`The filter on "${key}" has ${describe(operator)} for an operator. Use one of ${OPERATORS.join(', ')}.`)
  }
  if (takesNoValue(operator)) return

  const name = `The filter "${operator}" on "${key}"`
  if (takesList(operator) && !Array.isArray(value)) throw unexpected(`${name} needs a list of values`, value)
  for (const part of takesList(operator) ? value as unknown[] : [value]) {
    if (!isScalar(part)) throw unexpected(`${name} needs a text, a number or a boolean`, part)
  }
}

/** Filters may come from a URL. This throws for any that is malformed, since leaving it out would show too many rows. */
export function checkFilters (filters: readonly Filter[]): void {
  if (!Array.isArray(filters)) throw unexpected('`filters` must be a list', filters)
  filters.forEach(checkFilter)
}
