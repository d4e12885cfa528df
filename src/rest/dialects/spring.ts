import { field, rowsAt } from '../answerParts.ts'
import type { Dialect, Names } from '../dialect.ts'
import { optionsKey } from '../optionsKey.ts'
import { valuesOf } from '../request/params.ts'
import { isRecord } from '../request/plainValue.ts'
import type { Columns } from '../spelling/columnOptions.ts'
import type { NamedColumnOptions } from '../spelling/filterNames.ts'
import { idList } from '../spelling/idList.ts'
import { namedFilters } from '../spelling/namedFilters.ts'
import { named } from '../spelling/names.ts'
import { joinSort, type SortSyntax } from '../spelling/sortTerms.ts'

export interface SpringOptions {
  /**
   * Default: `{ page: 'page', limit: 'size', search: 'search', sort: 'sort' }`. Name `ids` to look preset values up
   * together.
   */
  names?: Names<'page' | 'limit' | 'search' | 'sort' | 'ids'>
  /** The number of the first page: 1 with `one-indexed-parameters`. Default: 0. */
  firstPage?: number
  /** The controller's filters for each column. Default: Querydsl's `eq` and `in`, as `field=a&field=b`. */
  columns?: Columns<NamedColumnOptions>
}

const SORT: SortSyntax<string> = {
  write: (property, order) => `${property},${order}`,
  fieldOf: term => term.split(',')[0],
}

/** The last segment of a link's path, before any query or template such as `{?projection}`. */
function idIn (link: string): string | number {
  const [path] = link.split(/[?{#]/)
  const id = decodeURIComponent(path.slice(path.lastIndexOf('/') + 1))
  const isWholeNumber = Number.isSafeInteger(Number(id)) && String(Number(id)) === id
  return isWholeNumber ? Number(id) : id
}

/** Spring Data REST leaves the id out unless `exposeIdsFor` names the class. The row's own link still has it. */
function withId (row: unknown): unknown {
  const link = field(row, '_links.self.href')
  const lacksId = isRecord(row) && !('id' in row)
  return lacksId && typeof link === 'string' ? { id: idIn(link), ...row } : row
}

/** HAL puts the rows under the name of their type, and leaves `_embedded` out when there are none. */
function rowsOf (body: unknown): unknown[] {
  const isHal = field(body, '_links') !== undefined && field(body, 'page') !== undefined
  return isHal ? Object.values(field(body, '_embedded') ?? {}).flat().map(withId) : rowsAt(body, 'content')
}

/** Spring Data's `Page`, `PagedModel` and `Slice`, and the HAL pages of Spring Data REST. */
export function spring ({ firstPage = 0, columns, ...options }: SpringOptions = {}): Dialect {
  const names = { page: 'page', limit: 'size', search: 'search', sort: 'sort', ...options.names }
  return {
    key: optionsKey('spring', { names, firstPage, columns }),
    query (request) {
      const { page, limit, search, params } = request
      const sort = joinSort(request, valuesOf(params, names.sort).map(String).filter(Boolean), SORT, columns)
      return named(names, { page: page - 1 + firstPage, limit, search, sort })
    },
    filters: namedFilters(columns, { names, parametersOf: () => ({ in: '{field}' }), lists: 'list' }),
    read ({ body }) {
      const last = field(body, 'last')
      const total = field(body, 'totalElements', 'page.totalElements')
      return { items: rowsOf(body), total, hasMore: typeof last === 'boolean' ? !last : undefined }
    },
    filterByIds: idList(names.ids),
    readRow: ({ body }) => withId(body),
  }
}
