import { getResponse } from 'msw'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { createMockApi, placeholderData } from '../../mocks/index.ts'
import { startJsonServer } from './support/startJsonServer.ts'

const data = () => ({
  ...placeholderData(),
  odd: [
    { id: 1, name: 'Ünï & <b>50%</b> +1 #x', size: 0, tags: ['a', 'deep'], on: true },
    { id: 2, name: null, size: 10, on: false },
    { id: 3, name: 'apple', size: 9 },
    { id: 4, name: 'Zebra', size: -1 },
  ],
})

let real
let handlers
beforeAll(async () => {
  real = await startJsonServer(data())
  handlers = createMockApi({ baseUrl: real.url, collections: data() }).handlers
})
afterAll(() => real.stop())

async function expectSameAnswer (path, init) {
  const summary = async response =>
    ({ status: response.status, total: response.headers.get('x-total-count'), body: await response.json() })
  const request = () => new Request(real.url + path, init)
  expect(await summary(await getResponse(handlers, request()))).toEqual(await summary(await fetch(request())))
}

test.each([
  '/posts',
  '/posts?_start=0&_limit=25',
  '/posts?_start=90&_limit=25',
  '/posts?_start=500&_limit=25',
  '/posts?_start=5',
  '/posts?_limit=3',
  '/posts?_limit=0',
  '/posts?_start=5&_end=9',
  '/posts?_page=2',
  '/posts?_page=3&_limit=7',
  '/posts?_page=0&_limit=7',
  '/posts?_page=99&_limit=7',
  '/posts?q=OTTER%20maps&_limit=10',
  '/posts?q=87&_limit=10',
  '/posts?q=&_limit=10',
  '/posts?q=nothing-has-this&_limit=10',
  '/posts?_sort=title&_start=10&_limit=10',
  '/posts?_sort=userId,title&_order=desc,asc&_limit=30',
  '/posts?_sort=userId&_order=DESC&_limit=30',
  '/posts?_sort=missing&_limit=5',
  '/posts?id=87&id=3&id=999',
  '/posts?id[]=87&id[]=3',
  `/posts?_limit=60&${Array.from({ length: 60 }, (_, index) => `id=${index + 20}`).join('&')}`,
  '/posts?userId=3&q=river&_limit=5',
  '/posts?id_gte=9&id_lte=12&id_ne=10',
  '/posts?title_like=^wild',
  '/posts?unknown=1&_limit=2',
  '/posts/87',
  '/posts/999',
  '/comments?postId=7',
  '/users?company.name=Forest%20Works',
  '/users?q=forest&_sort=company.name',
  `/odd?q=${encodeURIComponent('ünï & <b>50%</b> +1 #')}`,
  '/odd?q=deep',
  '/odd?q=0',
  '/odd?q=false',
  '/odd?size=0',
  '/odd?on=false',
  '/odd?name_ne=apple',
  '/odd?_sort=name',
  '/odd?_sort=size&_order=desc',
])('the mock answers GET %s as json-server does', path => expectSameAnswer(path))

test('the mock creates a row as json-server does, and lists it afterwards', async () => {
  const headers = { 'Content-Type': 'application/json' }
  await expectSameAnswer('/posts', { method: 'POST', headers, body: JSON.stringify({ title: 'Brand new' }) })
  await expectSameAnswer('/posts?q=brand&_limit=5')
})
