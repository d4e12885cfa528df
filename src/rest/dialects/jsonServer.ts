import { field, rowsAt } from '../answerParts.ts'
import type { Dialect, DialectFilters, Names } from '../dialect.ts'
import { optionsKey } from '../optionsKey.ts'
import { mergeParams } from '../request/params.ts'
import type { Column, Columns } from '../spelling/columnOptions.ts'
import type { FilterParameters, NamedColumnOptions } from '../spelling/filterNames.ts'
import { namedFilters } from '../spelling/namedFilters.ts'
import { named } from '../spelling/names.ts'
import { commaSort, SIGNED } from '../spelling/sortTerms.ts'
import { gatherInWhere, hasWhere, whereFilters } from './jsonServerWhere.ts'

export interface JsonServerOptions {
  /**
   * Default: `{ page: '_page', limit: '_per_page', sort: '_sort' }`. From 1.0.0-beta.10 the server can search one
   * field: `{ search: 'title:contains' }`.
   */
  names?: Names<'page' | 'limit' | 'search' | 'sort'>
  /**
   * Sends filters as JSON in `_where`, which has every operator but needs a late beta, such as 15. Default: false, and
   * they go as `price_gte`, which every version reads.
   */
  where?: boolean
  /** Options for each column. Default: none. */
  columns?: Columns
}

/** By itself, the server reads such a name as one of its own, or as a field and an operator. */
const MISREAD = /^_(start|end|limit|embed|where)$|:|_(lte?|gte?|eq|ne|in|contains)$/

function suffixed ({ field: name }: Column<NamedColumnOptions>): FilterParameters {
  if (MISREAD.test(name)) return {}
  return { eq: name, ne: `${name}_ne`, lt: `${name}_lt`, lte: `${name}_lte`, gt: `${name}_gt`, gte: `${name}_gte` }
}

function suffixedFilters (names: Names<string>, columns?: Columns): DialectFilters {
  const bySuffix = namedFilters(columns, { names, parametersOf: suffixed })
  const byWhere = whereFilters(columns)
  return { ...bySuffix, add: (filters, params) => (hasWhere(params) ? byWhere : bySuffix).add(filters, params) }
}

/** json-server 1.x. For 0.17, use `jsonPlaceholder()`. */
export function jsonServer ({ columns, where = false, ...options }: JsonServerOptions = {}): Dialect {
  const names = { page: '_page', limit: '_per_page', search: null, sort: '_sort', ...options.names }
  return {
    key: optionsKey('jsonServer', { names, where, columns }),
    query (request) {
      const { page, limit, search } = request
      const query = named(names, { page, limit, search, sort: commaSort(request, names.sort, SIGNED, columns) })
      return hasWhere(request.params) ? gatherInWhere(mergeParams(request.params, query)) : query
    },
    filters: where ? whereFilters(columns) : suffixedFilters(names, columns),
    read ({ body }, { page }) {
      const rows = rowsAt(body, 'data')
      // Past the end the server gives the last page again.
      return { items: page > Number(field(body, 'pages') ?? page) ? [] : rows, total: field(body, 'items') }
    },
    readRow: ({ body }) => body,
  }
}
