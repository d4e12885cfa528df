import axios, { AxiosHeaders, type AxiosInstance, type AxiosRequestConfig, type AxiosResponse, isAxiosError } from 'axios'
import { describe } from '../source/errors.ts'
import type { Answer, Params } from './dialect.ts'
import { pauseAfter, type RetryOptions, wait } from './retry.ts'
import { splitUrl, toQueryString } from './url.ts'

export interface HttpOptions extends RetryOptions {
  /** The app's instance, with its `baseURL`, headers and interceptors. Create it once. Default: the global axios. */
  axios?: AxiosInstance
  /** Milliseconds after which a silent request fails and Retry shows; 0 for never. Default: the instance's, or 30000. */
  timeout?: number
}

export interface Target {
  url: string
  /** In place of the instance's. */
  baseURL?: string
  params?: Params
}

export interface Call extends Target {
  headers?: Record<string, string>
  signal: AbortSignal
  /** Whether a failure says only that the rows do not exist. */
  isAbsent?: (answer: Answer) => boolean
}

export interface Reply extends Answer {
  /** The full URL, after `baseURL` and interceptors. */
  sentTo: string
}

type Outcome = { reply: Reply } | { reply?: Reply, error: unknown }

const isResponse = (value: unknown): value is AxiosResponse =>
  typeof value === 'object' && value !== null && 'status' in value && 'headers' in value && 'config' in value

const isNetworkError = (error: unknown): boolean =>
  isAxiosError(error) && Boolean(error.request ?? error.code === 'ERR_NETWORK')
  && !['ECONNABORTED', 'ETIMEDOUT', 'ERR_CANCELED'].includes(error.code!)

async function attempt ({ url, baseURL, params, headers, signal }: Call, options: HttpOptions): Promise<Outcome> {
  const instance = options.axios ?? axios
  const timeout = options.timeout ?? (instance.defaults.timeout || 30_000)
  const written = splitUrl(url).params
  // A next link repeats the parameters that the instance adds to every request.
  const serialize = (all: Params): string =>
    toQueryString(Object.fromEntries(Object.entries(all).filter(([name]) => !Object.hasOwn(written, name))))

  // Interceptors may replace the response by its body, and an error by anything. Transformers run before them.
  let reply: Reply | undefined
  function record (this: AxiosRequestConfig, body: unknown, received: AxiosResponse['headers'], status = 200): unknown {
    const header = (name: string): string | undefined => AxiosHeaders.from(received as AxiosHeaders).get(name)?.toString()
    reply = { status, body, header, sentTo: instance.getUri({ url: this.url, baseURL: this.baseURL }) }
    return body
  }

  try {
    const result: unknown = await instance.get(url, {
      baseURL,
      params: { ...params },
      paramsSerializer: { serialize },
      headers,
      signal,
      timeout,
      timeoutErrorMessage: `The server did not answer within ${timeout} ms.`,
      transformResponse: [instance.defaults.transformResponse ?? [], record].flat(),
    })
    // An interceptor may also answer by itself, from a cache or with a request of its own.
    if (isResponse(result)) record.call(result.config, result.data, result.headers, result.status)
    else if (!reply) record.call({ url, baseURL }, result, {})
    else if (reply.status < 300) reply.body = result
    return reply!.status < 300 ? { reply: reply! } : { reply, error: new Error(`Request failed with status code ${reply!.status}`) }
  } catch (error) {
    // A connection that breaks during the body has a status of success.
    return { reply: reply && reply.status >= 300 ? reply : undefined, error }
  }
}

function checkIsJson (reply: Reply): Reply {
  if (typeof reply.body !== 'string') return reply
  throw new Error(
    `Expected JSON from ${splitUrl(reply.sentTo).path}, but got ${describe(reply.body)}. `
    + 'Check the URL, and that the user is still logged in.',
  )
}

/** Gets JSON, and tries again after a fault that may pass. Undefined when the call's `isAbsent` says so. */
export async function getJson (call: Call, options: HttpOptions): Promise<Reply | undefined> {
  for (let attempts = 0; ; attempts++) {
    const outcome = await attempt(call, options)
    call.signal.throwIfAborted()
    if (!('error' in outcome)) return checkIsJson(outcome.reply)

    const { reply, error } = outcome
    if (reply && call.isAbsent?.(reply)) return undefined
    const pause = reply || isNetworkError(error) ? pauseAfter(attempts, reply, options) : undefined
    if (pause === undefined) throw error
    await wait(pause, call.signal)
  }
}
