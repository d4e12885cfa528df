import { statesMore } from '../source/page.ts'
import type { ResolveContext } from '../source/source.ts'
import { toId, withoutProxy } from '../source/valueKey.ts'
import { type Answer, NO_ROWS } from './dialect.ts'
import type { Endpoint } from './endpoint.ts'
import { readPage, requestPage } from './load.ts'
import { ownParams, rowCall } from './request/call.ts'
import { mergeParams } from './request/params.ts'
import { toQueryString } from './request/queryString.ts'
import { rowUrl } from './request/url.ts'
import { send } from './transport/send.ts'
import { hasContent, isGone, isSuccess } from './transport/status.ts'

/** Characters of a URL that ids may take up. Servers and proxies start to refuse URLs at about 2,000. */
const MAX_FILTER_LENGTH = 1500
const MAX_PARALLEL_REQUESTS = 6

type Lookup = () => Promise<unknown[]>

function toBatches (ids: unknown[], fits: (batch: unknown[]) => boolean): unknown[][] {
  const batches: unknown[][] = []
  for (const id of ids) {
    const last = batches.at(-1)
    if (last && fits([...last, id])) last.push(id)
    else batches.push([id])
  }
  return batches
}

/**
 * Reads a list narrowed to some ids. The server's cap may spread it over pages, but it has no more rows than ids.
 * Undefined when the server refuses one of them.
 */
async function readBatch (endpoint: Endpoint, ids: unknown[], context: ResolveContext): Promise<unknown[] | undefined> {
  const refusesAnId = (answer: Answer): boolean => ids.some(id => endpoint.dialect.refusesId?.(answer, id))
  const rows: unknown[] = []
  for (let number = 1, cursor: unknown; ; number++) {
    const request = { ...context, search: '', sortBy: [], offset: rows.length, limit: ids.length, page: number, cursor }
    const exchange = await requestPage(endpoint, request, refusesAnId)
    const refusal = exchange && !isSuccess(exchange.reply) ? exchange.reply : undefined
    if (refusal && refusesAnId(refusal)) return undefined

    const page = readPage(endpoint, request, exchange)
    rows.push(...page.items)
    const hasMore = page.items.length > 0 && statesMore(page, request.offset)
    if (!hasMore || rows.length >= ids.length) return rows
    cursor = page.next
  }
}

/** One malformed id fails a whole request. Halving the batch finds it, and it is left out like any id without a row. */
async function lookUpBatch (endpoint: Endpoint, ids: unknown[], context: ResolveContext): Promise<unknown[]> {
  const narrowing = endpoint.dialect.filterByIds?.(ids, ownParams(endpoint, context.params)) ?? NO_ROWS
  if (narrowing === NO_ROWS) return []
  const rows = await readBatch(endpoint, ids, { ...context, params: mergeParams(context.params, narrowing) })
  if (rows || ids.length === 1) return rows ?? []

  const middle = Math.ceil(ids.length / 2)
  const first = await lookUpBatch(endpoint, ids.slice(0, middle), context)
  return [...first, ...await lookUpBatch(endpoint, ids.slice(middle), context)]
}

async function lookUpRow (endpoint: Endpoint, id: unknown, { params, signal }: ResolveContext): Promise<unknown[]> {
  const { dialect } = endpoint
  const path = rowUrl(endpoint.path, id)
  const exchange = await send({
    buildCall: () => path ? rowCall(endpoint, path, params) : null,
    signal,
    isExpected: answer => isGone(answer) || Boolean(dialect.refusesId?.(answer, id)),
  }, endpoint)
  const row = exchange && hasContent(exchange.reply) ? dialect.readRow?.(exchange.reply) : undefined
  return row === undefined || row === null ? [] : [row]
}

function planLookups (endpoint: Endpoint, ids: unknown[], context: ResolveContext): Lookup[] {
  const { filterByIds, maxIds = 100, body, listStyle } = endpoint.dialect
  if (!filterByIds) return ids.map(id => () => lookUpRow(endpoint, id, context))

  const own = ownParams(endpoint, context.params)
  const lengthInUrl = (batch: unknown[]): number => body ? 0 : toQueryString(filterByIds(batch, own), listStyle).length
  const batches = toBatches(ids, batch => batch.length <= maxIds && lengthInUrl(batch) <= MAX_FILTER_LENGTH)
  return batches.map(batch => () => lookUpBatch(endpoint, batch, context))
}

/** Finds the rows that have these ids, with the rows as the server gave them. An id that has none is left out. */
export async function resolve (endpoint: Endpoint, values: unknown[], context: ResolveContext): Promise<unknown[]> {
  const ids = [...new Map(values.map(value => [toId(value), withoutProxy(value)])).values()]
    .filter(id => id !== undefined && id !== null)
  const lookups = planLookups(endpoint, ids, context)
  const rows: unknown[] = []
  while (lookups.length) {
    const found = await Promise.all(lookups.splice(0, MAX_PARALLEL_REQUESTS).map(lookUp => lookUp()))
    rows.push(...found.flat())
  }
  return rows
}
