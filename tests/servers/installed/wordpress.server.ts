import { cpSync } from 'node:fs'
import { userInfo } from 'node:os'
import { join } from 'node:path'
import axios from 'axios'
import { range } from 'lodash-es'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { linkHeader, restSource, wordpress } from 'vuetify-infinite/rest'
import { describeConformance } from '../support/conformance.ts'
import { filteredIds, passesLocally, where } from '../support/filtering.ts'
import { places, SYMBOLS } from '../support/places.ts'
import { HOST, startProcess } from '../support/process.ts'
import { openTable, readList, resolveIds } from '../support/read.ts'
import { beside, dataFolder, installDebian, run, unpackDebian } from './install.ts'

const folder = dataFolder()
let database
let site

function startDatabase () {
  const options = ['--no-defaults', `--datadir=${folder.path}/mariadb`, `--user=${userInfo().username}`]
  run(['mariadb-install-db', ...options, '--auth-root-authentication-method=normal', '--skip-test-db'])
  return startProcess(port => [
    '/usr/sbin/mariadbd', ...options, `--socket=${folder.path}/mariadb.sock`, `--bind-address=${HOST}`, `--port=${port}`,
  ])
}

beforeAll(async () => {
  installDebian('php-cli', 'php-mysql', 'mariadb-server-core', 'mariadb-client-core')
  // Unpacked, because installing it would bring Apache and start it.
  const cwd = join(folder.path, 'site')
  cpSync(join(unpackDebian('wordpress'), 'usr/share/wordpress'), cwd, { recursive: true, verbatimSymlinks: true })
  cpSync(beside('wordpress/wp-config.php'), join(cwd, 'wp-config.php'))

  database = await startDatabase()
  const options = { cwd, env: { DATA: folder.path, PLUGINS: beside('wordpress/plugins') } }
  run(['php', beside('wordpress/seed.php')], options)
  site = await startProcess(port => ['php', '-d', 'opcache.enable_cli=1', '-S', `${HOST}:${port}`], options)
})
afterAll(async () => {
  await site?.stop()
  await database?.stop()
  folder.remove()
})

const url = type => `${site.url}/wp-json/wp/v2/${type}?orderby=id&order=asc&_fields=id,place`
const posts = (dialect, instance) => restSource(url('posts'), { dialect, axios: instance, map: post => post.place })

/** As a browser shows the answer of another origin that exposes no header. */
const withoutHeaders = axios.create()
withoutHeaders.interceptors.response.use(response => ({ ...response, headers: {} }))

const abilities = {
  sorts: [{ score: 'desc' }],
  sortKeys: { score: 'date' },
  ofKind: kind => ({ author: [{ page: 1, other: 2, none: 3 }[kind], 4] }),
  // Its search splits the text into words at the first four, and drops the others.
  symbols: SYMBOLS.filter(symbol => !/[ ,"+]|\\|<b>|%20/.test(symbol)),
}
const inOrder = { ...abilities, paging: 'numbered' }

describeConformance('wordpress', () => posts(wordpress()), inOrder)
describeConformance('wordpress when seekable', () => posts(wordpress({ seekable: true })), abilities)
describeConformance('wordpress with pages of 150', () => posts(wordpress()), { ...inOrder, pageSize: 150 })
describeConformance('wordpress when seekable, with pages of 150', () => posts(wordpress({ seekable: true })), { ...abilities, pageSize: 150 })
describeConformance('wordpress with its headers hidden', () => posts(wordpress(), withoutHeaders), { ...inOrder, total: false })
describeConformance(
  'linkHeader on WordPress',
  () => posts(linkHeader({ names: { search: 'search', sort: 'orderby', order: 'order', ids: 'include' } })),
  { ...abilities, paging: 'cursor', total: false, ofKind: kind => ({ author: abilities.ofKind(kind).author[0] }) },
)

test('pages that WordPress has thinned out or emptied do not end a list or a table', async () => {
  const media = restSource(url('media'), { dialect: wordpress(), map: file => file.id })
  const readable = [...range(1004, 1021), ...range(1046, 1061)]
  expect((await readList(media, { pageSize: 10 })).rows).toEqual(readable)
  expect(await openTable(media, { pageSize: 10 }).view(0, 60)).toEqual(readable)
})

test('a site without permalinks pages through ?rest_route=', async () => {
  const source = restSource(`${site.url}/?rest_route=/wp/v2/posts&orderby=id&order=asc`, { dialect: wordpress(), map: post => post.place })
  expect((await readList(source, { pageSize: 100 })).rows).toEqual(places)
})

test('a list among the instance\'s default parameters reaches WordPress whole', async () => {
  const { rows } = await readList(posts(wordpress(), axios.create({ params: abilities.ofKind('page') })))
  expect(rows).toEqual(places.filter(place => place.kind === 'page'))
})

test('a word among preset ids spoils nothing', async () => {
  expect(await resolveIds(posts(wordpress()), [1, 'new', 3])).toEqual([places[0], places[2]])
})

const dateOf = score => new Date((1_600_000_000 + score * 60) * 1000).toISOString()
const seeded = places.map(({ id, score, kind }) => ({
  id, author: kind === 'page' ? 1 : 2, slug: `place-${id}`, date: dateOf(score), tags: [2, 3].filter(tag => id % tag === 0),
}))
const someDate = seeded[5].date
const bounds = ['lt', 'lte', 'gt', 'gte']

test.each([
  [[where('id', 'in', [3, 5, 999])]],
  [[where('id', 'nin', [3, 5])]],
  [[where('id', 'in', [3, 5]), where('id', 'ne', 5)]],
  [[where('author', 'eq', 1)]],
  [[where('author', 'ne', 1)]],
  [[where('author', 'in', [1, 2]), where('author', 'nin', [2])]],
  [[where('slug', 'in', ['place-7', 'place-9'])]],
  [[where('tags', 'in', [2, 3])]],
  [[where('tags', 'in', [2]), where('tags', 'nin', [3])]],
  ...[someDate, someDate.replace('.000', '.500')].flatMap(date => bounds.map(bound => [[where('date', bound, date)]])),
  [[where('date', 'gte', dateOf(100)), where('date', 'lt', dateOf(600)), where('author', 'eq', 2)]],
])('%j gives the posts that a local table would', async filters => {
  const passes = (post, filter) => passesLocally(filter, post[filter.key], filter.key === 'date' ? 'datetime' : 'select')
  const expected = seeded.filter(post => filters.every(filter => passes(post, filter))).map(post => post.id)
  expect(await filteredIds(posts(wordpress()), filters, { pageSize: 100 })).toEqual(expected)
  expect(expected.length).toBeGreaterThan(0)
  expect(expected.length).toBeLessThan(places.length)
})

test.each(bounds)('%s a day takes in or leaves out all of it', async bound => {
  for (const day of ['2020-09-13', '2020-09-14']) {
    const expected = seeded.filter(post => passesLocally(where('date', bound, day), post.date, 'date')).map(post => post.id)
    expect(await filteredIds(posts(wordpress()), [where('date', bound, day)], { pageSize: 100 })).toEqual(expected)
  }
})
