import { unexpected } from '../../source/errors.ts'
import type { Params } from '../dialect.ts'
import { agreeOn, parseQuery } from './queryString.ts'

/** Stands in for the page's origin where there is no page. Nothing is sent to it. */
const NO_ORIGIN = 'http://relative.invalid'

export interface Address {
  path: string
  /** In place of the instance's. */
  baseURL?: string
}

/** A request, as far as the link in its answer depends on it. */
export interface LinkingCall extends Address {
  params: Params
  /** The instance's default parameters at the time. They are merged into `params` already. */
  defaults: Params
}

/** A next link, ready to be asked for. */
export interface Link extends Address {
  /** The query string as the server wrote it. */
  query: string
  /** Those of its parameters that are its own, and win over the instance's defaults. */
  params: Params
}

function parseLink (link: string, base: URL): URL {
  try {
    const url = new URL(link, base)
    if (url.pathname.startsWith('/')) return url
  } catch { /* Reported below. */ }
  throw unexpected('The link to the next page must be a URL', link)
}

function resolveLink (link: string, base: string | undefined, own: URL): URL {
  const [path] = link.split('?')
  const start = base && path ? parseLink(base, own) : own
  const isWithinBase = start !== own && own.pathname.includes(new URL('.', start).pathname)
  // A server may write its own path from the API's root, as in `Authors(1)/Books?…`, with no base that a proxy leaves of use.
  const repeatsOwnPath = own.pathname.endsWith(`/${path}`)
  return repeatsOwnPath && !isWithinBase ? parseLink(link.slice(path.length), own) : parseLink(link, start)
}

/**
 * The link's origin is never used. axios would send the app's credentials there, and behind a proxy it is often an
 * inner host that the browser cannot reach. Such a proxy may also strip a prefix of the path, or add one.
 */
function addressOf ({ host, pathname }: URL, own: URL, from: Address): Address {
  const lacksPrefix = own.pathname.endsWith(pathname)
  const hasInnerPrefix = host !== own.host && pathname.endsWith(own.pathname)
  if (lacksPrefix || hasInnerPrefix) return { path: from.path, baseURL: from.baseURL }

  // A path that starts with two slashes would read as a host.
  const path = pathname.replace(/^[/\\]+/, '/')
  return { path: own.origin === NO_ORIGIN ? path : new URL(path, own).href, baseURL: '' }
}

/** A link repeats what the instance's defaults and interceptors added to the request, such as a token that expires. */
function withoutEchoes (linked: Params, sent: Params, { params, defaults }: LinkingCall): Params {
  const isEcho = (name: string): boolean => agreeOn(name, linked, sent) && agreeOn(name, params, defaults)
  return Object.fromEntries(Object.entries(linked).filter(([name]) => !isEcho(name)))
}

/** Reads the next link that `call` brought. `sentTo` is that call's full URL, after `baseURL` and interceptors. */
export function readLink (link: string, base: string | undefined, call: LinkingCall, sentTo: string): Link {
  const own = new URL(sentTo, globalThis.document?.baseURI ?? globalThis.location?.href ?? NO_ORIGIN)
  const url = resolveLink(link, base, own)
  const query = url.search.slice(1)
  return { ...addressOf(url, own, call), query, params: withoutEchoes(parseQuery(query), parseQuery(own.search), call) }
}
