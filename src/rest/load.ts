import { toPage } from '../source/page.ts'
import type { Page } from '../source/source.ts'
import { valueKey } from '../source/valueKey.ts'
import type { Answer, DialectRequest } from './dialect.ts'
import type { Endpoint } from './endpoint.ts'
import { ownParams, pageCall } from './request/call.ts'
import { type Link, readLink } from './request/link.ts'
import { type Exchange, send } from './transport/send.ts'
import { hasContent, isSuccess } from './transport/status.ts'

/** A page's `next` or `after`: the dialect's token, a link to follow, or the fingerprint of a page that may be the last. */
interface Cursor {
  token?: unknown
  link?: Link
  fingerprint?: string
}

const cursorOf = (request: DialectRequest): Cursor => request.cursor ?? {}
const isFirstPage = ({ page, offset }: DialectRequest): boolean => page <= 1 && offset === 0
const isGiven = (value: unknown): boolean => value !== undefined && value !== null

function forDialect (request: DialectRequest, { maxOffset }: Endpoint): DialectRequest {
  return { ...request, cursor: cursorOf(request).token, maxOffset }
}

/** Past its limit a server may answer with no rows and no error, which would pass for the end of the list. */
function checkReach (request: DialectRequest, { maxOffset = Infinity }: Endpoint): void {
  const { token, link } = cursorOf(request)
  const isByPosition = token === undefined && link === undefined
  if (isByPosition && request.offset >= maxOffset) {
    throw new Error(`The server gives only its first ${maxOffset} rows (\`maxOffset\`). Narrow the list to reach the others.`)
  }
}

/** Asks for one page. A refusal that `isExpected` knows comes back as the reply. Null if no row can match. */
export function requestPage (
  endpoint: Endpoint,
  request: DialectRequest,
  isExpected: (answer: Answer) => boolean = () => false,
): Promise<Exchange | null> {
  checkReach(request, endpoint)
  const { link } = cursorOf(request)
  const isPastEnd = link || isFirstPage(request) ? undefined : endpoint.dialect.isPastEnd
  return send({
    buildCall: () => pageCall(endpoint, forDialect(request, endpoint), link),
    signal: request.signal,
    isExpected: answer => isPastEnd?.(answer) || isExpected(answer),
  }, endpoint)
}

function checkSize ({ items }: Page<unknown>, { limit }: DialectRequest, { maxRows }: Endpoint): void {
  if (items.length <= Math.max(maxRows, limit)) return
  throw new Error(
    `The server sent ${items.length} rows for a page of ${limit}, and \`maxRows\` is ${maxRows}. `
    + 'Check that the dialect names the page size as the server does.',
  )
}

/**
 * With no word on the end, a short page is either the last or as long as the server allows. While every page has
 * been equally short, only asking for one more tells which.
 */
function probeForCap (page: Page<unknown>, request: DialectRequest): Page<unknown> {
  const { items } = page
  const isShort = items.length > 0 && items.length < request.limit
  const isAsLongAsThoseBefore = request.offset === (request.page - 1) * items.length
  if (!isShort || !isAsLongAsThoseBefore) return page
  const fingerprint = valueKey([items[0], items.at(-1)])
  return fingerprint === cursorOf(request).fingerprint ? { items: [], next: null } : { items, next: { fingerprint } }
}

function emptyPage (total?: unknown): Page<unknown> {
  return toPage({ items: [], hasMore: false, total: total as number | undefined })
}

/** The page in the answer of `requestPage`, with the rows as the server gave them. */
export function readPage (endpoint: Endpoint, request: DialectRequest, exchange: Exchange | null): Page<unknown> {
  if (!exchange) return emptyPage(0)
  const { call, reply } = exchange
  if (!isSuccess(reply)) return emptyPage(endpoint.dialect.totalPastEnd?.(reply))
  if (!hasContent(reply)) return emptyPage(isFirstPage(request) ? 0 : undefined)

  const asked = { ...forDialect(request, endpoint), params: ownParams(endpoint, request.params) }
  const { link, linkBase, ...read } = endpoint.dialect.read(reply, asked)
  const page = toPage(read as Page<unknown>)
  checkSize(page, request, endpoint)
  if (isGiven(page.after)) page.after = { token: page.after }

  if (link) return { ...page, next: { link: readLink(link, linkBase, call, reply.sentTo) } }
  if (isGiven(page.next)) return { ...page, next: { token: page.next } }
  if (call.link) return { ...page, next: null }
  const tellsEnd = [page.next, page.total, page.hasMore].some(word => word !== undefined)
  return tellsEnd ? page : probeForCap(page, request)
}
