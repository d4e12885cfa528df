import { field, linkOrEnd, rowsAt } from '../answerParts.ts'
import type { Dialect, Names } from '../dialect.ts'
import { optionsKey } from '../optionsKey.ts'
import type { Columns } from '../spelling/columnOptions.ts'
import type { NamedColumnOptions } from '../spelling/filterNames.ts'
import { idList } from '../spelling/idList.ts'
import { namedFilters } from '../spelling/namedFilters.ts'
import { named } from '../spelling/names.ts'
import { commaSort, SIGNED } from '../spelling/sortTerms.ts'
import { toRows } from './jsonApiRows.ts'

export interface JsonApiOptions {
  /**
   * Default: `{ limit: 'page[limit]', search: 'filter[search]', sort: 'sort' }`. With a filter such as
   * `{ ids: 'filter[id]' }`, preset values are looked up together instead of one by one.
   */
  names?: Names<'limit' | 'search' | 'sort' | 'ids'>
  /** The path of the total in the answer. Default: `meta.count`, `meta.total` or `meta.pagination.count`. */
  total?: string
  /** The server's filters for each column. Default: `eq` and `in`, as `filter[field]=1,2`. */
  columns?: Columns<NamedColumnOptions>
}

/** The specification demands commas in the first three, and recommends them in a filter. */
const COMMA_LIST = /^(include|sort|fields|filter)(\[|$)/

/** JSON:API. The list follows `links.next`, whatever way the server pages. */
export function jsonApi (options: JsonApiOptions = {}): Dialect {
  const { columns } = options
  const names = { limit: 'page[limit]', search: 'filter[search]', sort: 'sort', ...options.names }
  const totalPaths = options.total ? [options.total] : ['meta.count', 'meta.total', 'meta.pagination.count']
  return {
    key: optionsKey('jsonApi', { ...options, names }),
    headers: { Accept: 'application/vnd.api+json' },
    listStyle: name => COMMA_LIST.test(name) ? 'commas' : 'repeated',
    query (request) {
      const { limit, search } = request
      return named(names, { limit, search, sort: commaSort(request, names.sort, SIGNED, columns) })
    },
    filters: namedFilters(columns, { names, parametersOf: () => ({ in: 'filter[{field}]' }) }),
    read: ({ body }) => ({
      items: toRows(rowsAt(body, 'data'), field(body, 'included')),
      total: field(body, ...totalPaths),
      ...linkOrEnd(field(body, 'links.next.href', 'links.next')),
    }),
    filterByIds: idList(names.ids),
    readRow ({ body }) {
      const resource = field(body, 'data')
      return resource && toRows([resource], field(body, 'included'))[0]
    },
  }
}
