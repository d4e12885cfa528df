import { unexpected } from '../../source/errors.ts'
import { field, rowsAt } from '../answerParts.ts'
import type { Dialect, Names } from '../dialect.ts'
import { optionsKey } from '../optionsKey.ts'
import { splitUrl } from '../request/url.ts'
import type { Column, Columns } from '../spelling/columnOptions.ts'
import { type FilterParameters, type NamedColumnOptions, objectToBlank, objectToComma, type Parameter } from '../spelling/filterNames.ts'
import { idList } from '../spelling/idList.ts'
import { namedFilters } from '../spelling/namedFilters.ts'
import { named } from '../spelling/names.ts'
import { cautiousSortParts } from '../spelling/sortTerms.ts'

export interface LaravelColumnOptions extends NamedColumnOptions {
  /**
   * The `AllowedFilter` of spatie's query builder that reads `filter[field]`. `operator` is one with
   * `FilterOperator::DYNAMIC`. Default: `exact`.
   */
  kind?: 'exact' | 'partial' | 'beginsWith' | 'operator'
}

export interface LaravelOptions {
  /**
   * Default: `{ page: 'page', cursor: 'cursor', limit: 'per_page', search: 'search', sort: 'sort' }`, where a sort is
   * `a,-b`. Name `order` to send the directions apart, and `ids` to look preset values up together.
   */
  names?: Names<'page' | 'cursor' | 'limit' | 'search' | 'sort' | 'order' | 'ids'>
  /** The controller's filters for each column. Default: `eq` and `in`, as `filter[field]=a,b`. */
  columns?: Columns<LaravelColumnOptions>
}

/** The server would read the start of such a value as part of the sign before it. */
function objectToSign (value: string): string | undefined {
  return /^[=>]/.test(value) ? `the server would read the start of "${value}" as an operator` : objectToComma(value)
}

function allowedFilters ({ field: column, kind = 'exact' }: Column<LaravelColumnOptions>): FilterParameters {
  const name = `filter[${column}]`
  const signed = (sign: string): Parameter => ({
    name,
    toValues: values => values.map(value => sign + value),
    objectTo: sign === '<' || sign === '>' ? objectToSign : objectToComma,
    isCumulative: true,
  })
  switch (kind) {
    case 'exact': return { in: name }
    case 'partial': return { contains: { name, objectTo: objectToComma } }
    case 'beginsWith': return { startsWith: { name, objectTo: objectToComma } }
    case 'operator':
      return { eq: signed('='), nin: signed('<>'), lt: signed('<'), lte: signed('<='), gt: signed('>'), gte: signed('>=') }
    default: throw unexpected(`The \`kind\` of "${column}" must be exact, partial, beginsWith or operator`, kind)
  }
}

/** Laravel's `paginate`, `simplePaginate` and `cursorPaginate`, bare or wrapped in an API resource. */
export function laravel ({ columns, ...options }: LaravelOptions = {}): Dialect {
  const names = { page: 'page', cursor: 'cursor', limit: 'per_page', search: 'search', sort: 'sort', ...options.names }
  return {
    key: optionsKey('laravel', { names, columns }),
    // PHP keeps only the last of `tag=a&tag=b`.
    listStyle: () => 'indexed',
    query (request) {
      const { page, cursor, limit, search } = request
      return named(names, { page, cursor, limit, search, ...cautiousSortParts(request, names, columns) })
    },
    filters: namedFilters(columns, { names, parametersOf: allowedFilters, objectTo: objectToBlank }),
    read ({ body }) {
      const items = rowsAt(body, 'data')
      const total = field(body, 'total', 'meta.total')
      const nextUrl = field(body, 'next_page_url', 'links.next')
      if (nextUrl === undefined || field(body, 'last_page', 'meta.last_page') !== undefined) return { items, total }

      // The next URL has lost the search and the filters, so only its cursor is used. Laravel 8 gives it nowhere else.
      const cursor = nextUrl && names.cursor ? splitUrl(String(nextUrl)).params[names.cursor] : undefined
      return cursor ? { items, total, next: cursor } : { items, hasMore: nextUrl !== null }
    },
    filterByIds: idList(names.ids),
    readRow: ({ body }) => field(body, 'id') === undefined ? field(body, 'data', true) : body,
  }
}
