import { describe, expect, test } from 'vitest'
import {
  defineDialect, django, fastapi, jsonApi, jsonServer, linkHeader, odata, postgrest, restSource, spring,
} from 'vuetify-infinite/rest'
import { openTable, readList, requestFor, resolveIds } from '../../servers/support/read.ts'
import { numbered, sent, serve } from './mockServer.ts'

// What no real server in tests/servers covers. The answers here follow each server's documentation.

const CAP = 10
const rows = numbered(43)
const sortBy = [{ key: 'author.name', order: 'desc' }, { key: 'id', order: 'asc' }]
const pageOf = index => rows.slice(index * CAP, (index + 1) * CAP)
const pageCount = Math.ceil(rows.length / CAP)

async function sourceOn (dialect, answer) {
  const { api, requests } = await serve(answer)
  return { source: restSource('/rows', { axios: api, dialect }), requests }
}

const postgrestAnswer = ({ query, headers }) => {
  const offset = Number(query.get('offset'))
  const body = rows.slice(offset, offset + CAP)
  const range = `${body.length ? `${offset}-${offset + body.length - 1}` : '*'}/${headers.prefer === 'count=exact' ? rows.length : '*'}`
  return { status: headers.prefer ? offset > rows.length ? 416 : 206 : 200, body, headers: { 'Content-Range': range } }
}
const fastapiAnswer = (startOf, sizeName) => ({ query }) => {
  const [start, size] = [startOf(query), Number(query.get(sizeName))]
  return size > CAP ? { status: 422 } : { body: { items: rows.slice(start, start + size), total: rows.length } }
}
const byPage = (first, toBody) => ({ query }) => {
  const index = query.get('page') - first
  return { body: toBody(pageOf(index), index) }
}
const totals = { totalElements: rows.length, totalPages: pageCount }

describe.each([
  ['a Spring Page', true, spring(), byPage(0, (content, at) => ({ content, ...totals, last: at >= pageCount - 1 }))],
  ['a Spring PagedModel', true, spring({ firstPage: 1 }), byPage(1, content => ({ content, page: totals }))],
  ['a Spring Slice', false, spring(), byPage(0, (content, at) => ({ content, last: at >= pageCount - 1 }))],
  ['Spring Data REST', true, spring(), byPage(0, users => ({ ...users.length && { _embedded: { users } }, _links: {}, page: totals }))],
  ['a FastAPI Page', true, fastapi({ maxPageSize: CAP }), fastapiAnswer(query => (query.get('page') - 1) * query.get('size'), 'size')],
  ['a FastAPI LimitOffsetPage', true, fastapi({ maxPageSize: CAP }), fastapiAnswer(query => Number(query.get('offset')), 'limit')],
  ['PostgREST', true, postgrest(), postgrestAnswer],
  ['PostgREST without a count', false, postgrest({ count: false }), postgrestAnswer],
  ['an API whose Link header is hidden', false, linkHeader(), byPage(1, items => items)],
  [
    '{ data, totalPages, page, limit }', false,
    defineDialect({ names: { page: 'page', limit: 'limit' }, items: 'data', totalPages: 'totalPages' }),
    byPage(1, (data, at) => ({ data, totalPages: String(pageCount), page: at + 1, limit: CAP })),
  ],
  [
    '{ total, page, size, result }', true,
    defineDialect({ names: { page: 'page', limit: 'size' }, items: 'result', total: 'total' }),
    byPage(1, (result, at) => ({ total: rows.length, page: at + 1, size: CAP, result })),
  ],
  [
    'an envelope with pages from 0 and the total as text', true,
    defineDialect({ names: { page: 'page' }, firstPage: 0, items: 'data.result', total: 'data.total' }),
    byPage(0, result => ({ code: 0, data: { total: String(rows.length), result } })),
  ],
  [
    'an API with a flag for more', false,
    defineDialect({ query: ({ page }) => ({ page }), items: ({ body }) => body.list, hasMore: 'more' }),
    byPage(1, (list, at) => ({ list, more: at < pageCount - 1 ? 1 : 0 })),
  ],
])('%s, capped below the page size', (_, isSeekable, dialect, answer) => {
  test('shows every row once in a list', async () => {
    expect((await readList((await sourceOn(dialect, answer)).source)).rows).toEqual(rows)
  })

  test(`shows its last rows in a table, which ${isSeekable ? 'jumps' : 'reads on'} to them`, async () => {
    const { source, requests } = await sourceOn(dialect, answer)
    const { view } = openTable(source)
    await view(0, 5)
    expect(await view(40, 43)).toEqual(rows.slice(40))
    expect(requests).toHaveLength(isSeekable ? 2 : pageCount)
  })

  test('is empty past its end', async () => {
    expect((await (await sourceOn(dialect, answer)).source.load(requestFor({ page: 9, offset: 80 }))).items).toEqual([])
  })
})

