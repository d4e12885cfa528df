import type { Params } from '../dialect.ts'
import { parseQuery } from './queryString.ts'

/** Splits a URL into its path and the parameters written in it. */
export function splitUrl (url: string): { path: string, params: Params } {
  const [address] = url.split('#')
  const [path, ...query] = address.split('?')
  return { path, params: parseQuery(query.join('?')) }
}

/** The URL of one row of a collection. Undefined for an id that would name the collection or its parent instead. */
export function rowUrl (path: string, id: unknown): string | undefined {
  if (['', '.', '..'].includes(String(id))) return undefined
  const segment = encodeURIComponent(String(id))
  return path.endsWith('/') ? `${path}${segment}/` : `${path}/${segment}`
}
