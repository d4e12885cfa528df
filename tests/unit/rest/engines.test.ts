import { describe, expect, test } from 'vitest'
import { elasticsearch, meilisearch, restSource } from 'vuetify-infinite/rest'
import { readAll } from '../../../src/paging/readAll.ts'
import { where } from '../../servers/support/filtering.ts'
import { readList, requestFor } from '../../servers/support/read.ts'
import { numbered, sent, serve } from './mockServer.ts'

// The real engines run in `npm run test:servers`. Here is what they cannot be made to do, and what `npm test` guards.

async function sourceOn (dialect, answer, options) {
  const { api } = await serve(answer)
  return restSource('/search', { axios: api, dialect, ...options })
}

describe('Elasticsearch', () => {
  const rows = numbered(70)
  const windowOf30 = total => ({ json: { from, size, search_after: [after] = [0] } }) => {
    if (from + size > 30) return { status: 400 }
    const hits = rows.slice(after + from, after + from + size).map(row => ({ _id: 'x', _source: row, sort: [row.id] }))
    return { body: { hits: { total, hits } } }
  }

  test.each([
    ['an exact total', { value: 70, relation: 'eq' }],
    ['a total that is a plain number', 70],
    ['a total that is only a lower bound', { value: 30, relation: 'gte' }],
    ['no total', undefined],
  ])('is listed and exported past its window with %s', async (_, total) => {
    const source = await sourceOn(elasticsearch(), windowOf30(total), { maxOffset: 30 })
    const query = { search: '', sortBy: [], params: {} }
    for (const pageSize of [7, 10, 30, 50]) {
      expect(await readList(source, { pageSize })).toMatchObject({ rows, total: 70 })
      expect(await readAll({ source, query, pageSize, idOf: row => row.id, signal: new AbortController().signal })).toEqual(rows)
    }
  })

  test('gets an exact count asked for, and the app\'s own sort before the unique field', async () => {
    const { json } = await sent(elasticsearch(), { offset: 50, params: { sort: { rank: 'desc' }, _source: ['name'] } })
    expect(json).toMatchObject({ from: 50, size: 25, track_total_hits: true, _source: ['name'], sort: [{ rank: 'desc' }, { _id: 'asc' }] })
  })

  test('gives a row its document\'s id when it has none of its own', async () => {
    const source = await sourceOn(elasticsearch(), () => ({ body: { hits: { total: 1, hits: [{ _id: 'a', _source: { n: 1 } }] } } }))
    expect((await readList(source)).rows).toEqual([{ id: 'a', n: 1 }])
  })

  test('shows an error, not some of the rows, when a search runs out of time', async () => {
    const source = await sourceOn(elasticsearch(), () => ({ body: { timed_out: true, hits: { total: 0, hits: [] } } }))
    await expect(readList(source)).rejects.toThrow('ran out of time')
  })

  test('says what to set when the server will not sort by _id', async () => {
    const error = { root_cause: [{ reason: 'Fielddata access on the _id field is disallowed.' }] }
    await expect(readList(await sourceOn(elasticsearch(), () => ({ status: 400, body: { error } })))).rejects.toThrow('`names.ids`')
  })

  test('refuses a parameter in the URL that would override the body', async () => {
    const { api } = await serve(() => ({}))
    await expect(readList(restSource('/_search?q=a', { axios: api, dialect: elasticsearch() }))).rejects.toThrow('"q" in the URL')
  })
})

describe('Meilisearch', () => {
  test.each([[999, 999, undefined], [1000, undefined, true]])('with %i hits has the total %s', async (totalHits, total, hasMore) => {
    const source = await sourceOn(meilisearch(), () => ({ body: { hits: numbered(25), totalHits } }))
    expect(await source.load(requestFor())).toMatchObject({ total, hasMore })
  })

  test('gets contains for a column that lists it, for a server that has it', async () => {
    const dialect = meilisearch({ filter: 'shop = 1', columns: { name: { operators: ['contains'] } } })
    const { json } = await sent(dialect, { filters: [where('name', 'contains', 'a"b')] })
    expect(json.filter).toEqual(['shop = 1', String.raw`"name" CONTAINS "a\"b"`])
  })
})
