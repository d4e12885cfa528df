import { unexpected } from '../../source/errors.ts'
import type { PageRequest } from '../../source/source.ts'
import { field, linkOrEnd, rowsAt } from '../body.ts'
import { type Answer, type Dialect, type DialectPage, type Names, optionsKey, type Params } from '../dialect.ts'
import { commaSeparatedIds, named, sortParts } from '../parameters.ts'

/** A part of an answer: a path into its JSON such as `'result.total'`, or a function. */
export type AnswerPart = string | ((answer: Answer) => unknown)

export interface DialectDefinition {
  /** The parameters that the server reads. A sort is `a,-b` unless `order` is named, and `ids` is `1,2`. Default: none. */
  names?: Names<'page' | 'offset' | 'cursor' | 'limit' | 'search' | 'sort' | 'order' | 'ids'>
  /** The number of the first page. Default: 1. */
  firstPage?: number
  /** Further parameters, for what `names` cannot say. It is then up to you that search and sort are sent. Default: none. */
  query?: (request: PageRequest) => Params
  /** Sent with every request. Default: none. */
  headers?: Record<string, string>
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

const partOf = (answer: Answer, part?: AnswerPart | true): unknown => typeof part === 'function' ? part(answer) : field(answer.body, part)

function readPage (definition: DialectDefinition, answer: Answer, { page }: PageRequest): DialectPage {
  const { items, next, link } = definition
  const rows = typeof items === 'function' ? rowsAt(items(answer)) : rowsAt(answer.body, items)
  const [total, totalPages, hasMore] = (['total', 'totalPages', 'hasMore'] as const).map(name => {
    const part = definition[name]
    const value = partOf(answer, part)
    // A mistyped path would otherwise end the list early, and in silence.
    if (typeof part === 'string' && value === undefined && page === 1 && rows.length) {
      throw unexpected(`The dialect expects \`${name}\` at "${part}" in the answer`, answer.body)
    }
    return value ?? undefined
  })
  const cursor = partOf(answer, next)
  const saidToHaveMore = hasMore === undefined ? undefined : Boolean(hasMore)

  return {
    items: rows,
    total,
    hasMore: totalPages === undefined ? saidToHaveMore : page < Number(totalPages),
    ...next && { next: cursor === '' || cursor === false ? null : cursor ?? null },
    ...link && linkOrEnd(partOf(answer, link)),
  }
}

/**
 * A dialect for an API of your own.
 *
 * @example
 * defineDialect({ names: { page: 'page', limit: 'size', search: 'q' }, items: 'result', total: 'total' })
 */
export function defineDialect (definition: DialectDefinition): Dialect {
  const { names = {}, firstPage = 1, query, headers, row, isPastEnd } = definition
  if (!query && !definition.link && !(definition.next ? names.cursor : names.page || names.offset)) {
    throw new Error(`defineDialect cannot ask for a second page: give it ${definition.next ? '`names.cursor`' : '`names.page` or `names.offset`'}.`)
  }

  return {
    key: optionsKey('custom', definition),
    headers,
    query (request) {
      const { page, offset, cursor, limit, search, sortBy } = request
      const parts = { page: page - 1 + firstPage, offset, cursor, limit, search, ...sortParts(names, sortBy) }
      if (!query) return named(names, parts)
      const withName = Object.entries(parts).filter(([part]) => names[part as keyof typeof names])
      return { ...named(names, Object.fromEntries(withName)), ...query(request) }
    },
    read: (answer, request) => readPage(definition, answer, request),
    isPastEnd,
    filterByIds: commaSeparatedIds(names.ids),
    readRow: row ? answer => partOf(answer, row) : undefined,
  }
}
