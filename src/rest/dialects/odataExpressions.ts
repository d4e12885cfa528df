import type { ColumnType } from '../../source/columnType.ts'
import { type Operator, OPERATORS } from '../../source/filter.ts'
import type { Column, ColumnFilter, ColumnOptions, FilterValue } from '../spelling/columnOptions.ts'

export interface OdataColumnOptions extends ColumnOptions {
  /**
   * With `text` every value is quoted, and `empty` also finds `''`. With `number`, digits that come as text are not
   * quoted. Default: a text is quoted unless it looks like a day, an instant or a GUID.
   */
  type?: ColumnType
}

const PROPERTY_PATH = /^[\p{L}_][\p{L}\p{N}_]*([./][\p{L}_][\p{L}\p{N}_]*)*$/u
const WHOLE_NUMBER = /^-?(0|[1-9]\d*)$/
const NUMBER = /^-?\d+(\.\d+)?$/
const GUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i
const DAY_OR_INSTANT = /^\d{4}-\d\d-\d\d(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d))?$/
const COMPARISONS = { lt: 'lt', lte: 'le', gt: 'gt', gte: 'ge' }

export const quote = (value: unknown): string => `'${String(value).replaceAll('\'', '\'\'')}'`
export const toPath = (key: string): string => key.replaceAll('.', '/')
export const containsIgnoringCase = (field: string, text: string): string => `contains(tolower(${field}),tolower(${text}))`

const bareIf = (patterns: RegExp[], text: string): string => patterns.some(pattern => pattern.test(text)) ? text : quote(text)

export const idLiteral = (id: unknown): string => bareIf([WHOLE_NUMBER, GUID], String(id))

function literal (value: FilterValue, type?: ColumnType): string {
  if (type === 'text') return quote(value)
  if (typeof value !== 'string') return String(value)
  return bareIf(type === 'number' ? [NUMBER] : [GUID, DAY_OR_INSTANT], value)
}

/** A key may come from a URL, and a property's name cannot be quoted. */
export function operatorsOn ({ field }: Column<OdataColumnOptions>): readonly Operator[] {
  return PROPERTY_PATH.test(field) ? OPERATORS : []
}

/** A list is spelled out, since `in` needs OData 4.01. */
export function toExpression ({ column: { field, type }, operator, values }: ColumnFilter<OdataColumnOptions>): string {
  const path = toPath(field)
  const literals = values.map(value => literal(value, type))
  const empties = type === 'text' ? ['null', quote('')] : ['null']
  const isAny = (of: string[]): string => of.map(value => `${path} eq ${value}`).join(' or ')
  const isNone = (of: string[]): string => of.map(value => `${path} ne ${value}`).join(' and ')

  switch (operator) {
    case 'eq':
    case 'in': return isAny(literals)
    case 'ne':
    case 'nin': return isNone(literals)
    case 'empty': return isAny(empties)
    case 'notEmpty': return isNone(empties)
    case 'contains': return containsIgnoringCase(path, quote(values[0]))
    case 'startsWith': return `startswith(tolower(${path}),tolower(${quote(values[0])}))`
    default: return `${path} ${COMPARISONS[operator]} ${literals[0]}`
  }
}
