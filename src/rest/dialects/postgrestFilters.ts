import type { ColumnType } from '../../source/columnType.ts'
import { type Operator, OPERATORS } from '../../source/filter.ts'
import type { Params } from '../dialect.ts'
import { mergeParams, valuesOf } from '../request/params.ts'
import type { Column, ColumnFilter, ColumnOptions } from '../spelling/columnOptions.ts'
import { escapeRegExp, inDoubleQuotes } from '../spelling/escape.ts'

export interface PostgrestColumnOptions extends ColumnOptions {
  /** With `text`, `empty` also finds `''`, which is an error in any other type. Default: only null is empty. */
  type?: ColumnType
}

type Condition = [name: string, test: string]

const KEYWORDS = ['select', 'columns', 'on_conflict', 'order', 'limit', 'offset', 'and', 'or', 'not']
/** A name that needs no quotes, perhaps with a path into a JSON column. */
const PLAIN_NAME = /^[\p{L}\p{N}_$]+(->>?[\p{L}\p{N}_]+)*$/u
/** A row without the embedded resource should pass these, and the server would drop it. */
const PASS_EMPTY_CELLS: Operator[] = ['ne', 'nin', 'empty']

const toName = (name: string): string => PLAIN_NAME.test(name) && !KEYWORDS.includes(name) ? name : inDoubleQuotes(name)

export const listOf = (values: unknown[]): string => `(${values.map(inDoubleQuotes)})`

/** A filter that holds along with those that are already under the same name. */
export const also = (params: Params, name: string, test: string): Params => ({ [name]: [...valuesOf(params, name), test] })

export function operatorsOn ({ field }: Column<PostgrestColumnOptions>): readonly Operator[] {
  return field.includes('.') ? OPERATORS.filter(operator => !PASS_EMPTY_CELLS.includes(operator)) : OPERATORS
}

/** After `column=operator.` the server takes the rest as the value. Only within brackets does a value need quotes. */
function conditionOn (name: string, { column, operator, values }: ColumnFilter<PostgrestColumnOptions>): Condition {
  const [value] = values
  const isText = column.type === 'text'
  const orNull = (test: string): Condition => ['or', `(${name}.${test},${name}.is.null)`]
  switch (operator) {
    case 'in': return [name, `in.${listOf(values)}`]
    case 'ne': return orNull(`neq.${inDoubleQuotes(value)}`)
    case 'nin': return orNull(`not.in.${listOf(values)}`)
    case 'contains': return [name, `imatch.${escapeRegExp(value)}`]
    case 'startsWith': return [name, `imatch.^${escapeRegExp(value)}`]
    case 'empty': return isText ? orNull('eq.""') : [name, 'is.null']
    case 'notEmpty': return [name, isText ? 'neq.' : 'not.is.null']
    default: return [name, `${operator}.${value}`]
  }
}

function conditionsOf (filter: ColumnFilter<PostgrestColumnOptions>): Condition[] {
  const path = filter.column.field.split('.').map(toName)
  // By itself, a filter on `author.name` only empties `author` in the rows that fail it.
  const embeddings = path.slice(1).map((_, index): Condition => [path.slice(0, index + 1).join('.'), 'not.is.null'])
  return [conditionOn(path.join('.'), filter), ...embeddings]
}

export function addFilters (filters: ColumnFilter<PostgrestColumnOptions>[], params: Params): Params {
  return filters.flatMap(conditionsOf).reduce((joined, [name, test]) => mergeParams(joined, also(joined, name, test)), params)
}
