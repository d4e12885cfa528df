import { unexpected } from '../../source/errors.ts'
import { field, linkOrEnd, rowsAt } from '../answerParts.ts'
import type { Answer, Dialect, DialectFilters, DialectPage, DialectRequest, Names, Params } from '../dialect.ts'
import { optionsKey } from '../optionsKey.ts'
import { mergeParams } from '../request/params.ts'
import type { Columns } from '../spelling/columnOptions.ts'
import type { NamedColumnOptions } from '../spelling/filterNames.ts'
import { idList } from '../spelling/idList.ts'
import { namedFilters } from '../spelling/namedFilters.ts'
import { named } from '../spelling/names.ts'
import { cautiousSortParts } from '../spelling/sortTerms.ts'

/** A part of an answer: a path into its JSON such as `'result.total'`, or a function. */
export type AnswerPart = string | ((answer: Answer) => unknown)

export interface DialectDefinition {
  /**
   * With `POST`, what `names` names, the filters and a component's `params` go in a JSON body. Default: `GET`, or `POST`
   * with `body`.
   */
  method?: 'GET' | 'POST'
  /**
   * The parameters that the server reads. A sort is `a,-b` unless `order` is named. `ids` is `1,2`, or a list in a body.
   * Default: none.
   */
  names?: Names<'page' | 'offset' | 'cursor' | 'limit' | 'search' | 'sort' | 'order' | 'ids'>
  /** The number of the first page. Default: 1. */
  firstPage?: number
  /** Further parameters, for what `names` cannot say. It is then up to you that search and sort are sent. Default: none. */
  query?: (request: DialectRequest) => Params
  /** The same for the body of a POST. Default: none. */
  body?: (request: DialectRequest) => Params
  /** The parameters that filter each column, such as `{ price: { names: { gte: 'min_price' } } }`. Default: none. */
  columns?: Columns<NamedColumnOptions>
  /** Sends all filters your own way, in place of the names in `columns`. Default: none. */
  filters?: DialectFilters
  /** Sent with every request. Default: none. */
  headers?: Record<string, string>
  /** The most rows that the server lets `offset + limit` reach. Default: no limit. */
  maxOffset?: number
  /** The rows. Default: the answer is the array. */
  items?: AnswerPart
  /** The number of matching rows. With it, and no `next` or `link`, a table can jump to any page. Default: none. */
  total?: AnswerPart
  /** The number of pages. Default: none. */
  totalPages?: AnswerPart
  /** Whether rows follow. Default: none. */
  hasMore?: AnswerPart
  /** The following page's cursor; empty or absent at the end. Default: none. */
  next?: AnswerPart
  /** The following page's URL; empty or absent at the end. Default: none. */
  link?: AnswerPart
  /** The row in the answer of `<url>/<id>`, or `true` for all of it. Looks ids up without `names.ids`. Default: none. */
  row?: AnswerPart | true
  /** Whether a failed request for a later page means that the list ended before it. Default: never. */
  isPastEnd?: (answer: Answer) => boolean
}

const NO_CURSOR: unknown[] = [undefined, null, '', false]

function partOf (answer: Answer, part?: AnswerPart | true): unknown {
  return typeof part === 'function' ? part(answer) : field(answer.body, part)
}

function readPage (definition: DialectDefinition, answer: Answer, { page }: DialectRequest): DialectPage {
  const { items, next, link } = definition
  const rows = typeof items === 'function' ? rowsAt(items(answer)) : rowsAt(answer.body, items)

  function wordOnEnd (name: 'total' | 'totalPages' | 'hasMore'): unknown {
    const part = definition[name]
    const value = partOf(answer, part)
    // A mistyped path would otherwise end the list early, and in silence.
    const isMissing = typeof part === 'string' && value === undefined
    const isFirstOfRows = page === 1 && rows.length > 0
    if (isMissing && isFirstOfRows) throw unexpected(`The dialect expects \`${name}\` at "${part}" in the answer`, answer.body)
    return value ?? undefined
  }

  const read: DialectPage = { items: rows, total: wordOnEnd('total') }
  const [totalPages, hasMore] = [wordOnEnd('totalPages'), wordOnEnd('hasMore')]
  if (totalPages !== undefined) read.hasMore = page < Number(totalPages)
  else if (hasMore !== undefined) read.hasMore = Boolean(hasMore)
  if (next) {
    const cursor = partOf(answer, next)
    read.next = NO_CURSOR.includes(cursor) ? null : cursor
  }
  return link ? { ...read, ...linkOrEnd(partOf(answer, link)) } : read
}

function check ({ method, names = {}, query, body, link, next }: DialectDefinition): void {
  if (![undefined, 'GET', 'POST'].includes(method)) throw unexpected('`method` must be GET or POST', method)
  if (method === 'GET' && body) throw new Error('defineDialect cannot send a `body` with GET.')

  const position = next ? names.cursor : names.page || names.offset
  if ([position, query, body, link].some(Boolean)) return
  throw new Error(`defineDialect cannot ask for a second page: give it ${next ? '`names.cursor`' : '`names.page` or `names.offset`'}.`)
}

/** The parts of a request that have names. With `query` or `body`, a search or a sort without one is the app's to send. */
function namedParts ({ names = {}, firstPage = 1, columns, query, body }: DialectDefinition, request: DialectRequest): Params {
  const { page, offset, cursor, limit, search } = request
  const parts = { page: page - 1 + firstPage, offset, cursor, limit, search, ...cautiousSortParts(request, names, columns) }
  if (!query && !body) return named(names, parts)
  return named(names, Object.fromEntries(Object.entries(parts).filter(([part]) => names[part as keyof typeof names])))
}

/**
 * A dialect for an API of your own.
 *
 * @example
 * defineDialect({ names: { page: 'page', limit: 'size', search: 'q' }, items: 'result', total: 'total' })
 */
export function defineDialect (definition: DialectDefinition): Dialect {
  check(definition)
  const { names = {}, query, body, columns, filters, headers, maxOffset, row, isPastEnd } = definition
  const isPost = definition.method === 'POST' || body !== undefined
  const lists = isPost ? 'list' : 'commas'

  return {
    key: optionsKey('custom', definition),
    headers,
    maxOffset,
    query: request => ({ ...!isPost && namedParts(definition, request), ...query?.(request) }),
    body: isPost ? request => mergeParams(request.params, namedParts(definition, request), body?.(request) ?? {}) : undefined,
    filters: filters ?? namedFilters(columns, { names, lists }),
    read: (answer, request) => readPage(definition, answer, request),
    isPastEnd,
    filterByIds: idList(names.ids, lists),
    readRow: row ? answer => partOf(answer, row) : undefined,
  }
}
