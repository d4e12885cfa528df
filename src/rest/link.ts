import { unexpected } from '../source/errors.ts'
import type { Target } from './http.ts'

/** Stands in for the page's origin where there is no page. Nothing is sent to it. */
const NO_ORIGIN = 'http://relative.invalid'

function parseLink (link: string, base: URL): URL {
  try {
    const url = new URL(link, base)
    if (url.pathname.startsWith('/')) return url
  } catch { /* Reported below. */ }
  throw unexpected('The link to the next page must be a URL', link)
}

/**
 * Where to ask for a next link. `from` is the request that brought it, and `sentTo` that request's full URL.
 *
 * The link's origin is never used. axios would send the app's credentials there, and behind a proxy it is often an
 * inner host that the browser cannot reach. Such a proxy may also strip a prefix of the path, or add one.
 */
export function linkTarget (link: string, from: Target, sentTo: string): Target {
  const own = new URL(sentTo, globalThis.document?.baseURI ?? globalThis.location?.href ?? NO_ORIGIN)
  const { host, pathname, search } = parseLink(link, own)
  const isSameList = own.pathname.endsWith(pathname) || (host !== own.host && pathname.endsWith(own.pathname))
  if (isSameList) return { url: from.url.split('?')[0] + search, baseURL: from.baseURL }

  // A path that starts with two slashes would read as a host.
  const url = pathname.replace(/^[/\\]+/, '/') + search
  return { url: own.origin === NO_ORIGIN ? url : new URL(url, own).href, baseURL: '' }
}
