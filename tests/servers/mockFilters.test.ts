import axios from 'axios'
import fc from 'fast-check'
import { getResponse } from 'msw'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { restSource } from 'vuetify-infinite/rest'
import { createMockApi, customers, orders } from '../../mocks/index.ts'
import { startJsonServer } from './support/startJsonServer.ts'

const computed = orders({ period: 40, cycles: 6 })
const stored = computed.list({ search: '', filters: [], sortBy: [] }).slice(0)
const odd = ['a,b', '50%', 'a.c', 'abc', '(x\\', '', null].map((name, id) => ({ id: id + 1, name, size: id ? id - 2 : null }))

let real
let handlers
beforeAll(async () => {
  real = await startJsonServer({ orders: stored, odd })
  handlers = createMockApi({ baseUrl: real.url, collections: { orders: computed, odd } }).handlers
})
afterAll(() => real.stop())

async function askMock (config) {
  const response = await getResponse(handlers, new Request(axios.getUri(config)))
  return { config, status: response.status, headers: Object.fromEntries(response.headers), data: await response.json() }
}

async function expectSameRows (path, query) {
  const request = { search: '', sortBy: [], params: {}, offset: 0, page: 1, limit: 30, ...query }
  const { signal } = new AbortController()
  const load = adapter => restSource(path, { axios: axios.create({ baseURL: real.url, adapter }) }).load({ ...request, signal })
  expect(await load(askMock)).toEqual(await load('http'))
}

const filter = (key, operators, values) =>
  fc.record({ key: fc.constant(key), operator: fc.constantFrom(...operators), value: values })
const BOUNDS = ['lt', 'lte', 'gt', 'gte']

test('the mock filters an array as json-server does', () => fc.assert(fc.asyncProperty(
  fc.array(fc.oneof(
    filter('name', ['eq', 'ne', 'contains', 'startsWith', 'notEmpty'], fc.constantFrom('a', 'A.', 'a,b', '%', '(x\\')),
    filter('size', ['eq', 'ne', ...BOUNDS], fc.integer({ min: -1, max: 3 })),
    filter('size', ['in', 'nin'], fc.subarray([-1, 0, 2])),
  ), { maxLength: 2 }),
  filters => expectSameRows('/odd', { filters }),
), { seed: 1 }))

test('computed orders are filtered by time, customer and amount as json-server filters the same rows', () => fc.assert(fc.asyncProperty(
  fc.record({
    filters: fc.array(fc.oneof(
      filter('placedAt', BOUNDS, fc.integer({ min: -5, max: 500 }).map(at => new Date(Date.UTC(2020, 0, 1) + at * 7500).toISOString())),
      filter('customerId', ['in', 'nin'], fc.uniqueArray(fc.nat(40))),
      filter('amount', BOUNDS, fc.nat(4000)),
    ), { maxLength: 3 }),
    sortBy: fc.subarray([{ key: 'status', order: 'asc' }, { key: 'placedAt', order: 'desc' }]),
    offset: fc.constantFrom(0, 30),
  }),
  query => expectSameRows('/orders', query),
), { seed: 1, numRuns: 200 }))

test('an order\'s customer is the one that has its id', () => {
  const { customerId, customer } = orders().find('1234567')
  expect(customers()[customerId - 1]).toEqual({ id: customerId, name: customer })
})
