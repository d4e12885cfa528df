import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { jsonServer, restSource } from 'vuetify-infinite/rest'
import { describeConformance } from '../support/conformance.ts'
import { describeFiltering, filteredIds, where } from '../support/filtering.ts'
import { listenJsonServer1 } from '../support/startJsonServer.ts'
import { places } from '../support/places.ts'
import { specimens } from '../support/specimens.ts'
import { installNpm } from './install.ts'

let server
beforeAll(async () => {
  // Not a dev dependency: it asks for Node 22, so every install on Node 20 would warn.
  const app = await import(join(installNpm('json-server@1.0.0-beta.15'), 'node_modules/json-server/lib/app.js'))
  server = await listenJsonServer1(app, { places: places.map(place => ({ ...place, id: String(place.id) })), specimens })
})
afterAll(() => server?.stop())

describeConformance(
  'jsonServer on json-server 1.0.0-beta.15',
  () => restSource(`${server.url}/places`, { dialect: jsonServer({ names: { search: 'name:contains' } }) }),
)

const filtered = (query, options) => restSource(`${server.url}/specimens${query}`, { dialect: jsonServer(options) })

describeFiltering('json-server 1.0.0-beta.15 with _where', () => filtered('', { where: true }))

const ownWhere = `?_where=${JSON.stringify({ or: [{ active: { eq: true }, amount: { gt: 0 } }] })}`

test('a search holds along with a _where in the URL', async () => {
  const found = await filteredIds(filtered(ownWhere, { names: { search: 'name:contains' } }), [], { search: 'bern' })
  expect(found).toEqual([4])
})

test.each([
  ['without _where', '?active=true&amount:gt=0', false],
  ['with _where', '?active=true&amount:gt=0', true],
  ['with a _where of its own', ownWhere, true],
  ['with nothing but a _where of its own', ownWhere, false],
])('a filter holds along with the search and the URL, %s', async (_, query, usesWhere) => {
  const source = filtered(query, { where: usesWhere, names: { search: 'name:contains' } })
  const expected = specimens.filter(row => row.active && row.amount > 0 && row.name?.includes('qx') && row.day >= '2024-03-31')
  expect(await filteredIds(source, [where('day', 'gte', '2024-03-31')], { search: 'qx' })).toEqual(expected.map(row => row.id))
  expect(expected.length).toBeGreaterThan(1)
})
