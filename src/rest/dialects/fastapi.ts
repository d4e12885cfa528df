import { unexpected } from '../../source/errors.ts'
import { field, rowsAt } from '../answerParts.ts'
import type { Dialect, Names } from '../dialect.ts'
import { optionsKey } from '../optionsKey.ts'
import type { Column, Columns } from '../spelling/columnOptions.ts'
import type { FilterParameters, NamedColumnOptions } from '../spelling/filterNames.ts'
import { idList } from '../spelling/idList.ts'
import { namedFilters } from '../spelling/namedFilters.ts'
import { named } from '../spelling/names.ts'
import { commaSort, SIGNED } from '../spelling/sortTerms.ts'

export interface FastapiOptions {
  /**
   * Default: `{ page: 'page', size: 'size', offset: 'offset', limit: 'limit', search: 'search', sort: 'order_by' }`.
   * With a filter such as `{ ids: 'id__in' }`, preset values are looked up together instead of one by one.
   */
  names?: Names<'page' | 'size' | 'offset' | 'limit' | 'search' | 'sort' | 'ids'>
  /** The most rows in a page. The server refuses a request for more. Default: 100. */
  maxPageSize?: number
  /** What the route declares for each column. Default: the names of fastapi-filter, such as `price__gte`. */
  columns?: Columns<NamedColumnOptions>
}

const escapeLike = (text: unknown): string => String(text).replace(/[\\%_]/g, '\\$&')

function lookups (column: Column<NamedColumnOptions>): FilterParameters {
  const path = column.field.replaceAll('.', '__')
  return {
    eq: path,
    ne: `${path}__neq`,
    lt: `${path}__lt`,
    lte: `${path}__lte`,
    gt: `${path}__gt`,
    gte: `${path}__gte`,
    in: `${path}__in`,
    nin: `${path}__not_in`,
    contains: { name: `${path}__ilike`, toValues: ([text]) => [`%${escapeLike(text)}%`] },
    startsWith: { name: `${path}__ilike`, toValues: ([text]) => [`${escapeLike(text)}%`] },
    empty: `${path}__isnull`,
    notEmpty: { name: `${path}__isnull`, toValues: () => [false] },
  }
}

/** One entry in the answer to a request that does not validate. */
interface Problem {
  loc: unknown[]
  msg: string
  input?: unknown
}

function problemsIn (body: unknown): Problem[] {
  const detail = field(body, 'detail')
  return Array.isArray(detail) ? detail.filter(problem => Array.isArray(problem?.loc)) : []
}

/** FastAPI with the `Page` or the `LimitOffsetPage` of fastapi-pagination. */
export function fastapi ({ columns, maxPageSize = 100, ...options }: FastapiOptions = {}): Dialect {
  if (!Number.isInteger(maxPageSize) || maxPageSize < 1) throw unexpected('`maxPageSize` must be a whole number from 1', maxPageSize)
  const names = { page: 'page', size: 'size', offset: 'offset', limit: 'limit', search: 'search', sort: 'order_by', ...options.names }
  const isAboutIds = ({ loc }: Problem): boolean => loc[0] === 'path' || loc.includes(names.ids)

  return {
    key: optionsKey('fastapi', { names, columns, maxPageSize }),
    // A route ignores the parameters that it does not declare, so the style need not be known.
    query (request) {
      const { page, offset, search } = request
      const size = Math.min(request.limit, maxPageSize)
      return named(names, { page, size, offset, limit: size, search, sort: commaSort(request, names.sort, SIGNED, columns) })
    },
    filters: namedFilters(columns, { names, parametersOf: lookups }),
    read: ({ body }) => ({ items: rowsAt(body, 'items'), total: field(body, 'total') }),
    explain: ({ body }) => problemsIn(body).map(({ loc, msg }) => `${loc.at(-1)}: ${msg}`).join('; '),
    filterByIds: idList(names.ids),
    refusesId: ({ body }, id) => problemsIn(body).some(problem => isAboutIds(problem) && problem.input === String(id)),
    readRow: ({ body }) => body,
  }
}
