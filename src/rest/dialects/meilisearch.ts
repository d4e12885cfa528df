import { OPERATORS } from '../../source/filter.ts'
import { field, rowsAt } from '../answerParts.ts'
import type { Answer, Dialect, DialectPage, DialectRequest, Params } from '../dialect.ts'
import { optionsKey } from '../optionsKey.ts'
import { type ColumnFilter, columnFilters, type Columns } from '../spelling/columnOptions.ts'
import { inDoubleQuotes } from '../spelling/escape.ts'
import { joinSort, type SortSyntax } from '../spelling/sortTerms.ts'

export interface MeilisearchOptions {
  /** A filter that every row must pass, such as `'tenant = 7'`. Default: none. */
  filter?: string
  /** `ids` is the filterable attribute that finds preset values; with `null`, none are looked up. Default: `id`. */
  names?: { ids?: string | null }
  /**
   * Options for each column. Default: every operator but `contains` and `startsWith`. List them in `operators` for a
   * server that has them.
   */
  columns?: Columns
}

/** The default of an index's `maxTotalHits`. */
const MAX_TOTAL_HITS = 1000

const ON_EVERY_SERVER = OPERATORS.filter(operator => operator !== 'contains' && operator !== 'startsWith')
const SIGNS = { lt: '<', lte: '<=', gt: '>', gte: '>=', contains: 'CONTAINS', startsWith: 'STARTS WITH' }

const SORT: SortSyntax<string> = {
  write: (attribute, order) => `${attribute}:${order}`,
  fieldOf: term => term.replace(/:(asc|desc)$/, ''),
}

const listOf = (value: unknown): unknown[] => [value || []].flat()

/** Numbers go in quotes too: the server reads a value by its attribute, not by how it is written. */
const isListed = (attribute: string, values: unknown[]): string => `${inDoubleQuotes(attribute)} IN [${values.map(inDoubleQuotes)}]`

function toExpression ({ column, operator, values }: ColumnFilter): string {
  const attribute = inDoubleQuotes(column.field)
  const isEmpty = `${attribute} NOT EXISTS OR ${attribute} IS NULL OR ${attribute} IS EMPTY`
  switch (operator) {
    case 'eq':
    case 'in': return isListed(column.field, values)
    case 'ne':
    case 'nin': return `NOT ${isListed(column.field, values)}`
    case 'empty': return isEmpty
    case 'notEmpty': return `NOT (${isEmpty})`
    default: return `${attribute} ${SIGNS[operator]} ${inDoubleQuotes(values[0])}`
  }
}

/** Only a request by page number gets a counted total. The server then ignores `offset` and `limit`. */
function positionOf ({ offset, limit }: DialectRequest): Params {
  if (offset % limit === 0) return { page: offset / limit + 1, hitsPerPage: limit }
  return { offset, limit, page: undefined, hitsPerPage: undefined }
}

function readHits ({ body }: Answer, { maxOffset }: DialectRequest): DialectPage {
  const total = field(body, 'totalHits', 'estimatedTotalHits')
  const items = rowsAt(body, 'hits')
  // The server stops counting at its cap, and gives no sign of it. A total that is the cap stands for that many or more.
  const isCapped = total === maxOffset && total !== undefined
  return isCapped ? { items, hasMore: true } : { items, total }
}

/** Meilisearch. The source's URL is that of the search, such as `/indexes/cities/search`. */
export function meilisearch (options: MeilisearchOptions = {}): Dialect {
  const { filter: fixedFilter, columns } = options
  const { ids: idAttribute = 'id' } = options.names ?? {}

  function body (request: DialectRequest): Params {
    const { search, params } = request
    const sort = joinSort(request, listOf(params.sort).map(String), SORT, columns)
    return {
      // By default the server drops words from a search until enough rows match.
      matchingStrategy: 'all',
      ...params,
      ...positionOf(request),
      q: search || params.q,
      // Every expression of a list must hold.
      filter: [...listOf(fixedFilter), ...listOf(params.filter)],
      sort: sort.length ? sort : params.sort,
    }
  }

  return {
    key: optionsKey('meilisearch', options),
    maxOffset: MAX_TOTAL_HITS,
    query: () => ({}),
    body,
    filters: columnFilters(columns, {
      operators: column => column.operators ?? ON_EVERY_SERVER,
      add: (filters, sent) => ({ ...sent, filter: [...listOf(sent.filter), ...filters.map(toExpression)] }),
    }),
    read: readHits,
    explain: ({ body: failure }) => field(failure, 'message')?.toString(),
    filterByIds: idAttribute ? (ids, params) => ({ filter: [...listOf(params.filter), isListed(idAttribute, ids)] }) : undefined,
  }
}
