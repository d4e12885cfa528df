import { field, rowsAt } from '../answerParts.ts'
import type { Dialect, DialectRequest, Names } from '../dialect.ts'
import { optionsKey } from '../optionsKey.ts'
import { valuesOf } from '../request/params.ts'
import { columnOf, type Columns } from '../spelling/columnOptions.ts'
import type { NamedColumnOptions } from '../spelling/filterNames.ts'
import { idList } from '../spelling/idList.ts'
import { named } from '../spelling/names.ts'
import type { SortParts } from '../spelling/sortTerms.ts'
import { wordpressFilters } from './wordpressFilters.ts'

/** A larger page is refused with 400. */
const MAX_PAGE_SIZE = 100

export interface WordpressOptions {
  /** Default: `{ page: 'page', limit: 'per_page', search: 'search', sort: 'orderby', order: 'order', ids: 'include' }`. */
  names?: Names<'page' | 'limit' | 'search' | 'sort' | 'order' | 'ids'>
  /**
   * Lets a table jump to any page. WordPress counts rows that the user may not read and then leaves them out, so
   * this is only for lists without such rows, like published posts. Default: false.
   */
  seekable?: boolean
  /**
   * Further filters, such as a taxonomy's. Default: those of posts, on `id`, `author`, `parent`, `categories`, `tags`,
   * `slug`, `status`, `date` and `modified`.
   */
  columns?: Columns<NamedColumnOptions>
}

/** The server sorts by one field, so the tie breaker gives way to the app's own sort. */
function sortOf (request: DialectRequest, names: Names<'sort' | 'order'>, columns?: Columns): SortParts {
  const { sortBy, endsInTieBreaker, params } = request
  const hasOwnSort = [names.sort, names.order].some(name => valuesOf(params, name).length)
  const isOnlyTieBreaker = endsInTieBreaker && sortBy.length === 1
  if (!sortBy.length || (isOnlyTieBreaker && hasOwnSort)) return {}
  return { sort: columnOf(columns, sortBy[0].key).field, order: sortBy[0].order }
}

/** The WordPress REST API. It sorts by one field, the first. */
export function wordpress (options: WordpressOptions = {}): Dialect {
  const names = { page: 'page', limit: 'per_page', search: 'search', sort: 'orderby', order: 'order', ids: 'include', ...options.names }
  return {
    key: optionsKey('wordpress', { ...options, names }),
    // PHP keeps only the last of `tag=a&tag=b`.
    listStyle: () => 'indexed',
    query (request) {
      const { page, limit, search } = request
      return named(names, { page, limit: Math.min(limit, MAX_PAGE_SIZE), search, ...sortOf(request, names, options.columns) })
    },
    filters: wordpressFilters(names, options.columns),
    read ({ body, header }, { page, limit }) {
      const items = rowsAt(body)
      const total = header('x-wp-total')
      if (total && options.seekable) return { items, total }
      const hasMore = total ? page * Math.min(limit, MAX_PAGE_SIZE) < Number(total) : items.length > 0
      return { items, total, next: hasMore ? page + 1 : null }
    },
    isPastEnd: ({ status, body }) => status === 400 && String(field(body, 'code')).endsWith('_invalid_page_number'),
    filterByIds: idList(names.ids),
    refusesId: ({ status, body }) => status === 400 && field(body, names.ids && ['data', 'params', names.ids]) !== undefined,
    readRow: ({ body }) => body,
  }
}
