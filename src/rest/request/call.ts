import type { DialectRequest, Params } from '../dialect.ts'
import type { Endpoint } from '../endpoint.ts'
import type { Link, LinkingCall } from './link.ts'
import { isAmong, mergeParams, unset } from './params.ts'
import { plainParams } from './plainValue.ts'
import { toParams } from './queryString.ts'

// Every request is put together here. Each of these layers wins over those before it:
// the instance's defaults, the source's URL, a component's `params`, the dialect, a next link, interceptors.

/** One request, complete but for what interceptors do to it. */
export interface Call extends LinkingCall {
  /** The JSON of a POST. */
  body?: Params
  headers: Record<string, string>
  link?: Link
}

/** Copied, because the app may change them while the request is under way. */
const defaultsOf = ({ instance }: Endpoint): Params => plainParams(toParams(instance.defaults.params))

function inUrl (endpoint: Endpoint, params: Params = {}): Params {
  return mergeParams(toParams(endpoint.instance.defaults.params), endpoint.params, params)
}

/** The app's own parameters for a query: all those of a GET, or those in the body of a POST. */
export function ownParams (endpoint: Endpoint, params: Params): Params {
  return endpoint.dialect.body ? params : inUrl(endpoint, params)
}

/** A link stands for the whole query. Only the instance's defaults go with it, as the app has overridden them. */
function linkParams (link: Link, own: Params, defaults: Params): Params {
  const isDefault = isAmong(defaults)
  return mergeParams(unset(own, name => !isDefault(name)), link.params)
}

/** The parameters or the body with the request's filters joined in. Null when no row can pass them all. */
function withFilters (params: Params, { filters = [] }: DialectRequest, { dialect }: Endpoint): Params | null {
  return dialect.filters && filters.length ? dialect.filters.add(filters, params) : params
}

/** The call for a page, or null when no row can pass the filters together with the app's own parameters. */
export function pageCall (endpoint: Endpoint, request: DialectRequest, link?: Link): Call | null {
  const { dialect, path } = endpoint
  const own = inUrl(endpoint, dialect.body ? {} : request.params)
  const defaults = defaultsOf(endpoint)
  const headers = { ...dialect.headers, ...dialect.pageHeaders?.(request) }
  const params = link ? linkParams(link, own, defaults) : mergeParams(own, dialect.query({ ...request, params: own }))
  const call = { path: link?.path ?? path, baseURL: link?.baseURL, params, defaults, headers, link }

  if (dialect.body) {
    const body = withFilters(dialect.body(request), request, endpoint)
    return body && { ...call, body: plainParams(body) }
  }
  // A link has the filters already.
  if (link) return call
  const filtered = withFilters(params, request, endpoint)
  return filtered && { ...call, params: filtered }
}

/** The call for the row at a path. */
export function rowCall (endpoint: Endpoint, path: string, params: Params): Call {
  return { path, params: inUrl(endpoint, params), defaults: defaultsOf(endpoint), headers: { ...endpoint.dialect.headers } }
}
