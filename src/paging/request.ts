import { unexpected } from '../source/errors.ts'
import { checkFilters } from '../source/filter.ts'
import { loadPage, statesMore } from '../source/page.ts'
import {
  copyOfQuery, type LoadEvent, type Page, type PageRequest, type Query, type Source, toSourceObject,
} from '../source/source.ts'

/** Which rows of a query to ask for. */
export type PageAddress = Pick<PageRequest, 'offset' | 'limit' | 'page' | 'cursor'>

/** A page as the pagers see it: a list that reaches the source's `maxOffset` ends there. */
export interface Answer<T> extends Page<T> {
  maxOffset?: number
  /** The list ends with this page only because of `maxOffset`. */
  isCapped?: boolean
  /** What was really asked and answered. */
  event?: LoadEvent<T>
}

export interface Asking<T> {
  source: Source<T>
  query: Query
  signal: AbortSignal
  /** Whether to follow a page's `after` past `maxOffset`. The answer then has it as its `next`. */
  readsOn?: boolean
}

/** A cursor that came as a page's `after`, and so is not bound by `maxOffset`. */
class OpenCursor {
  constructor (readonly value: unknown) {}
}

function checkCount (name: string, value: number): void {
  if (!Number.isInteger(value) || value < 1) throw unexpected(`${name} must be a whole number from 1`, value)
}

/**
 * A request for the rows of an address that lie before `maxOffset`. Its offset stays a multiple of its limit, so that a
 * server that counts pages gives the same rows as one that counts rows. It may therefore start earlier.
 */
function shorten (address: PageAddress, maxOffset: number): PageAddress {
  let limit = maxOffset - address.offset
  if (address.cursor !== undefined) return { ...address, limit }
  while (maxOffset % limit !== 0) limit++
  return { offset: maxOffset - limit, limit, page: maxOffset / limit, cursor: undefined }
}

async function send<T> ({ source, query, signal }: Asking<T>, address: PageAddress): Promise<LoadEvent<T>> {
  checkFilters(query.filters ?? [])
  const request: PageRequest = { ...address, ...copyOfQuery(query), signal }
  return { ...await loadPage(source, request), request }
}

/** Every request for a page is made here. */
export async function requestPage<T> (asking: Asking<T>, address: PageAddress): Promise<Answer<T>> {
  const { offset, limit, cursor } = address
  const maxOffset = toSourceObject(asking.source)?.maxOffset ?? Infinity
  checkCount('The page size', limit)
  if (maxOffset !== Infinity) checkCount('A source\'s maxOffset', maxOffset)

  let sent = address
  if (cursor instanceof OpenCursor) sent = { ...address, cursor: cursor.value }
  else if (offset >= maxOffset) return { items: [], hasMore: false, maxOffset, isCapped: true }
  else if (offset + limit > maxOffset) sent = shorten(address, maxOffset)

  const event = await send(asking, sent)
  const { total, next, hasMore, after } = event
  const answer: Answer<T> = { items: event.items.slice(offset - sent.offset), total, next, hasMore, maxOffset, event }
  const goesOn = statesMore(event, sent.offset) ?? event.items.length >= sent.limit
  const leadsPastCap = asking.readsOn && after !== undefined && next === undefined
  if (leadsPastCap) return { ...answer, next: goesOn ? new OpenCursor(after) : null }
  const isCapped = goesOn && offset + answer.items.length >= maxOffset
  return isCapped ? { ...answer, hasMore: false, isCapped } : answer
}

export const ignoresPaging = (): Error =>
  new Error('The source repeats a page. Check that the server reads the offset, page or cursor that it is sent.')

/** The first id that comes twice. Within one answer, rows that move cannot explain that. */
export function findRepeatedId (ids: readonly unknown[]): unknown {
  const seen = new Set<unknown>()
  for (const id of ids) {
    if (id !== undefined && seen.has(id)) return id
    seen.add(id)
  }
  return undefined
}

/** Whether an answer places its rows by a total, so that its length tells the server's page size. */
export function isCounted ({ items, total, next }: Page<unknown>): boolean {
  return total !== undefined && next === undefined && (items.length > 0 || total === 0)
}

/** The size of the server's pages, which may be its own, by its first answer. */
export function pageSizeOf (first: Page<unknown>, asked: number): number {
  const { items: { length }, total = 0, hasMore } = first
  const isCutShort = length < total && hasMore !== false
  return isCounted(first) && (isCutShort || length > asked) ? length : asked
}
