import { unexpected } from '../../source/errors.ts'
import { OPERATORS } from '../../source/filter.ts'
import { field, rowsAt } from '../answerParts.ts'
import type { Answer, Dialect, DialectPage, DialectRequest, Params } from '../dialect.ts'
import { optionsKey } from '../optionsKey.ts'
import { valuesOf } from '../request/params.ts'
import { columnFilters, type Columns } from '../spelling/columnOptions.ts'
import { chosenSort, joinSort, type SortSyntax } from '../spelling/sortTerms.ts'
import { filterClause, searchClause } from './elasticsearchClauses.ts'

export interface ElasticsearchOptions {
  /** The fields that a search looks in, perhaps with a weight: `name^2`. Default: the index's, which is all of them. */
  searchFields?: string[]
  /** A query that every row must match, such as `{ term: { tenant: 7 } }`. Default: none. */
  query?: Params
  /**
   * `ids` is the unique field that finds preset values and, without a `tieBreaker`, ends every sort. Default: `_id`, on
   * which Elasticsearch 8 refuses to sort.
   */
  names?: { ids?: string }
  /** Options for each column. A `text` field sorts by its keyword: `{ name: { field: 'name.keyword' } }`. Default: none. */
  columns?: Columns
}

interface Hit {
  _id: string
  _source?: object
  sort?: unknown[]
}

/** The default of an index's `max_result_window`. */
const RESULT_WINDOW = 10_000

/** The server lets these parameters of the URL replace or upset what the body says. */
const URL_RIVALS = ['q', 'from', 'size', 'sort', 'track_total_hits']

const SORT: SortSyntax<unknown> = {
  write: (name, order) => ({ [name]: order }),
  fieldOf: term => typeof term === 'string' ? term : Object.keys(term ?? {})[0],
}

const listOf = (value: unknown): unknown[] => [value ?? []].flat()

function checkUrl ({ params }: DialectRequest): Params {
  const rival = URL_RIVALS.find(name => valuesOf(params, name).length)
  if (!rival) return {}
  throw new Error(`"${rival}" in the URL would override the search's body. Put a query or a sort in \`params\` instead.`)
}

/** Past a cursor the total does not tell the end, so one more row is asked for, if the window has room for it. */
function positionOf ({ offset, limit, cursor, maxOffset = Infinity }: DialectRequest): { from: number, size: number } {
  if (cursor === undefined) return { from: offset, size: Math.min(limit, maxOffset - offset) }
  return { from: 0, size: Math.min(limit + 1, maxOffset) }
}

function reasonIn (failure: unknown): string | undefined {
  const reason = field(failure, 'root_cause[0].reason', 'reason.reason', 'reason')
  return typeof reason === 'string' ? reason : undefined
}

/** A search that fails on some shards, or runs out of time, answers with status 200 and the rows of the others. */
function checkIsComplete (body: unknown): void {
  if (field(body, 'timed_out')) throw new Error('The search ran out of time on the server, so rows may be missing.')
  if (!field(body, '_shards.failed')) return
  throw new Error(`The search failed on some shards, so rows may be missing: ${reasonIn(field(body, '_shards.failures[0]'))}`)
}

function totalIn (body: unknown): number | undefined {
  // A proxy may keep the server from counting. It then gives a lower bound.
  if (field(body, 'hits.total.relation') === 'gte') return undefined
  return field(body, 'hits.total.value', 'hits.total') as number | undefined
}

function readHits ({ body }: Answer, request: DialectRequest): DialectPage {
  checkIsComplete(body)
  const { offset, limit, cursor } = request
  const found = rowsAt(body, 'hits.hits') as Hit[]
  const hits = found.slice(0, limit)
  const total = totalIn(body)

  let hasMore: boolean | undefined
  if (found.length < positionOf(request).size) hasMore = false
  else if (found.length > limit) hasMore = true
  else if (cursor === undefined && total !== undefined) hasMore = offset + found.length < total

  return {
    items: hits.map(hit => ({ id: hit._id, ...hit._source })),
    total,
    hasMore,
    after: hasMore === false ? undefined : hits.at(-1)?.sort,
  }
}

function explain ({ body }: Answer): string | undefined {
  const reason = reasonIn(field(body, 'error'))
  if (reason?.includes('_id field')) return `${reason} Give the dialect a unique field of your own in \`names.ids\`.`
  if (reason?.includes('fielddata')) return `${reason} Give the column a keyword \`field\` in the dialect's \`columns\`.`
  return reason
}

/** Elasticsearch and OpenSearch. The source's URL is that of the search, such as `/cities/_search`. */
export function elasticsearch (options: ElasticsearchOptions = {}): Dialect {
  const { searchFields, query: fixedQuery, columns } = options
  const idField = options.names?.ids ?? '_id'
  if (typeof idField !== 'string' || !idField) throw unexpected('`names.ids` must be the name of a field', idField)

  function body (request: DialectRequest): Params {
    const { search, cursor, params } = request
    const must = [...listOf(fixedQuery), ...listOf(params.query), ...search.trim() ? [searchClause(search, searchFields)] : []]
    const ownSort = listOf(params.sort)
    // The tie breaker would otherwise take the place of relevance.
    const isByRelevance = must.length > 0 && !chosenSort(request).length && !ownSort.length
    const sort = joinSort(request, isByRelevance ? ['_score'] : ownSort, SORT, columns)
    return {
      ...params,
      ...positionOf(request),
      query: { bool: { must } },
      sort: sort.length ? sort : params.sort,
      search_after: cursor,
      track_total_hits: true,
    }
  }

  return {
    key: optionsKey('elasticsearch', options),
    maxOffset: RESULT_WINDOW,
    // `search_after` skips rows that sort alike. `_doc` would not do: it is unique only within a shard.
    tieBreaker: idField,
    query: checkUrl,
    body,
    filters: columnFilters(columns, {
      operators: () => OPERATORS,
      add: (filters, sent) => ({ ...sent, query: { bool: { must: sent.query, filter: filters.map(filterClause) } } }),
    }),
    read: readHits,
    explain,
    filterByIds: (ids, params) => ({ query: [...listOf(params.query), { terms: { [idField]: ids } }] }),
    refusesId: (answer, id) => answer.status === 400 && Boolean(explain(answer)?.includes(`For input string: "${id}"`)),
  }
}