test('Spring gets one sort parameter for each column', async () => {
  expect((await sent(spring(), { page: 3, search: 'x', sortBy })).url).toBe('/rows?page=2&size=25&search=x&sort=author.name,desc&sort=id,asc')
})

describe('PostgREST', () => {
  const dialect = postgrest({ searchFields: ['name', 'city'] })

  test('searches for symbols as text, beside the app\'s own filter', async () => {
    const { query } = await sent(dialect, { search: String.raw`a,(*%_'"\.`, params: { or: '(a.eq.1,b.eq.2)' } })
    const pattern = String.raw`"a,\\(\\*%_'\"\\\\\\."`
    expect(query.getAll('or')).toEqual(['(a.eq.1,b.eq.2)', `(name.imatch.${pattern},city.imatch.${pattern})`])
  })

  test('sorts by several columns', async () => {
    const { query } = await sent(dialect, { sortBy: [{ key: 'name', order: 'desc' }, sortBy[1]] })
    expect(query.get('order')).toBe('name.desc,id.asc')
  })

  test('sorts by a column of an embedded resource', async () => {
    expect((await sent(dialect, { sortBy })).query.get('order')).toBe('author(name).desc,id.asc')
  })

  test('keeps the total of a range that is past the end', async () => {
    const { source } = await sourceOn(dialect, () => ({ status: 416, headers: { 'Content-Range': '*/40' } }))
    expect(await source.load(requestFor({ offset: 50, page: 3 }))).toMatchObject({ items: [], total: 40, hasMore: false })
  })

  test('finds the other ids of a batch when some are malformed', async () => {
    const { source, requests } = await sourceOn(dialect, ({ query }) => {
      const ids = JSON.parse(`[${query.get('id').slice('in.('.length, -1)}]`)
      const bad = ids.find(id => Number.isNaN(Number(id)))
      if (bad) return { status: 400, body: { code: '22P02', message: `invalid input syntax for type integer: "${bad}"` } }
      return { body: ids.map(id => ({ id: Number(id) })) }
    })
    expect(await resolveIds(source, ['new', ...rows.map(row => row.id), 'x'])).toEqual(rows)
    expect(requests.length).toBeLessThan(25)
  })

  test('fails a lookup when it is the app\'s own filter that is malformed', async () => {
    const body = { code: '22P02', message: 'invalid input syntax for type integer: "many"' }
    const { source } = await sourceOn(dialect, () => ({ status: 400, body }))
    await expect(resolveIds(source, [1, 2], { size: 'eq.many' })).rejects.toThrow('400')
  })

  test('finds ids that hold commas, brackets and quotes', async () => {
    const { query } = await sent(postgrest({ names: { ids: 'code' } }), { ids: [7, 'a,b)', 'c"\\'] })
    expect(query.get('code')).toBe(String.raw`in.("7","a,b)","c\"\\")`)
  })
})

