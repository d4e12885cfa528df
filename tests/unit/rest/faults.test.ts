import { getEventListeners } from 'node:events'
import axios, { AxiosError } from 'axios'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { django, restSource } from 'vuetify-infinite/rest'
import { seededRandom } from '../../../mocks/random.ts'
import { openList, openTable, readList, requestFor, resolveIds } from '../../servers/support/read.ts'
import { numbered, serve, slice } from './mockServer.ts'

const rows = numbered(60)
const quick = (api, options) => restSource('/posts', { axios: api, retryDelay: 1, ...options })
const cutOff = ({ socket }) => void socket.destroy()
const cutShort = ({ socket }) => void socket.end('HTTP/1.1 200 OK\r\nContent-Length: 500\r\n\r\n[{"id":')

describe('a fault that may pass', () => {
  test.each([
    ['500', () => ({ status: 500 })],
    ['502 with an HTML page', () => ({ status: 502, body: '<h1>Bad gateway</h1>' })],
    ['429', () => ({ status: 429 })],
    ['a broken connection', cutOff],
    ['an answer that breaks off', cutShort],
  ])('goes unnoticed when it comes twice: %s', async (_, fault) => {
    const { api, requests } = await serve(request => request.count <= 2 ? fault(request) : slice(rows, request))
    expect((await quick(api).load(requestFor())).items).toEqual(rows.slice(0, 25))
    expect(requests).toHaveLength(3)
  })

  test.each([[undefined, 3], [0, 1], [4, 5]])('and does not, with retries: %s, costs %i requests', async (retries, count) => {
    const { api, requests } = await serve(() => ({ status: 500, body: { reason: 'down' } }))
    await expect(quick(api, { retries }).load(requestFor())).rejects.toMatchObject({ response: { data: { reason: 'down' } } })
    expect(requests).toHaveLength(count)
  })
})

test.each([400, 401, 403, 404, 422])('a %i shows at once', async status => {
  const { api, requests } = await serve(() => ({ status }))
  await expect(quick(api).load(requestFor())).rejects.toThrow(`status code ${status}`)
  expect(requests).toHaveLength(1)
})

describe('the pause before another try', () => {
  afterEach(() => vi.useRealTimers().unstubAllEnvs())

  /** Starts a load that always fails, on a clock that the test moves. `times` are those of its requests. */
  function failWith (status, headers, request) {
    vi.useFakeTimers({ now: 0 })
    const times = []
    const adapter = async config => {
      times.push(Date.now())
      throw new AxiosError('Refused', undefined, config, {}, { status, headers, config })
    }
    const outcome = restSource('/posts', { axios: axios.create({ adapter }) }).load(requestFor(request)).catch(error => error)
    return { times, outcome }
  }

  test('doubles', async () => {
    const { times } = failWith(500, {})
    await vi.runAllTimersAsync()
    expect(Math.abs(times[1] - 300)).toBeLessThanOrEqual(75)
    expect(Math.abs(times[2] - times[1] - 600)).toBeLessThanOrEqual(150)
  })

  test.each([
    [429, { 'Retry-After': '7' }],
    [503, { 'Retry-After': '7' }],
    [503, { 'Retry-After': 'Thu, 01 Jan 1970 00:00:07 GMT' }],
    [503, { 'Retry-After': 'Thursday, 01-Jan-70 00:00:07 GMT' }],
    [503, { 'Retry-After': 'Thu Jan  1 00:00:07 1970' }],
    [503, { 'Retry-After': 'Saturday, 01-Jan-55 00:00:07 GMT', Date: 'Sat Jan  1 00:00:00 1955' }],
    [429, { 'Retry-After': 'Sat, 01 Jan 2000 00:00:07 GMT', Date: 'Sat, 01 Jan 2000 00:00:00 GMT' }],
  ])('is what a %i asks for with %j', async (status, headers) => {
    vi.stubEnv('TZ', 'Pacific/Auckland')
    const { times } = failWith(status, headers)
    await vi.runAllTimersAsync()
    expect(times.slice(0, 2)).toEqual([0, 7000])
  })

  test('is the usual one when Retry-After makes no sense', async () => {
    const { times } = failWith(429, { 'Retry-After': 'soon' })
    await vi.runAllTimersAsync()
    expect(Math.abs(times[1] - 300)).toBeLessThanOrEqual(75)
  })

  test('gives way to Retry when the server asks for more than half a minute', async () => {
    const { times, outcome } = failWith(429, { 'Retry-After': '3600' })
    expect((await outcome).message).toBe('Refused')
    expect(times).toEqual([0])
  })

  test('ends with an abort, and leaves no timer or listener', async () => {
    const controller = new AbortController()
    const { times, outcome } = failWith(503, { 'Retry-After': '7' }, { signal: controller.signal })
    await vi.advanceTimersByTimeAsync(8000)
    controller.abort()
    expect((await outcome).name).toBe('AbortError')
    expect([times.length, vi.getTimerCount(), getEventListeners(controller.signal, 'abort').length]).toEqual([2, 0, 0])
  })
})

