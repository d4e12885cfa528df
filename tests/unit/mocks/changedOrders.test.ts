import axios from 'axios'
import fc from 'fast-check'
import { setupServer } from 'msw/node'
import { expect, onTestFinished, test } from 'vitest'
import { arrayCollection } from '../../../mocks/collection.ts'
import { createMockApi, customers, orders } from '../../../mocks/index.ts'

const everything = { search: '', filters: [], sortBy: [] }

test('an order takes a PATCH, and names what it refuses', async () => {
  const baseUrl = 'http://localhost/api'
  const server = setupServer(...createMockApi({ baseUrl, collections: { orders } }).handlers)
  server.listen({ onUnhandledRequest: 'error' })
  onTestFinished(() => server.close())
  const api = axios.create({ baseURL: baseUrl, validateStatus: null })

  const { data } = await api.patch('/orders/9999999', { customerId: 7 })
  expect(data).toMatchObject({ id: 9_999_999, customer: customers()[6].name })
  expect((await api.get('/orders?_sort=id&_order=desc&_limit=2')).data[1]).toEqual(data)
  expect(await api.patch('/orders/1', { amount: null })).toMatchObject({ status: 422, data: { message: 'An order\'s "amount" must be a number.' } })
  expect((await api.patch('/orders/0', {})).status).toBe(404)
})

test('changed orders are sorted and filtered as an array of them would be', () => {
  const changes = fc.array(fc.record({ id: fc.integer({ min: 1, max: 60 }), quantity: fc.nat(25) }), { maxLength: 8 })
  const sorts = fc.uniqueArray(
    fc.record({ key: fc.constantFrom('quantity', 'status', 'id'), order: fc.constantFrom('asc', 'desc') }),
    { selector: sort => sort.key },
  )
  fc.assert(fc.property(changes, sorts, fc.nat(15), fc.nat(65), (list, sortBy, least, start) => {
    const computed = orders({ period: 12, cycles: 5 })
    const plain = arrayCollection(computed.list(everything).slice(0))
    for (const { id, quantity } of list) for (const collection of [computed, plain]) collection.update(String(id), { quantity })
    const query = { search: '', sortBy, filters: [{ field: 'quantity', operator: 'gte', values: [String(least)] }] }
    const [actual, expected] = [computed, plain].map(collection => collection.list(query))
    expect([actual.length, actual.slice(start, start + 7)]).toEqual([expected.length, expected.slice(start, start + 7)])
  }), { seed: 1, numRuns: 500 })
})
