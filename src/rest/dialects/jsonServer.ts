import { field, rowsAt } from '../answerParts.ts'
import type { Dialect, Names } from '../dialect.ts'
import { optionsKey } from '../optionsKey.ts'
import type { Column, Columns } from '../spelling/columnOptions.ts'
import type { FilterParameters, NamedColumnOptions } from '../spelling/filterNames.ts'
import { namedFilters } from '../spelling/namedFilters.ts'
import { named } from '../spelling/names.ts'
import { commaSort, SIGNED } from '../spelling/sortTerms.ts'
import { whereFilters } from './jsonServerWhere.ts'

export interface JsonServerOptions {
  /**
   * Default: `{ page: '_page', limit: '_per_page', sort: '_sort' }`. From 1.0.0-beta.10 the server can search one
   * field: `{ search: 'title:contains' }`.
   */
  names?: Names<'page' | 'limit' | 'search' | 'sort'>
  /**
   * Sends filters as JSON in `_where`, which has every operator and needs 1.0.0-beta.10. Default: false, and they go as
   * `price_gte`, which every version reads.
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

/** json-server 1.x. For 0.17, use `jsonPlaceholder()`. */
export function jsonServer ({ columns, where = false, ...options }: JsonServerOptions = {}): Dialect {
  const names = { page: '_page', limit: '_per_page', search: null, sort: '_sort', ...options.names }
  return {
    key: optionsKey('jsonServer', { names, where, columns }),
    query (request) {
      const { page, limit, search } = request
      return named(names, { page, limit, search, sort: commaSort(request, names.sort, SIGNED, columns) })
    },
    filters: where ? whereFilters(columns) : namedFilters(columns, { names, parametersOf: suffixed }),
    read ({ body }, { page }) {
      const rows = rowsAt(body, 'data')
      // Past the end the server gives the last page again.
      return { items: page > Number(field(body, 'pages') ?? page) ? [] : rows, total: field(body, 'items') }
    },
    readRow: ({ body }) => body,
  }
}
