import { AxiosHeaders, type AxiosRequestConfig, type AxiosRequestTransformer } from 'axios'
import type { Params } from '../dialect.ts'
import type { Endpoint } from '../endpoint.ts'
import type { Call } from '../request/call.ts'
import { isAmong, unset } from '../request/params.ts'
import { parseQuery, toParams, toQueryString } from '../request/queryString.ts'
import { splitUrl } from '../request/url.ts'
import { defaultPreferences, joinPreferences } from './prefer.ts'

const DEFAULT_TIMEOUT = 30_000

/** axios 1.22 drops parameters with these names when it merges configs. A filter would go with them. */
const DROPPED_NAMES = ['constructor', 'prototype']

type Hooks = AxiosRequestConfig & { afterInterceptors: AxiosRequestTransformer }

/** The query string is written after the interceptors have run, so what they add is merged by the same rule. */
function queryHooks ({ params, link }: Call, { dialect }: Endpoint): Hooks {
  const dropped = Object.entries(params).filter(([name]) => DROPPED_NAMES.includes(name))
  // What a link repeats still goes along unless it is supplied afresh: an interceptor may only have renamed it.
  const linked = parseQuery(link?.query ?? '')
  let writtenInUrl: Params = {}

  function serialize (intercepted: unknown): string {
    const given = [...dropped, ...Object.entries(toParams(intercepted))].filter(([, value]) => value !== undefined)
    const all = unset({ ...linked, ...Object.fromEntries(given) }, isAmong(writtenInUrl))
    return toQueryString(all, dialect.listStyle, link?.query)
  }

  return {
    params,
    paramsSerializer: { serialize },
    afterInterceptors (data) {
      writtenInUrl = splitUrl(this.url ?? '').params
      return data
    },
  }
}

function headerHooks ({ headers: added, body }: Call, { instance }: Endpoint): Hooks {
  const headers = AxiosHeaders.from({ ...body && { 'Content-Type': 'application/json' }, ...added })
  const preferences = headers.get('Prefer')
  if (preferences) headers.set('Prefer', joinPreferences(defaultPreferences(instance, body ? 'post' : 'get'), preferences))
  return {
    headers,
    afterInterceptors (data, intercepted) {
      if (preferences) intercepted.set('Prefer', joinPreferences(intercepted.get('Prefer'), preferences))
      return data
    },
  }
}

/** A call in the terms of axios. */
export function toAxiosConfig (call: Call, endpoint: Endpoint): AxiosRequestConfig {
  const { defaults } = endpoint.instance
  const timeout = endpoint.timeout ?? (defaults.timeout || DEFAULT_TIMEOUT)
  const { afterInterceptors: finishQuery, ...query } = queryHooks(call, endpoint)
  const { afterInterceptors: finishHeaders, ...headers } = headerHooks(call, endpoint)
  return {
    baseURL: call.baseURL,
    ...query,
    ...headers,
    transformRequest: [finishQuery, finishHeaders, defaults.transformRequest ?? []].flat(),
    timeout,
    timeoutErrorMessage: `The server did not answer within ${timeout} ms.`,
  }
}
