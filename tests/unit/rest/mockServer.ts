import { text } from 'node:stream/consumers'
import axios from 'axios'
import { expect, onTestFinished } from 'vitest'
import { restSource } from 'vuetify-infinite/rest'
import { listen } from '../../servers/support/process.ts'
import { requestFor, resolveIds } from '../../servers/support/read.ts'

export const numbered = count => Array.from({ length: count }, (_, index) => ({ id: index + 1 }))

/**
 * A loopback server for one test. `answer` gets `{ method, url, path, query, headers, json, count, socket }` and
 * returns `{ status, headers, body }`, or nothing to leave the request hanging.
 */
export async function serve (answer) {
  const requests = []
  const server = await listen(async (request, response) => {
    const { method, url, headers, socket } = request
    const json = method === 'POST' ? JSON.parse(await text(request)) : undefined
    const query = new URLSearchParams(url.split('?')[1])
    requests.push({ method, url, path: url.split('?')[0], query, headers, json, socket, count: requests.length + 1 })
    const reply = answer(requests.at(-1))
    if (!reply) return
    response.writeHead(reply.status ?? 200, reply.headers)
    response.end(typeof reply.body === 'string' ? reply.body : JSON.stringify(reply.body ?? {}))
  })
  onTestFinished(server.stop)
  return { url: server.url, requests, api: axios.create({ baseURL: server.url }) }
}

/**
 * The request that a dialect makes for a page or, given `ids`, for their rows. `url` is the source's, `source` its other
 * options, and `setUp` changes the axios instance.
 */
export async function sent (dialect, { ids, url = '/rows', source: options, setUp, ...request } = {}) {
  const { api, requests } = await serve(() => ({ status: 400 }))
  setUp?.(api)
  const source = restSource(url, { axios: api, dialect, ...options })
  await expect(ids ? resolveIds(source, ids, request.params) : source.load(requestFor(request))).rejects.toThrow('400')
  return requests[0]
}

/** The answer of JSON Placeholder over these rows. */
export function slice (rows, { query }, { cap = Infinity, counted = true } = {}) {
  const matches = query.has('id') ? rows.filter(row => query.getAll('id').includes(String(row.id))) : rows
  const start = Number(query.get('_start'))
  const body = matches.slice(start, start + Math.min(cap, Number(query.get('_limit'))))
  return { body, headers: counted ? { 'X-Total-Count': matches.length } : {} }
}
