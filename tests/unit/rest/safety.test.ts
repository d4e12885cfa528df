import axios from 'axios'
import { describe, expect, test } from 'vitest'
import { django, jsonApi, linkHeader, odata, restSource } from 'vuetify-infinite/rest'
import { readList, requestFor } from '../../servers/support/read.ts'
import { numbered, serve, slice } from './mockServer.ts'

const rows = numbered(60)

describe('the app\'s axios instance', () => {
  test('gives its base URL, headers, params and interceptors to every request', async () => {
    const { url, requests } = await serve(request => slice(rows, request))
    const api = axios.create({ baseURL: `${url}/api`, headers: { 'X-App': 'a' }, params: { key: 'k' } })
    api.interceptors.request.use(config => {
      config.headers.Authorization = 'Bearer t'
      config.params.lang = 'de'
      return config
    })
    await readList(restSource('/posts', { axios: api }))
    expect(requests.map(({ path, headers, query }) => [path, headers['x-app'], headers.authorization, query.get('key'), query.get('lang')]))
      .toEqual(Array(3).fill(['/api/posts', 'a', 'Bearer t', 'k', 'de']))
  })

  test('may unwrap its responses, and the count header is still read', async () => {
    const { api } = await serve(request => ({ ...slice(rows, request), body: { payload: slice(rows, request).body } }))
    api.interceptors.response.use(response => response.data.payload)
    expect(await restSource('/posts', { axios: api }).load(requestFor())).toMatchObject({ items: rows.slice(0, 25), total: 60 })
  })

  test('may renew a token and ask again', async () => {
    const { api } = await serve(request => request.headers.authorization === 'new' ? slice(rows, request) : { status: 401 })
    api.interceptors.response.use(response => response.data, ({ config }) => api({ ...config, headers: { Authorization: 'new' } }))
    expect((await readList(restSource('/posts', { axios: api }))).rows).toEqual(rows)
  })

  test.each([
    ['replace an error', api => api.interceptors.response.use(null, () => Promise.reject(new Error('Oops'))), 'Oops'],
    ['swallow an error', api => api.interceptors.response.use(null, () => {}), 'status code 503'],
    ['accept every status', api => api.defaults.validateStatus = () => true, 'status code 503'],
  ])('may %s, and a 503 is still tried again and then shown', async (_, setUp, message) => {
    const { api, requests } = await serve(() => ({ status: 503, body: [] }))
    setUp(api)
    await expect(readList(restSource('/posts', { axios: api, retryDelay: 1 }))).rejects.toThrow(message)
    expect(requests).toHaveLength(3)
  })

  test.each([
    ['replace', () => Promise.reject(new Error('Oops'))],
    ['swallow', () => {}],
  ])('may %s errors, and a dropped connection is still tried again', async (_, onError) => {
    const { api } = await serve(request => request.count <= 2 ? void request.socket.destroy() : slice(rows, request))
    api.interceptors.response.use(null, onError)
    expect((await readList(restSource('/posts', { axios: api, retryDelay: 1 }))).rows).toEqual(rows)
  })

  test('may refuse a successful answer, which is not asked for again', async () => {
    const { api, requests } = await serve(() => ({ body: { code: 17 } }))
    api.interceptors.response.use(({ data }) => Promise.reject(new Error(`Code ${data.code}`)))
    await expect(readList(restSource('/posts', { axios: api }))).rejects.toThrow('Code 17')
    expect(requests).toHaveLength(1)
  })
})

describe.each([
  ['django', django(), (items, next) => ({ body: { results: items, next } })],
  ['jsonApi', jsonApi(), (items, next) => ({ body: { data: items, links: { next: next && { href: next } } } })],
  ['odata', odata({ names: { offset: null } }), (items, next) => ({ body: { value: items, '@odata.nextLink': next } })],
  ['linkHeader', linkHeader(), (items, next) => ({ body: items, headers: next ? { Link: `<${next}>; rel="next"` } : {} })],
])('a next link in %s', (_, dialect, answer) => {
  /** Reads a list of two pages. OTHER in the link stands for the host of a second server, and OWN for the first. */
  async function follow (link) {
    const other = await serve(() => answer([]))
    const own = await serve(({ count, headers }) => count > 1
      ? answer([{ id: 2 }])
      : answer([{ id: 1 }], link.replace('OTHER', new URL(other.url).host).replace('OWN', headers.host)))
    const api = axios.create({ baseURL: `${own.url}/api`, headers: { Authorization: 'secret' }, params: { key: 'k' } })
    const outcome = await readList(restSource('/users/', { axios: api, dialect })).then(pager => pager.rows, error => error.message)
    expect(other.requests).toEqual([])
    return { outcome, url: own.requests[1]?.url, authorization: own.requests[1]?.headers.authorization }
  }

  test.each([
    ['http://OWN/api/users/?c=a%2Cb+c&key=k', '/api/users/?c=a%2Cb+c&key=k'],
    ['?c=1', '/api/users/?c=1&key=k'],
    ['/api/users/?c=1', '/api/users/?c=1&key=k'],
    ['../pages/2?c=1,2', '/api/pages/2?c=1,2&key=k'],
    ['/after/1/api/users/', '/after/1/api/users/?key=k'],
    ['https://OWN/api/users/?c=1', '/api/users/?c=1&key=k'],
    ['http://OWN/users/?c=1', '/api/users/?c=1&key=k'],
    ['http://OTHER/api/users/?c=1', '/api/users/?c=1&key=k'],
    ['http://OTHER/inner/api/users/?c=1', '/api/users/?c=1&key=k'],
    ['//OTHER/elsewhere?c=1', '/elsewhere?c=1&key=k'],
    ['\\\\OTHER\\elsewhere', '/elsewhere?key=k'],
    ['http://OWN@OTHER/elsewhere', '/elsewhere?key=k'],
    ['http://OWN//OTHER/elsewhere', expect.stringMatching(/^\/127.*\/elsewhere/)],
  ])('%s is asked of the app\'s own server, with its credentials', async (link, url) => {
    expect(await follow(link)).toEqual({ outcome: [{ id: 1 }, { id: 2 }], url, authorization: 'secret' })
  })

  test.each(['x:@OTHER/elsewhere', 'http://['])('%s is an error', async link => {
    expect((await follow(link)).outcome).toMatch('The link to the next page must be a URL')
  })
})

test('a next link that leads back to its own page is an error after a few requests', async () => {
  const { api, requests } = await serve(() => ({ body: { results: rows, next: '?cursor=same' } }))
  await expect(readList(restSource('/users/', { axios: api, dialect: django() }))).rejects.toThrow('repeats a page')
  expect(requests).toHaveLength(2)
})