describe('OData', () => {
  test('searches for a phrase, so that operators and quotes stay text', async () => {
    const { url, query } = await sent(odata(), { search: 'a OR "b\\', sortBy })
    expect(query.get('$search')).toBe(String.raw`"a OR \"b\\"`)
    expect(url).toMatch('?$skip=0&$top=25&$count=true&$orderby=author%2Fname%20desc,id%20asc&')
  })

  test('searches in fields, within the app\'s own filter', async () => {
    const { query } = await sent(odata({ searchFields: ['a', 'b.c'] }), { search: 'O\'Hare', params: { $filter: 'x or y' } })
    expect(query.get('$filter')).toBe(`(x or y) and (contains(tolower(a),tolower('O''Hare')) or contains(tolower(b/c),tolower('O''Hare')))`)
  })

  test('writes each id as a literal of its type', async () => {
    const guid = '01234567-89ab-cdef-0123-456789abcdef'
    const filterFor = async (options, ids) => (await sent(odata(options), { ids })).query.get('$filter')
    expect(await filterFor({}, ['87', '007', guid, 'a\''])).toBe(`id eq 87 or id eq '007' or id eq ${guid} or id eq 'a'''`)
    expect(await filterFor({ quoteIds: true, names: { ids: 'Code' } }, [87])).toBe(`Code eq '87'`)
  })

  test('sends no $top when it follows links, since that would end them', async () => {
    expect((await sent(odata({ names: { offset: null } }), {})).url).toBe('/rows?$count=true')
  })

  test('asks for the page size as a preference when it follows links', async () => {
    const { source } = await sourceOn(odata({ names: { offset: null } }), ({ query, headers }) => {
      const start = Number(query.get('$skiptoken'))
      const end = start + Number(headers.prefer?.match(/^odata\.maxpagesize=(\d+)$/)?.[1] ?? 20_000)
      return { body: { value: numbered(20_000).slice(start, end), '@odata.nextLink': `?$skiptoken=${end}` } }
    })
    expect(await openTable(source).view(20, 43)).toEqual(rows.slice(20))
  })

  test.each([
    ['the context URL', { '@odata.context': 'http://inner/svc/$metadata#Books', '@odata.nextLink': 'Books?n=2' }, '/svc/Books?n=2'],
    ['a relative context URL', { '@context': '../$metadata#Books', '@nextLink': 'Books?n=2' }, '/svc/Books?n=2'],
    ['the context URL, to its own path', { '@odata.context': '/svc/$metadata#Books', '@odata.nextLink': 'Authors(1)/Books?n=2' }],
    ['the service, behind a proxy', { '@context': 'http://inner/odata/$metadata', '@nextLink': 'Authors(1)/Books?n=2' }],
    ['the request, when it is only a query', { '@context': '/svc/$metadata#Books', '@nextLink': '?n=2' }],
    ['the service, without a context URL', { '@odata.nextLink': 'Authors(1)/Books?n=2' }],
  ])('reads a relative next link from %s', async (_, links, url = '/svc/Authors(1)/Books?n=2') => {
    const { api, requests } = await serve(({ count }) => ({ body: { value: [count], ...count === 1 && links } }))
    await readList(restSource('/svc/Authors(1)/Books', { axios: api, dialect: odata({ names: { offset: null } }) }))
    expect(requests[1].url).toBe(url)
  })
})

test.each([
  ['/users/7', 7],
  ['/users/7{?projection}', 7],
  ['/users/a%20b', 'a b'],
  ['/users/007', '007'],
  ['/users/1234567890123456701', '1234567890123456701'],
])('a row of Spring Data REST that hides its id gets it from its link %s', async (href, id) => {
  const row = { name: 'A', _links: { self: { href: `http://inner${href}` } } }
  const list = { _embedded: { users: [row, { ...row, id: 'own' }] }, _links: {}, page: { totalElements: 2 } }
  const { source } = await sourceOn(spring(), ({ path }) => ({ body: path === '/rows' ? list : row }))
  expect((await readList(source)).rows.map(user => user.id)).toEqual([id, 'own'])
  expect(await resolveIds(source, [id])).toMatchObject([{ id }])
})

describe('FastAPI', () => {
  const refusal = (loc, input) => ({ status: 422, body: { detail: [{ loc, input, msg: 'Input should be a valid integer' }] } })

  test('is never asked for more rows than it allows', async () => {
    expect((await sent(fastapi(), { limit: 500, sortBy })).url).toBe('/rows?page=1&size=100&offset=0&limit=100&order_by=-author.name,id')
  })

  test('says which parameter it refused', async () => {
    const { source } = await sourceOn(fastapi(), () => refusal(['query', 'age'], 'x'))
    await expect(readList(source)).rejects.toThrow('422: age: Input should be a valid integer')
  })

  test('has no row for an id of the wrong type', async () => {
    const { source } = await sourceOn(fastapi(), ({ path }) => path === '/rows/1' ? { body: rows[0] } : refusal(['path', 'id'], 'new'))
    expect(await resolveIds(source, ['new', 1])).toEqual([rows[0]])
  })
})

