import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { restSource } from 'vuetify-infinite/rest'
import { parseKeepingDigits } from '../../../src/rest/transport/bigIntegers.ts'
import { readList, resolveIds } from '../../servers/support/read.ts'
import { serve } from './mockServer.ts'

const ids = ['1234567890123456701', '1234567890123456702', '1234567890123456703']
const answer = () => ({ body: `[${ids.map(id => `{"id":${id}}`)}]`, headers: { 'X-Total-Count': 3 } })

test.each([
  ['as it comes', () => {}],
  ['with the fetch adapter', api => api.defaults.adapter = 'fetch'],
  ['that asks for JSON', api => api.defaults.responseType = 'json'],
  ['that unwraps its responses', api => api.interceptors.response.use(response => response.data)],
])('ids that differ in their 19th digit stay apart, through an instance %s', async (_, setUp) => {
  const { api, requests } = await serve(answer)
  setUp(api)
  const source = restSource('/rows', { axios: api })
  expect((await readList(source)).rows).toEqual(ids.map(id => ({ id })))
  await resolveIds(source, ids)
  expect(requests.at(-1).query.getAll('id')).toEqual(ids)
})

test('an app that parses big integers itself keeps its own', async () => {
  const { api } = await serve(answer)
  api.defaults.transformResponse = text => text.match(/\d+/g).map(BigInt)
  expect((await readList(restSource('/rows', { axios: api }))).rows).toEqual(ids.map(BigInt))
})

test.each([
  ['[9007199254740991, 9007199254740992, -9007199254740993]', [9007199254740991, '9007199254740992', '-9007199254740993']],
  ['{"a" :\n 12345678901234567890}', { a: '12345678901234567890' }],
  ['[0.12345678901234567890, 1e300, 12345678901234567890.5, 10000000000000001]', [0.12345678901234568, 1e300, 12345678901234567000, '10000000000000001']],
])('only integers that a number would change become text in %s', (json, expected) => {
  expect(parseKeepingDigits(json, JSON.parse)).toEqual(expected)
})

test('texts and keys stay as they are, whatever quotes and digits they hold', () => {
  const text = fc.string({ unit: fc.constantFrom('"', '\\', ':', ',', '[', ' ', '12345678901234567890') })
  const record = fc.dictionary(text, text, { noNullPrototype: true })
  fc.assert(fc.property(record, fc.bigInt({ min: 2n ** 53n, max: 2n ** 80n }), (texts, big) => {
    expect(parseKeepingDigits(`[${JSON.stringify(texts)},${big}]`, JSON.parse)).toEqual([texts, String(big)])
  }))
})

test.each(['[{"id":1,"at":1711839600000}]', '[{"id":"1234567890123456701"}]'])('%s is parsed once', json => {
  const parse = vi.fn(JSON.parse)
  parseKeepingDigits(json, parse)
  expect(parse).toHaveBeenCalledTimes(1)
})
