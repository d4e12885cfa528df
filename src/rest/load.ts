import { toPage } from '../source/page.ts'
import type { Page, PageRequest } from '../source/source.ts'
import { valueKey } from '../source/valueKey.ts'
import type { Dialect, Params } from './dialect.ts'
import { getJson, type HttpOptions, type Target } from './http.ts'
import { linkTarget } from './link.ts'

/** A collection on a server, and how to talk to it. */
export interface Endpoint extends HttpOptions {
  path: string
  /** The parameters written in the source's URL. */
  params: Params
  dialect: Dialect
  maxRows: number
}

/** A page's `next`: the dialect's own token, a link to follow, or the print of a page that may have been the last. */
interface Cursor {
  token?: unknown
  target?: Target
  print?: string
}

/**
 * With no word on the end, a short page is either the last or as long as the server allows. While every page has
 * been equally short, only asking for one more tells which.
 */
function probeForCap (page: Page<unknown>, request: PageRequest, cursor: Cursor): Page<unknown> {
  const { items } = page
  if (!items.length || items.length >= request.limit || request.offset !== (request.page - 1) * items.length) return page
  const print = valueKey([items[0], items.at(-1)])
  return print === cursor.print ? { items: [], next: null } : { items, next: { print } }
}

/** Loads one page, with the rows as the server gave them. */
export async function load (endpoint: Endpoint, pageRequest: PageRequest): Promise<Page<unknown>> {
  const { dialect, maxRows } = endpoint
  const cursor = (pageRequest.cursor ?? {}) as Cursor
  const request = { ...pageRequest, cursor: cursor.token, params: { ...endpoint.params, ...pageRequest.params } }
  const target = cursor.target ?? { url: endpoint.path, params: { ...request.params, ...dialect.query(request) } }
  const isAbsent = request.page > 1 && !cursor.target ? dialect.isPastEnd : undefined

  const reply = await getJson({ ...target, headers: dialect.headers, signal: request.signal, isAbsent }, endpoint)
  if (!reply) return { items: [], hasMore: false }

  const { link, ...read } = dialect.read(reply, request)
  const page = toPage(read as Page<unknown>)
  if (page.items.length > Math.max(maxRows, request.limit)) {
    throw new Error(
      `The server sent ${page.items.length} rows for a page of ${request.limit}, and \`maxRows\` is ${maxRows}. `
      + 'Check that the dialect names the page size as the server does.',
    )
  }

  if (link) return { ...page, next: { target: linkTarget(link, target, reply.sentTo) } }
  if (page.next != null) return { ...page, next: { token: page.next } }
  if (cursor.target) return { ...page, next: null }
  return page.next === null || (page.total ?? page.hasMore) !== undefined ? page : probeForCap(page, request, cursor)
}