describe('JSON:API', () => {
  const to = (type, id) => ({ data: Array.isArray(id) ? id.map(one => ({ type, id: one })) : { type, id } })
  const post = { type: 'posts', id: '1', relationships: { author: to('people', '1'), tags: to('tags', ['1', '2']) } }
  const included = [
    { type: 'people', id: '1', attributes: { name: 'Ada' }, relationships: { posts: to('posts', ['1']) } },
    { type: 'tags', id: '1', attributes: { label: 'maths' } },
  ]

  test('puts included resources where a key such as author.name finds them, even if they point back', async () => {
    const { source } = await sourceOn(jsonApi(), ({ path }) => ({ body: { data: path === '/rows' ? [post] : post, included } }))
    const found = [...(await readList(source)).rows, ...await resolveIds(source, [1])]
    const row = { id: '1', author: { name: 'Ada' }, tags: [{ label: 'maths' }, { id: '2' }] }
    expect(JSON.parse(JSON.stringify(found))).toMatchObject([row, row])
  })

  test('writes lists with commas where the specification has them', async () => {
    const params = { include: ['author', 'tags'], fields: { people: ['name', 'age'] }, filter: { id: [1, 2] }, own: [1, 2] }
    expect(decodeURI((await sent(jsonApi(), { params })).url))
      .toBe('/rows?include=author,tags&fields[people]=name,age&filter[id]=1,2&own=1&own=2&page[limit]=25')
  })
})

test.each([
  '</prev>; rel="prev", </on?a=1,2>; rel="next"',
  '</on?a=1,2>;REL=next',
  '</no>; title="a, <b>; rel=next"; rel="last", </on?a=1,2>; rel="next last"',
  '</no>; rel="next-archive", </on?a=1,2>; title="\\""; rel = "next"',
])('a list follows the next link in %s', async Link => {
  const { source } = await sourceOn(linkHeader({ items: 'items' }), ({ url, count }) =>
    ({ body: { items: [url] }, headers: count === 1 ? { Link } : {} }))
  expect((await readList(source)).rows.slice(1)).toEqual(['/on?a=1,2'])
})

test('a JSON:API row has its attributes beside its id, and keeps its relationships', async () => {
  const resource = { id: '1', type: 'post', relationships: { author: { data: null } } }
  const body = { data: [{ ...resource, attributes: { title: 'A' } }], meta: { page: { total: 1 } } }
  const { source, requests } = await sourceOn(jsonApi({ total: 'meta.page.total' }), () => ({ body }))
  expect(await source.load(requestFor())).toMatchObject({ items: [{ ...resource, title: 'A' }], total: 1, next: null })
  expect(requests[0].headers.accept).toBe('application/vnd.api+json')
})

test('a Django list with a count follows its links when they page in a way of their own', async () => {
  const { source } = await sourceOn(django(), ({ query }) => {
    const at = Number(query.get('cursor'))
    return { body: { count: rows.length, results: pageOf(at), next: at < pageCount - 1 ? `?cursor=${at + 1}` : null } }
  })
  expect(await openTable(source).view(0, 50)).toEqual(rows)
})

test('a Django list pages by cursor although its links repeat our page and offset', async () => {
  const { source } = await sourceOn(django(), ({ query }) => {
    const at = Number(query.get('cursor'))
    const next = new URLSearchParams({ ...Object.fromEntries(query), cursor: at + 1 })
    return { body: { count: rows.length, results: pageOf(at), next: at < pageCount - 1 ? `?${next}` : null } }
  })
  expect((await readList(source)).rows).toEqual(rows)
})

