import { field, linkOrEnd, rowsAt } from '../answerParts.ts'
import type { Dialect, DialectRequest, Names, Params } from '../dialect.ts'
import { optionsKey } from '../optionsKey.ts'
import { mergeParams, valuesOf } from '../request/params.ts'
import { columnFilters, type Columns } from '../spelling/columnOptions.ts'
import { inDoubleQuotes } from '../spelling/escape.ts'
import { named } from '../spelling/names.ts'
import { commaSort, type SortSyntax } from '../spelling/sortTerms.ts'
import {
  containsIgnoringCase, idLiteral, type OdataColumnOptions, operatorsOn, quote, toExpression, toPath,
} from './odataExpressions.ts'

export interface OdataOptions {
  /** The text properties that a search looks in, through `$filter`. Default: none, and it goes to `$search`. */
  searchFields?: string[]
  /** The condition for one of those. `text` comes quoted. Default: `contains(tolower(field),tolower(text))`. */
  match?: (field: string, text: string) => string
  /** Quote every id, for a key of type `Edm.String`. Default: false, and ids that look like numbers or GUIDs go bare. */
  quoteIds?: boolean
  /**
   * Default: `{ offset: '$skip', limit: '$top', count: '$count', search: '$search', sort: '$orderby', ids: 'id' }`, where
   * `ids` is the key property. With `offset: null`, the list follows `@odata.nextLink`, and the size is a preference.
   */
  names?: Names<'offset' | 'limit' | 'count' | 'search' | 'sort' | 'ids'>
  /** Options for each column. Default: every column has every operator. */
  columns?: Columns<OdataColumnOptions>
}

const SORT: SortSyntax<string> = {
  write: (key, order) => `${toPath(key)} ${order}`,
  fieldOf: term => term.trim().replace(/\s+(asc|desc)$/i, ''),
}

const ownTexts = (params: Params, name: string | null): string[] => valuesOf(params, name).map(String).filter(Boolean)

/** A `$filter` that wants all of these expressions, along with the app's own. */
function allOf (expressions: string[], params: Params): Params {
  const all = [...ownTexts(params, '$filter'), ...expressions]
  return { $filter: all.length > 1 ? all.map(expression => `(${expression})`).join(' and ') : all[0] }
}

/** OData 4. */
export function odata (options: OdataOptions = {}): Dialect {
  const { searchFields = [], match = containsIgnoringCase, quoteIds, columns } = options
  // `$top` would end the chain of next links after one page.
  const limit = options.names?.offset === null ? null : '$top'
  const names = { offset: '$skip', limit, count: '$count', search: '$search', sort: '$orderby', ids: 'id', ...options.names }

  function searchParams ({ search, params }: DialectRequest): Params {
    if (searchFields.length) return allOf([searchFields.map(key => match(toPath(key), quote(search))).join(' or ')], params)
    // As a phrase, in which AND, OR, NOT and brackets are words like any other.
    const terms = [...ownTexts(params, names.search).map(own => `(${own})`), inDoubleQuotes(search)]
    return named(names, { search: terms.join(' AND ') })
  }

  function filterByIds (ids: unknown[], params: Params): Params {
    return allOf([ids.map(id => `${names.ids} eq ${quoteIds ? quote(id) : idLiteral(id)}`).join(' or ')], params)
  }

  return {
    key: optionsKey('odata', { ...options, names }),
    query (request) {
      const sort = commaSort(request, names.sort, SORT, columns)
      const paging = named(names, { offset: request.offset, limit: request.limit, count: true, sort })
      return request.search ? { ...paging, ...searchParams(request) } : paging
    },
    pageHeaders: names.limit ? undefined : request => ({ Prefer: `odata.maxpagesize=${request.limit}` }),
    filters: columnFilters(columns, {
      operators: operatorsOn,
      add: (filters, params) => mergeParams(params, allOf(filters.map(toExpression), params)),
    }),
    read ({ body }) {
      const page = { items: rowsAt(body, 'value'), total: field(body, '@odata.count', '@count') }
      const link = field(body, '@odata.nextLink', '@nextLink')
      // Next links stop when `$top` rows have come, which is not the end of the list.
      if (names.offset) return { ...page, hasMore: link ? true : undefined }
      const context = field(body, '@odata.context', '@context')
      return { ...page, ...linkOrEnd(link), linkBase: typeof context === 'string' ? context : undefined }
    },
    filterByIds: names.ids ? filterByIds : undefined,
    // ASP.NET refuses a filter of more than 100 nodes, and each id takes up to five.
    maxIds: 15,
  }
}
