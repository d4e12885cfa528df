import { statesMore } from '../source/page.ts'
import type { ResolveContext } from '../source/source.ts'
import type { Answer } from './dialect.ts'
import { getJson } from './http.ts'
import { type Endpoint, load } from './load.ts'
import { rowUrl, toQueryString } from './url.ts'

/** Characters of a URL that ids may take up. Servers and proxies start to refuse URLs at about 2,000. */
const MAX_FILTER_LENGTH = 1500
const MAX_PARALLEL_REQUESTS = 6

function toBatches (ids: unknown[], fits: (batch: unknown[]) => boolean): unknown[][] {
  const batches: unknown[][] = []
  for (const id of ids) {
    const last = batches.at(-1)
    if (last && fits([...last, id])) last.push(id)
    else batches.push([id])
  }
  return batches
}

/** Reads a list narrowed to some ids. The server's cap may spread it over pages, but it has no more rows than ids. */
async function readBatch (endpoint: Endpoint, ids: unknown[], { params, signal }: ResolveContext): Promise<unknown[]> {
  const query = { search: '', sortBy: [], params: { ...params, ...endpoint.dialect.filterByIds!(ids, params) } }
  const rows: unknown[] = []
  for (let page = 1, cursor: unknown; ; page++) {
    const offset = rows.length
    const answer = await load(endpoint, { ...query, offset, limit: ids.length, page, cursor, signal })
    rows.push(...answer.items)
    if (rows.length >= ids.length || !answer.items.length || !statesMore(answer, offset)) return rows
    cursor = answer.next
  }
}

async function readRow (endpoint: Endpoint, id: unknown, { params, signal }: ResolveContext): Promise<unknown[]> {
  const { path, dialect } = endpoint
  const url = rowUrl(path, id)
  const isAbsent = ({ status }: Answer): boolean => status === 404 || status === 410
  const reply = url && await getJson({ url, params, headers: dialect.headers, signal, isAbsent }, endpoint)
  const row = reply ? dialect.readRow!(reply) : undefined
  return row == null ? [] : [row]
}

/** Finds the rows that have these ids, with the rows as the server gave them. An id that has none is left out. */
export async function resolve (endpoint: Endpoint, values: unknown[], { params, signal }: ResolveContext): Promise<unknown[]> {
  const { filterByIds, maxIds = 100 } = endpoint.dialect
  const context = { params: { ...endpoint.params, ...params }, signal }
  const ids = [...new Set(values)].filter(id => id != null)
  const fits = (batch: unknown[]): boolean =>
    batch.length <= maxIds && toQueryString(filterByIds!(batch, context.params)).length <= MAX_FILTER_LENGTH
  const jobs = filterByIds
    ? toBatches(ids, fits).map(batch => () => readBatch(endpoint, batch, context))
    : ids.map(id => () => readRow(endpoint, id, context))

  const rows: unknown[] = []
  while (jobs.length) rows.push(...(await Promise.all(jobs.splice(0, MAX_PARALLEL_REQUESTS).map(job => job()))).flat())
  return rows
}
