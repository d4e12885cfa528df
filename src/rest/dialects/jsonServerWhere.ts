import { toNumber } from '../../source/typedValues.ts'
import { unexpected } from '../../source/errors.ts'
import { OPERATORS } from '../../source/filter.ts'
import type { DialectFilters, Params } from '../dialect.ts'
import { leavesOf, mergeParams, unset, valuesOf } from '../request/params.ts'
import { type ColumnFilter, columnFilters, type Columns, type FilterValue } from '../spelling/columnOptions.ts'

const NOT_FILTERS = ['_sort', '_page', '_per_page', '_embed', '_where']
const WITH_OPERATOR = /^(.+)(?:[:_](lte?|gte?|eq|ne|in|contains)|:(startsWith|endsWith))$/
const WORDS = new Map<string, unknown>([['true', true], ['false', false], ['null', null]])
const IS_FILLED = [{ ne: null }, { ne: '' }]

const at = (path: string, test: Params): Params => path.split('.').reduceRight((inner, key) => ({ [key]: inner }), test)

/** The server has no `and`, but an `or` of one condition holds along with its siblings. */
const allOf = (conditions: Params[]): Params => conditions.reduceRight((rest, condition) => ({ ...condition, or: [rest] }))

/** The server compares strictly, and turns ids into text. A filter does not tell 7 from "7". */
function formsOf (value: FilterValue): FilterValue[] {
  const number = toNumber(value)
  return number !== undefined && String(number) === String(value) ? [number, String(number)] : [value]
}

function testsOf ({ operator, values }: ColumnFilter): Params[] {
  switch (operator) {
    case 'eq':
    case 'in': return [{ in: values.flatMap(formsOf) }]
    case 'ne':
    case 'nin': return values.flatMap(formsOf).map(value => ({ ne: value }))
    case 'contains':
    case 'startsWith': return [{ [operator]: values[0] }]
    case 'empty': return [{ in: [null, ''] }]
    case 'notEmpty': return IS_FILLED
    default: return [{ [operator]: values[0] }, ...IS_FILLED]
  }
}

/** A parameter such as `price:gt=5`, read as the server reads it. */
function toCondition (name: string, text: string): Params {
  const [, path = name, suffix, longSuffix] = WITH_OPERATOR.exec(name) ?? []
  const operator = suffix ?? longSuffix ?? 'eq'
  const typed = (part: string): unknown => WORDS.has(part) ? WORDS.get(part) : toNumber(part) ?? part
  return at(path, { [operator]: operator === 'in' ? text.split(',').map(part => typed(part.trim())) : typed(text) })
}

export const hasWhere = (params: Params): boolean => valuesOf(params, '_where').length > 0

function ownWhere (params: Params): Params[] {
  const [text] = valuesOf(params, '_where')
  if (text === undefined) return []
  try {
    return [JSON.parse(String(text))]
  } catch {
    throw unexpected('The parameter "_where" must be JSON', text)
  }
}

/** With `_where` the server ignores every other filter, so the search and the app's own parameters go into it as well. */
export function gatherInWhere (params: Params, added: Params[] = []): Params {
  const names = leavesOf(params).map(leaf => leaf.name).filter(name => !NOT_FILTERS.includes(name))
  const conditions = names.flatMap(name => valuesOf(params, name).slice(-1).map(value => toCondition(name, String(value))))
  // The app's own `_where` may have an `or`, so it comes last, where none is added.
  const where = allOf([...added, ...conditions, ...ownWhere(params)])
  return mergeParams(unset(params, name => names.includes(name)), { _where: JSON.stringify(where) })
}

/** Filters in the `_where` parameter of json-server 1.0.0-beta.15. */
export function whereFilters (columns?: Columns): DialectFilters {
  const conditionsOf = (filter: ColumnFilter): Params[] => testsOf(filter).map(test => at(filter.column.field, test))
  return columnFilters(columns, {
    operators: ({ field }) => field === 'or' ? [] : OPERATORS,
    add: (filters, params) => gatherInWhere(params, filters.flatMap(conditionsOf)),
  })
}
