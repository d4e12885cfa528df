import { OPERATORS } from '../../source/filter.ts'
import { rowsAt } from '../answerParts.ts'
import type { Dialect, Names } from '../dialect.ts'
import { optionsKey } from '../optionsKey.ts'
import { type ColumnFilter, columnFilters, type Columns } from '../spelling/columnOptions.ts'
import { addConditions, checkIsFree, type Condition } from '../spelling/parameterConditions.ts'
import { escapeRegExp } from '../spelling/escape.ts'
import { idList } from '../spelling/idList.ts'
import { highest, intersection, type Join, lowest, union } from '../spelling/joins.ts'
import { named } from '../spelling/names.ts'
import { sortParts } from '../spelling/sortTerms.ts'

export interface JsonPlaceholderOptions {
  /** Default: `{ offset: '_start', limit: '_limit', search: 'q', sort: '_sort', order: '_order', ids: 'id' }`. */
  names?: Names<'offset' | 'limit' | 'search' | 'sort' | 'order' | 'ids'>
  /** Options for each column. Default: every column has every operator but `empty`. */
  columns?: Columns
}

/** No filter of the server's lets a null through, so it cannot find empty cells. */
const SPELLED = OPERATORS.filter(operator => operator !== 'empty')

/** The server reads a name that is one of its own, has brackets, or ends like an operator as something else. */
const MISREAD = /^(callback|_|_(start|end|page|limit|sort|order|embed|expand|delay))$|[[\]]|_(gte|lte|ne|like)$/

/** The server wants any one of several patterns. One pattern that looks ahead for each side wants both. */
const bothPatterns: Join = (held, added) => {
  const lookAhead = (patterns: unknown[]): string => `(?=[^]*?(?:${patterns.join('|')}))`
  return [`^${lookAhead(held)}${lookAhead(added)}`]
}

function conditionsOf (filter: ColumnFilter, reserved: unknown[]): Condition[] {
  const { column: { field }, operator, values } = filter
  const on = (suffix: string, wanted: unknown[], join: Join): Condition =>
    ({ filter, name: field + suffix, values: wanted, join })
  const differs = on('_ne', values, union)
  const atLeast = on('_gte', values, highest)
  const atMost = on('_lte', values, lowest)
  // An empty text is less than any other to the server, and it ignores `field=value` if no row has that field.
  const isFilled = on('_ne', [''], union)

  switch (operator) {
    case 'ne':
    case 'nin': return [differs]
    case 'gte': return [atLeast]
    case 'gt': return [atLeast, differs]
    case 'lte': return [atMost, isFilled]
    case 'lt': return [atMost, differs, isFilled]
    case 'contains': return [on('_like', [escapeRegExp(values[0])], bothPatterns)]
    case 'startsWith': return [on('_like', [`^${escapeRegExp(values[0])}`], bothPatterns)]
    case 'notEmpty': return [isFilled]
  }
  const isOneOf = on('', values, intersection)
  checkIsFree(isOneOf, reserved)
  return [isOneOf, values.includes('') ? on('_like', [''], bothPatterns) : isFilled]
}

/** JSON Placeholder and json-server 0.17: an array, with the total in `X-Total-Count`. */
export function jsonPlaceholder ({ columns, ...options }: JsonPlaceholderOptions = {}): Dialect {
  const names = { offset: '_start', limit: '_limit', search: 'q', sort: '_sort', order: '_order', ids: 'id', ...options.names }
  const { ids, ...reserved } = names
  return {
    key: optionsKey('jsonPlaceholder', { names, columns }),
    query (request) {
      const { offset, limit, search } = request
      return named(names, { offset, limit, search, ...sortParts(request, names, columns) })
    },
    filters: columnFilters(columns, {
      operators: ({ field }) => MISREAD.test(field) ? [] : SPELLED,
      add: (filters, params) => addConditions(filters.flatMap(filter => conditionsOf(filter, Object.values(reserved))), params),
    }),
    read: ({ body, header }) => ({ items: rowsAt(body), total: header('x-total-count') }),
    filterByIds: idList(ids, 'list'),
    readRow: ({ body }) => body,
  }
}
