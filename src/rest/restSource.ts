import axios, { type AxiosInstance } from 'axios'
import { unexpected } from '../source/errors.ts'
import type { PageRequest, SourceObject } from '../source/source.ts'
import type { Dialect, DialectRequest } from './dialect.ts'
import { jsonPlaceholder } from './dialects/jsonPlaceholder.ts'
import type { Endpoint } from './endpoint.ts'
import { readPage, requestPage } from './load.ts'
import { optionsKey } from './optionsKey.ts'
import { splitUrl } from './request/url.ts'
import { resolve } from './resolve.ts'
import { operatorsOf, sendableFilters } from './sendableFilters.ts'
import type { RetryOptions } from './transport/retry.ts'

export interface RestSourceOptions<T, Raw = T> extends RetryOptions {
  /** How the server pages, searches, sorts and filters. Default: `jsonPlaceholder()`. */
  dialect?: Dialect
  /** The app's instance, with its `baseURL`, headers and interceptors. Create it once. Default: the global axios. */
  axios?: AxiosInstance
  /** Milliseconds after which a silent request fails and Retry shows; 0 for never. Default: the instance's, or 30000. */
  timeout?: number
  /** Reshapes each row, those of `resolve` too. Default: rows stay as they come. */
  map?: (row: Raw) => T
  /** A unique field that ends every sort, so that equal rows cannot move between pages. Default: the dialect's, or none. */
  tieBreaker?: string
  /** An answer with more rows than this, and than were asked for, is an error. Default: 10000. */
  maxRows?: number
  /** The most rows that the server lets `offset + limit` reach, or `Infinity`. Default: the dialect's, or no limit. */
  maxOffset?: number
  /** Joins the source's key. Change it to reload when something changes that the options do not show. Default: none. */
  key?: string
}

/** Instances with equal settings may still differ in their interceptors, so each has a number of its own. */
const instanceNumbers = new WeakMap<AxiosInstance, number>()
let instanceCount = 0

function numberOf (instance: AxiosInstance): number {
  const number = instanceNumbers.get(instance) ?? ++instanceCount
  instanceNumbers.set(instance, number)
  return number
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

/** Undefined for no limit. */
function checkedMaxOffset (maxOffset = Infinity): number | undefined {
  if (maxOffset === Infinity) return undefined
  if (Number.isInteger(maxOffset) && maxOffset > 0) return maxOffset
  throw unexpected('`maxOffset` must be a whole number from 1', maxOffset)
}

function breakTies (request: PageRequest, key: string | undefined): DialectRequest {
  if (!key || request.sortBy.some(sort => sort.key === key)) return request
  return { ...request, sortBy: [...request.sortBy, { key, order: 'asc' }], endsInTieBreaker: true }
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
  const { axios: instance = axios, dialect = jsonPlaceholder(), map, key } = options
  const { timeout, retries, retryDelay, maxRows = 10_000 } = options
  const tieBreaker = options.tieBreaker ?? dialect.tieBreaker
  const maxOffset = checkedMaxOffset(options.maxOffset ?? dialect.maxOffset)
  const endpoint: Endpoint = { instance, ...splitUrl(url), dialect, timeout, retries, retryDelay, maxRows, maxOffset }
  const reshape = (rows: unknown[]): T[] => map ? rows.map(row => map(row as Raw)) : rows as T[]
  const { baseURL } = instance.defaults

  return {
    key: optionsKey('rest', { url, baseURL, axios: numberOf(instance), dialect: dialect.key, map, tieBreaker, maxOffset, key }),
    maxOffset,
    operators: column => operatorsOf(dialect, column),
    async load (pageRequest) {
      const filters = sendableFilters(dialect, pageRequest.filters)
      const request = { ...breakTies(pageRequest, tieBreaker), filters: filters ?? [] }
      const exchange = filters ? await requestPage(endpoint, request) : null
      const page = readPage(endpoint, request, exchange)
      return { ...page, items: reshape(page.items) }
    },
    resolve: dialect.filterByIds || dialect.readRow
      ? async (values, context) => reshape(await resolve(endpoint, values, context))
      : undefined,
  }
}