describe('defineDialect', () => {
  test('posts its names, its own body and the params as JSON, and leaves the URL\'s parameters in the URL', async () => {
    const dialect = defineDialect({ names: { offset: 'skip', limit: 'take' }, body: ({ search }) => ({ where: { text: search } }) })
    const params = { where: { shop: 1, since: new Date(0) } }
    expect(await sent(dialect, { url: '/rows?v=2', search: 'a"b', params })).toMatchObject({
      method: 'POST',
      url: '/rows?v=2',
      headers: { 'content-type': 'application/json' },
      json: { skip: 0, take: 25, where: { shop: 1, since: '1970-01-01T00:00:00.000Z', text: 'a"b' } },
    })
  })

  test('pages, retries and looks preset values up by POST', async () => {
    const dialect = defineDialect({ method: 'POST', names: { page: 'page', ids: 'ids' }, items: 'list', total: 'total' })
    const { source } = await sourceOn(dialect, ({ json, count }) => {
      const list = json.ids ? rows.filter(row => json.ids.includes(row.id)) : pageOf(json.page - 1)
      return count === 2 ? { status: 503 } : { body: { list, total: json.ids ? list.length : rows.length } }
    })
    expect((await readList(source)).rows).toEqual(rows)
    expect(await resolveIds(source, [2, 40])).toEqual([rows[1], rows[39]])
  })

  test('says so when its method cannot work', () => {
    expect(() => defineDialect({ method: 'PUT', names: { page: 'page' } })).toThrow('GET or POST, but got the text "PUT"')
    expect(() => defineDialect({ method: 'GET', body: () => ({}) })).toThrow('a `body` with GET')
  })

  test.each([undefined, null, '', false])('pages by cursor, 0 included, until it is %j', async end => {
    const dialect = defineDialect({ names: { cursor: 'after' }, items: 'items', next: 'next' })
    const { source } = await sourceOn(dialect, ({ query }) => ({ body: query.get('after') === '0' ? { items: [2], next: end } : { items: [1], next: 0 } }))
    expect((await readList(source)).rows).toEqual([1, 2])
  })

  test('sends its names, its own parameters and its headers', async () => {
    const dialect = defineDialect({
      names: { offset: 'skip', sort: 'by', order: 'dir' }, query: ({ search }) => ({ where: { name: search } }), headers: { 'X-V': '2' },
    })
    const { url, headers } = await sent(dialect, { search: 'x', sortBy })
    expect([decodeURI(url), headers['x-v']]).toEqual(['/rows?skip=0&by=author.name,id&dir=desc,asc&where[name]=x', '2'])
  })

  test('looks preset values up only when told how', async () => {
    const names = { page: 'page' }
    expect(restSource('/rows', { dialect: defineDialect({ names }) }).resolve).toBeUndefined()
    expect((await sent(defineDialect({ names: { ...names, ids: 'ids' } }), { ids: [1, 2] })).query.get('ids')).toBe('1,2')
    const { source } = await sourceOn(defineDialect({ names, row: 'data' }), ({ path }) => ({ body: { data: { path } } }))
    expect(await resolveIds(source, [7])).toEqual([{ path: '/rows/7' }])
  })

  test.each([
    [{ items: 'rows' }, 'an array of rows at "rows" in the answer, but got an object with the keys [data, total]'],
    [{ items: 'data', total: 'count' }, '`total` at "count" in the answer, but got an object with the keys [data, total]'],
  ])('names a mistyped path in %j', async (paths, message) => {
    const { source } = await sourceOn(defineDialect({ names: { page: 'page' }, ...paths }), () => ({ body: { data: [1], total: 1 } }))
    await expect(readList(source)).rejects.toThrow(message)
  })

  test('says so when it has no way to page', () => {
    expect(() => defineDialect({ items: 'data' })).toThrow('`names.page` or `names.offset`')
    expect(() => defineDialect({ names: { page: 'page' }, next: 'next' })).toThrow('`names.cursor`')
  })
})

test.each([
  [jsonServer(), { search: 'x' }, 'cannot search: give it `names.search`'],
  [postgrest(), { search: 'x' }, 'cannot search: give it `searchFields`'],
  [defineDialect({ names: { page: 'page' } }), { sortBy }, 'cannot sort: give it `names.sort`'],
])('a search or sort that the server would never see is an error (%#)', async (dialect, query, message) => {
  await expect(readList((await sourceOn(dialect, () => ({ body: [] }))).source, query)).rejects.toThrow(message)
})
