import { field, rowsAt } from '../answerParts.ts'
import type { Answer, Dialect, Names } from '../dialect.ts'
import { optionsKey } from '../optionsKey.ts'
import { columnFilters, type Columns } from '../spelling/columnOptions.ts'
import { escapeRegExp, inDoubleQuotes } from '../spelling/escape.ts'
import { named } from '../spelling/names.ts'
import { commaSort, type SortSyntax } from '../spelling/sortTerms.ts'
import { addFilters, also, listOf, operatorsOn, type PostgrestColumnOptions } from './postgrestFilters.ts'

export interface PostgrestOptions {
  /** The text columns that a search looks in. Default: none, and a search is an error. */
  searchFields?: string[]
  /** Whether to ask for the total. Counting is slow on a very large table; without it, pages load in order. Default: true. */
  count?: boolean
  /** Default: `{ offset: 'offset', limit: 'limit', sort: 'order', ids: 'id' }`, where `ids` is the key column. */
  names?: Names<'offset' | 'limit' | 'sort' | 'ids'>
  /** Options for each column. Default: every column has every operator. */
  columns?: Columns<PostgrestColumnOptions>
}

const EMBEDDED_COLUMN = /^([^.()"]+)\.([^.()"]+)$/

const SORT: SortSyntax<string> = {
  write: (key, order) => `${key.replace(EMBEDDED_COLUMN, '$1($2)')}.${order}`,
  fieldOf: term => term.trim().replace(/(\.(asc|desc|nullsfirst|nullslast))+$/, ''),
}

function searchFilter (search: string, fields: string[] = []): string {
  if (!fields.length) throw new Error('The dialect cannot search: give it `searchFields`.')
  // Not `ilike`: the server turns every `*` in its pattern into a wildcard, and nothing escapes that.
  const pattern = inDoubleQuotes(escapeRegExp(search))
  return `(${fields.map(column => `${column}.imatch.${pattern}`)})`
}

const totalIn = ({ header }: Answer): unknown => header('content-range')?.match(/\/(\d+)$/)?.[1]

/** PostgreSQL's errors of class 22 are about a value that does not fit its type, and their message quotes it. */
function refusesId ({ status, body }: Answer, id: unknown): boolean {
  const isBadValue = status === 400 && String(field(body, 'code')).startsWith('22')
  return isBadValue && String(field(body, 'message')).includes(`"${id}"`)
}

/** PostgREST, and so Supabase. */
export function postgrest ({ searchFields, count = true, columns, ...options }: PostgrestOptions = {}): Dialect {
  const names = { offset: 'offset', limit: 'limit', sort: 'order', ids: 'id', ...options.names }
  const { ids: idColumn } = names
  return {
    key: optionsKey('postgrest', { names, searchFields, count, columns }),
    headers: count ? { Prefer: 'count=exact' } : undefined,
    query (request) {
      const { offset, limit, search, params } = request
      return {
        ...named(names, { offset, limit, sort: commaSort(request, names.sort, SORT, columns) }),
        ...search && also(params, 'or', searchFilter(search, searchFields)),
      }
    },
    filters: columnFilters(columns, { operators: operatorsOn, add: addFilters }),
    read: answer => ({ items: rowsAt(answer.body), total: totalIn(answer) }),
    isPastEnd: ({ status }) => status === 416,
    totalPastEnd: totalIn,
    filterByIds: idColumn ? (ids, params) => also(params, idColumn, `in.${listOf(ids)}`) : undefined,
    refusesId,
  }
}
