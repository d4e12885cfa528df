import axios from 'axios'
import { orderBy } from 'lodash-es'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { defineDialect, django, restSource } from 'vuetify-infinite/rest'
import { describeConformance } from '../support/conformance.ts'
import { describeFiltering, filteredIds, hasComma, hasOperator, isSent, passesLocally, where } from '../support/filtering.ts'
import { places, SYMBOLS } from '../support/places.ts'
import { listen, startProcess } from '../support/process.ts'
import { readList, resolveIds } from '../support/read.ts'
import { specimens } from '../support/specimens.ts'
import { beside, dataFolder, installDebian } from './install.ts'

const folder = dataFolder()
let server
beforeAll(async () => {
  installDebian('python3-djangorestframework', 'python3-django-filters')
  server = await startProcess(port => ['/usr/bin/python3', beside('django/app.py'), port], { cwd: folder.path })
})
afterAll(async () => {
  await server?.stop()
  folder.remove()
})

// Its search splits the text into words at spaces and commas.
const symbols = SYMBOLS.filter(symbol => !/[ ,]/.test(symbol))
const byCursor = { symbols, paging: 'cursor', total: false }
const source = (path, dialect = django()) => restSource(`${server.url}/${path}/`, { dialect })

for (const path of ['pages', 'pages-capped', 'pages-of-7', 'pages-of-40', 'offsets', 'offsets-capped']) {
  describeConformance(`django on /${path}/`, () => source(path), { symbols })
}
describeConformance('django on /cursors/', () => source('cursors'), byCursor)
describeConformance('django on cursors that have a count', () => source('cursors-counted'), { symbols, paging: 'cursor' })

for (const path of ['pages-capped', 'offsets-capped', 'cursors-capped']) {
  const dialect = django({ names: { ids: 'id__in' } })
  describeConformance(`django with id__in on /${path}/`, () => source(path, dialect), path.startsWith('cursors') ? byCursor : { symbols })
}

describeConformance('defineDialect with links on /cursors/', () => source('cursors', defineDialect({
  names: { limit: 'page_size', search: 'search', sort: 'ordering' }, items: 'results', link: 'next', row: true,
})), byCursor)

const asciiLowerCase = text => String(text ?? '').replace(/[A-Z]/g, letter => letter.toLowerCase())

describeFiltering('Django with django-filter', () => source('specimens'), {
  lacks: hasOperator('ne', 'nin'),
  refuses: filter => filter.operator === 'in' && hasComma(filter),
  ownRule (filter, cell) {
    // To SQL an empty text is a text like any other.
    if (cell === '' && isSent(filter) && hasOperator('empty', 'notEmpty', 'lt', 'lte')(filter)) return filter.operator !== 'empty'
    // SQLite knows the cases of ASCII only.
    if (filter.operator === 'contains') return asciiLowerCase(cell).includes(asciiLowerCase(filter.value))
    if (filter.operator === 'startsWith') return asciiLowerCase(cell).startsWith(asciiLowerCase(filter.value))
  },
})

test('filters go by the names that a filter set declares', async () => {
  const columns = { amount: { names: { gte: 'price_min', lte: 'price_max' } }, tag: { names: { nin: 'not_tag' } } }
  const filters = [where('amount', 'gte', 0), where('amount', 'lte', 9), where('tag', 'nin', ['red', 'dark blue'])]
  const expected = specimens.filter(row => filters.every(filter => passesLocally(filter, row[filter.key])))
  expect(await filteredIds(source('specimens', django({ columns })), filters)).toEqual(expected.map(row => row.id))
})

test('one choice with a comma in it is found', async () => {
  const { rows } = await readList(source('specimens'), { filters: [where('name', 'in', ['qx,zy'])] })
  expect(rows.map(row => row.name)).toEqual(['qx,zy'])
})

test('the sort in the URL holds along with the tie breaker', async () => {
  const sorted = restSource(`${server.url}/pages/?ordering=-country`, { dialect: django(), tieBreaker: 'score' })
  expect((await readList(sorted)).rows).toEqual(orderBy(places, ['country', 'score'], ['desc', 'asc']))
})

test('a word among preset ids spoils nothing', async () => {
  expect(await resolveIds(source('pages', django({ names: { ids: 'id__in' } })), [1, 'new', 3])).toEqual([places[0], places[2]])
})

test('a cursor list pages although Django writes an inner host into its links', async () => {
  const inner = await listen((_, response) => response.writeHead(403).end())
  onTestFinished(inner.stop)
  const behindProxy = axios.create({ baseURL: server.url, headers: { Host: new URL(inner.url).host } })
  expect((await behindProxy.get('/cursors/')).data.next).toMatch(inner.url)
  expect((await readList(restSource('/cursors/', { axios: behindProxy, dialect: django() }))).rows).toEqual(places)
})
