import axios, { type AxiosInstance } from 'axios'
import { unexpected } from '../source/errors.ts'
import type { SortKey, SourceObject } from '../source/source.ts'
import { type Dialect, optionsKey } from './dialect.ts'
import { jsonPlaceholder } from './dialects/jsonPlaceholder.ts'
import type { HttpOptions } from './http.ts'
import { type Endpoint, load } from './load.ts'
import { resolve } from './resolve.ts'
import { splitUrl } from './url.ts'

export interface RestSourceOptions<T, Raw = T> extends HttpOptions {
  /** How the server pages, searches and sorts. Default: `jsonPlaceholder()`. */
  dialect?: Dialect
  /** Reshapes each row, those of `resolve` too. Default: rows stay as they come. */
  map?: (row: Raw) => T
  /** A unique field that ends every sort, so that a database cannot move equal rows between pages. Default: none. */
  tieBreaker?: string
  /** An answer with more rows than this, and than were asked for, is an error. Default: 10000. */
  maxRows?: number
  /** Joins the source's key. Change it to reload when something changes that the options do not show. Default: none. */
  key?: string
}

/** Instances with equal settings may still differ in their interceptors, so each has a number of its own. */
const instanceNumbers = new WeakMap<AxiosInstance, number>()
let instanceCount = 0

function numberOf (instance: AxiosInstance): number {
  if (!instanceNumbers.has(instance)) instanceNumbers.set(instance, ++instanceCount)
  return instanceNumbers.get(instance)!
}

function check (url: string, options: RestSourceOptions<unknown, never>): void {
  if (typeof url !== 'string' || !url) throw unexpected('restSource needs a URL', url)
  if (typeof options.dialect === 'function') throw new Error('The dialect must be called: write `django()`, not `django`.')
  if (options.dialect !== undefined && !options.dialect?.read) {
    throw unexpected('`dialect` must come from a function such as `django()` or `defineDialect()`', options.dialect)
  }
  if (options.axios && !options.axios.defaults) throw unexpected('`axios` must be an axios instance', options.axios)
  for (const name of ['retries', 'retryDelay', 'timeout', 'maxRows'] as const) {
    const value = options[name] ?? 0
    if (!(typeof value === 'number' && value >= 0)) throw unexpected(`\`${name}\` must be a number from 0`, value)
  }
}

/**
 * A source that reads a collection over HTTP. Equal arguments give an equal `key`, so it may be written inline.
 *
 * @example
 * const users = restSource<User>('/api/users/', { axios: api, dialect: django() })
 */
export function restSource<T = Record<string, unknown>, Raw = T> (
  url: string,
  options: RestSourceOptions<T, Raw> = {},
): SourceObject<T> {
  check(url, options)
  const { axios: instance = axios, dialect = jsonPlaceholder(), maxRows = 10_000, map, tieBreaker, key } = options
  const endpoint: Endpoint = { ...options, ...splitUrl(url), dialect, maxRows }

  const reshape = (rows: unknown[]): T[] => map ? rows.map(row => map(row as Raw)) : rows as T[]
  const breakTies = (sortBy: SortKey[]): SortKey[] =>
    tieBreaker && !sortBy.some(sort => sort.key === tieBreaker) ? [...sortBy, { key: tieBreaker, order: 'asc' }] : sortBy
  const { baseURL } = instance.defaults

  return {
    key: optionsKey('rest', { url, baseURL, axios: numberOf(instance), dialect: dialect.key, map, tieBreaker, key }),
    async load (request) {
      const page = await load(endpoint, { ...request, sortBy: breakTies(request.sortBy) })
      return { ...page, items: reshape(page.items) }
    },
    resolve: dialect.filterByIds || dialect.readRow
      ? async (values, context) => reshape(await resolve(endpoint, values, context))
      : undefined,
  }
}