test.each(['option', 'instance'])('a request that hangs times out into Retry, by the %s', async setting => {
  let hangs = true
  const { api } = await serve(request => hangs ? undefined : slice(rows, request))
  if (setting === 'instance') api.defaults.timeout = 50
  let source = quick(api, { timeout: setting === 'option' ? 50 : undefined })
  const pager = openList(request => source.load(request))
  await pager.loadMore()
  expect(pager.error.message).toBe('The server did not answer within 50 ms.')

  hangs = false
  source = quick(api, { timeout: 0 })
  await pager.retry()
  expect(pager.rows).toEqual(rows.slice(0, 25))
})

test('an abort closes the connection and shows no error', async () => {
  const { api, requests } = await serve(() => {})
  const pager = openList(quick(api))
  const loading = pager.loadMore()
  await expect.poll(() => requests.length).toBe(1)
  pager.abort()
  await loading
  await expect.poll(() => requests[0].socket.destroyed).toBe(true)
  expect([pager.error, requests.length]).toEqual([undefined, 1])
})

describe('a malformed answer is an error that says what came', () => {
  test.each([
    [{ body: '<!doctype html><form>Log in</form>' }, /^Expected JSON from http:[^?]*\/posts, but got HTML\. .* logged in\.$/],
    [{ status: 200, body: '' }, 'but got the text ""'],
    [{ body: { data: [], meta: {} } }, 'expects an array of rows in the answer, but got an object with the keys [data, meta]'],
    [{ body: [], headers: { 'X-Total-Count': 'many' } }, 'The total must be a whole number, but got the text "many"'],
    [{ body: numbered(10_001) }, 'The server sent 10001 rows for a page of 25, and `maxRows` is 10000'],
  ])('%#', async (answer, message) => {
    const { api, requests } = await serve(() => answer)
    await expect(readList(quick(api))).rejects.toThrow(message)
    expect(requests).toHaveLength(1)
  })
})

test('a 204 is an empty list, ends a longer one, and has no preset value', async () => {
  const { api } = await serve(request => request.query.get('full') && request.query.get('_start') === '0'
    ? { body: rows.slice(0, 25) }
    : { status: 204, body: '' })
  expect(await readList(quick(api))).toMatchObject({ rows: [], total: 0 })
  expect(await readList(quick(api), { params: { full: true } })).toMatchObject({ rows: rows.slice(0, 25), total: 25 })
  expect(await resolveIds(quick(api, { dialect: django() }), [1])).toEqual([])
})

test('an answer far larger than asked for shows whole, up to maxRows', async () => {
  const { api } = await serve(() => ({ body: numbered(20_000), headers: { 'X-Total-Count': 20_000 } }))
  expect(await openTable(quick(api, { maxRows: 20_000 })).view(19_998, 20_010)).toEqual([{ id: 19_999 }, { id: 20_000 }])
})

test('a 404 for the first page is a wrong URL, not an empty list', async () => {
  const { api } = await serve(() => ({ status: 404, body: { detail: 'Not found.' } }))
  await expect(readList(quick(api, { dialect: django() }))).rejects.toThrow('404')
})

test('a list ends without an error when its last page is deleted while it is read', async () => {
  const first = { body: { count: 26, next: '?page=2', results: rows.slice(0, 25) } }
  const { api } = await serve(({ query }) => query.get('page') === '1' ? first : { status: 404, body: { detail: 'Invalid page.' } })
  const pager = await readList(quick(api, { dialect: django() }))
  expect([pager.rows.length, pager.total]).toEqual([25, 25])
})

describe.each([1, 2, 3])('under random faults with seed %i', seed => {
  const many = numbered(1000)
  const faults = [
    cutOff, cutShort, () => {}, () => ({ status: 500 }), () => ({ status: 403 }), () => ({ body: '<p>Log in' }),
    () => ({ status: 429, headers: { 'Retry-After': '0' } }),
  ]
  async function flakySource (options) {
    const random = seededRandom(seed)
    const { api } = await serve(request => (faults[Math.floor(random() * 16)] ?? (() => slice(many, request, options)))(request))
    return quick(api, { timeout: 100 })
  }

  test.each([true, false])('a user who presses Retry reads every row once, in order (count header: %s)', async counted => {
    const pager = openList(await flakySource({ cap: 20, counted }))
    let errors = 0
    for (let presses = 0; pager.hasMore && presses < 1000; presses++) {
      await (pager.error ? pager.retry() : pager.loadMore())
      if (pager.error) errors++
    }
    expect(pager.rows).toEqual(many)
    expect(errors).toBeGreaterThan(0)
  })

  test('a table that jumps about shows every row in its place', async () => {
    const { pager, view } = openTable(await flakySource({ cap: 20 }))
    const viewWithRetry = (start, presses = 50) => view(start, start + 50).catch(error => {
      if (!presses) throw error
      pager.retry()
      return viewWithRetry(start, presses - 1)
    })
    for (let step = 0; step < 20; step++) {
      const start = step * 7 % 20 * 50
      expect(await viewWithRetry(start)).toEqual(many.slice(start, start + 50))
    }
  })
})
