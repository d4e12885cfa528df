import * as jsonServer1 from 'json-server1/lib/app.js'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { defineDialect, jsonServer, linkHeader, restSource } from 'vuetify-infinite/rest'
import { describeConformance } from './support/conformance.ts'
import { describeFiltering, hasEmptyText, hasOperator, nullFailsInequality, passesLocally } from './support/filtering.ts'
import { listenJsonServer1, startJsonServer } from './support/startJsonServer.ts'
import { places } from './support/places.ts'
import { resolveIds } from './support/read.ts'
import { specimens } from './support/specimens.ts'

let v0
let v1
beforeAll(async () => {
  v0 = await startJsonServer({ places, specimens })
  v1 = await listenJsonServer1(jsonServer1, { places, specimens })
})
afterAll(() => Promise.all([v0?.stop(), v1?.stop()]))

describeConformance('jsonPlaceholder on json-server 0.17', () => restSource(`${v0.url}/places`))

describeConformance('linkHeader on json-server 0.17', () => restSource(`${v0.url}/places`, {
  dialect: linkHeader({ names: { page: '_page', limit: '_limit', sort: '_sort', order: '_order' } }),
}), { paging: 'numbered' })

describeConformance('jsonServer on json-server 1.0.0-beta.3', () => restSource(`${v1.url}/places`, {
  dialect: jsonServer(),
}), { searches: false })

describeConformance('defineDialect with a page count on json-server 1.0.0-beta.3', () => restSource(`${v1.url}/places`, {
  dialect: defineDialect({ names: { page: '_page', limit: '_per_page', sort: '_sort' }, items: 'data', totalPages: 'pages', row: true }),
}), { searches: false, total: false, paging: 'cursor' })

test('json-server 0.17 finds every row of a long list of ids', async () => {
  expect(await resolveIds(restSource(`${v0.url}/places`), places.map(place => place.id))).toEqual(places)
})

describeFiltering('json-server 0.17', () => restSource(`${v0.url}/specimens`), {
  lacks: hasOperator('empty'),
  ownRule: nullFailsInequality,
})

const isBound = hasOperator('lt', 'lte', 'gt', 'gte')

describeFiltering('json-server 1.0.0-beta.3', () => restSource(`${v1.url}/specimens`, { dialect: jsonServer() }), {
  lacks: hasOperator('in', 'nin', 'contains', 'startsWith', 'empty', 'notEmpty'),
  refuses: hasEmptyText,
  ownRule (filter, cell) {
    // It has bounds for numbers only, cuts the fraction off a filter's number, and takes a null for equal to anything.
    if (isBound(filter) && typeof cell !== 'number') return false
    if (cell === null) return true
    return typeof cell === 'number' ? passesLocally({ ...filter, value: Math.trunc(filter.value) }, cell) : undefined
  },
})
