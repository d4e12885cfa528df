import { describe, expect, test } from 'vitest'
import {
  defineDialect, django, elasticsearch, fastapi, jsonApi, jsonPlaceholder, jsonServer, laravel, linkHeader, meilisearch, odata,
  postgrest, restSource, spring, wordpress,
} from 'vuetify-infinite/rest'
import { where } from '../../servers/support/filtering.ts'
import { readList, requestFor } from '../../servers/support/read.ts'
import { sent, serve } from './mockServer.ts'

// That filters give the right rows is tested in tests/servers. Here are the servers that are not run, and the errors.

const AWKWARD = String.raw`a,"'%_*(\&.`

/** What filters add to a request's query. */
async function spelling (dialect, filters, parts) {
  const [without, withThem] = await Promise.all([sent(dialect), sent(dialect, { filters, ...parts })])
  return [...withThem.query].filter(([name]) => !without.query.has(name)).map(pair => pair.join('=')).join(' & ')
}

/** The message of a load that must fail before it makes a request. */
async function refusal (dialect, filters, params = {}) {
  const { api, requests } = await serve(() => ({ body: [] }))
  const outcome = await restSource('/rows', { axios: api, dialect }).load(requestFor({ filters, params })).catch(error => error.message)
  expect(requests).toEqual([])
  return outcome
}

describe.each([
  ['PostgREST', postgrest({ columns: { text: { type: 'text' } } }), [
    [where('a', 'eq', AWKWARD), `a=eq.${AWKWARD}`],
    [where('a', 'gte', -1.5), 'a=gte.-1.5'],
    [where('a', 'in', [1, AWKWARD]), String.raw`a=in.("1","a,\"'%_*(\\&.")`],
    [where('a', 'ne', 'b,c)'), 'or=(a.neq."b,c)",a.is.null)'],
    [where('a', 'nin', [1, 2]), 'or=(a.not.in.("1","2"),a.is.null)'],
    [where('a', 'contains', AWKWARD), String.raw`a=imatch.a,"'%_\*\(\\&\.`],
    [where('a', 'startsWith', '^'), String.raw`a=imatch.^\^`],
    [where('a', 'empty'), 'a=is.null'],
    [where('text', 'empty'), 'or=(text.eq."",text.is.null)'],
    [where('a', 'notEmpty'), 'a=not.is.null'],
    [where('author.name', 'eq', 'Ada'), 'author.name=eq.Ada & author=not.is.null'],
    [where('order', 'eq', 1), '"order"=eq.1'],
    [where('a,b', 'ne', 1), 'or=("a,b".neq."1","a,b".is.null)'],
  ]],
  ['OData', odata({ columns: { code: { type: 'text' }, big: { type: 'number' } } }), [
    [where('a', 'eq', AWKWARD), String.raw`$filter=a eq 'a,"''%_*(\&.'`],
    [where('a.b', 'lte', 2.5), '$filter=a/b le 2.5'],
    [where('a', 'ne', false), '$filter=a ne false'],
    [where('a', 'gt', '2024-03-31'), '$filter=a gt 2024-03-31'],
    [where('a', 'lt', '2024-03-31T22:00:00.000Z'), '$filter=a lt 2024-03-31T22:00:00.000Z'],
    [where('code', 'eq', '2024-03-31'), `$filter=code eq '2024-03-31'`],
    [where('big', 'in', ['1234567890123456701', '1 or true']), `$filter=big eq 1234567890123456701 or big eq '1 or true'`],
    [where('a', 'nin', [1, 2]), '$filter=a ne 1 and a ne 2'],
    [where('a', 'contains', '\')'), `$filter=contains(tolower(a),tolower(''')'))`],
    [where('a', 'startsWith', 7), `$filter=startswith(tolower(a),tolower('7'))`],
    [where('code', 'empty'), `$filter=code eq null or code eq ''`],
  ]],
  ['FastAPI', fastapi(), [
    [where('a', 'eq', AWKWARD), `a=${AWKWARD}`],
    [where('a.b', 'ne', 1), 'a__b__neq=1'],
    [where('a', 'nin', [1, 2]), 'a__not_in=1,2'],
    [where('a', 'contains', AWKWARD), String.raw`a__ilike=%a,"'\%\_*(\\&.%`],
    [where('a', 'startsWith', 'b'), 'a__ilike=b%'],
    [where('a', 'notEmpty'), 'a__isnull=false'],
  ]],
  ['Spring', spring(), [
    [where('a', 'eq', AWKWARD), `a=${AWKWARD}`],
    [where('a.b', 'in', [1, 2]), 'a.b=1 & a.b=2'],
  ]],
  ['JSON:API', jsonApi({ columns: { '*': { names: { gte: 'filter[{field}][gte]' } } } }), [
    [where('a', 'in', [1, 'b&c']), 'filter[a]=1,b&c'],
    [where('a', 'gte', 0), 'filter[a][gte]=0'],
  ]],
  ['Laravel', laravel({ columns: { a: { kind: 'partial' }, b: { kind: 'beginsWith' } } }), [
    [where('a', 'contains', '50%'), 'filter[a]=50%'],
    [where('b', 'startsWith', '_'), 'filter[b]=_'],
  ]],
  ['an API with a Link header', linkHeader({ columns: { state: { names: { eq: 'state' } } } }), [
    [where('state', 'eq', AWKWARD), `state=${AWKWARD}`],
  ]],
])('%s', (_, dialect, cases) => {
  test.each(cases)('gets %j as %s', async (filter, expected) => {
    expect(await spelling(dialect, [filter])).toBe(expected)
  })
})

describe('a filter holds along with the app\'s own', () => {
  test.each([
    [postgrest(), { a: 'gt.1' }, where('a', 'lt', 9), 'a=gt.1 & a=lt.9'],
    [postgrest(), { or: '(b.eq.1,c.eq.1)' }, where('a', 'ne', 1), 'or=(b.eq.1,c.eq.1) & or=(a.neq."1",a.is.null)'],
    [odata(), { $filter: 'b or c' }, where('a', 'in', [1, 2]), '$filter=(b or c) and (a eq 1 or a eq 2)'],
    [django(), { a__in: '1,2,3' }, where('a', 'in', [2, 3, 4]), 'a__in=2,3'],
    [django(), { a__gte: 10 }, where('a', 'gte', 9), 'a__gte=10'],
    [django(), { a__lt: '2024-04-01' }, where('a', 'lt', '2024-03-31'), 'a__lt=2024-03-31'],
    [django(), { a: '' }, where('a', 'eq', 1), 'a=1'],
    [laravel(), { filter: { a: [1, 2], b: 1 } }, where('a', 'eq', 2), 'filter[b]=1 & filter[a]=2'],
  ])('%$', async (dialect, params, filter, expected) => {
    expect(await spelling(dialect, [filter], { params })).toBe(expected)
  })

  test('and shows an empty list, with no request, where the two rule each other out', async () => {
    expect(await refusal(django(), [where('shop', 'eq', 2)], { shop: 1 })).toMatchObject({ items: [], total: 0 })
  })
})

test('a column\'s field is its name in filters and in sorts, and convert gives the server\'s form of a value', async () => {
  const dialect = django({ columns: { paid: { field: 'paid_at', convert: day => Date.parse(day) / 1000 } } })
  const parts = { sortBy: [{ key: 'paid', order: 'desc' }] }
  expect(await spelling(dialect, [where('paid', 'gte', '1970-01-02')], parts)).toBe('ordering=-paid_at & paid_at__gte=86400')
})

test('a column that is named like a member of every object is filtered like any other', async () => {
  expect(await spelling(django(), [where('constructor', 'eq', 1), where('toString', 'eq', 2)])).toBe('constructor=1 & toString=2')
})

test('a text box that is still empty filters nothing out', async () => {
  expect(await spelling(django(), [where('a', 'contains', ''), where('b', 'startsWith', '')])).toBe('')
})

test('a next link is not given the filters a second time', async () => {
  const { api, requests } = await serve(({ url, count }) => ({ body: { value: [count], '@nextLink': count < 2 && `${url}&at=1` } }))
  await readList(restSource('/rows', { axios: api, dialect: odata({ names: { offset: null } }) }), { filters: [where('a', 'eq', 1)] })
  expect(requests.map(({ query }) => query.getAll('$filter'))).toEqual([['a eq 1'], ['a eq 1']])
})

describe('a dialect of your own', () => {
  const names = { page: 'page' }
  const columns = {
    price: { names: { gte: 'min_price', lte: 'max_price' } },
    tag: { names: { in: 'tags', empty: () => ({ untagged: 1 }) } },
  }

  test('offers and sends what its columns name', async () => {
    const dialect = defineDialect({ names, columns })
    expect(['price', 'tag', 'other'].map(restSource('/rows', { dialect }).operators)).toEqual([['lte', 'gte'], ['eq', 'in', 'empty'], []])
    expect(await spelling(dialect, [where('price', 'gte', 0), where('tag', 'in', ['a', 'b']), where('tag', 'empty')]))
      .toBe('min_price=0 & tags=a,b & untagged=1')
  })

  test('keeps the types and the commas of values in a body', async () => {
    const filters = [where('price', 'lte', 5), where('tag', 'in', [1, 'a,b'])]
    expect((await sent(defineDialect({ method: 'POST', names, columns }), { filters })).json).toEqual({ page: 1, max_price: 5, tags: [1, 'a,b'] })
  })

  test('may send all filters its own way', async () => {
    const own = { operators: () => ['lt'], add: (filters, body) => ({ ...body, where: filters }) }
    const filters = [where('a', 'lt', 1)]
    expect((await sent(defineDialect({ method: 'POST', names, filters: own }), { filters })).json).toEqual({ page: 1, where: filters })
  })

  test.each([
    ['with names', defineDialect({ names })],
    ['with a query function', defineDialect({ query: ({ page }) => ({ page }) })],
    ['by hand', { key: 'own', query: ({ page }) => ({ page }), read: ({ body }) => ({ items: body }) }],
  ])('that was written %s and knows no filters offers none, and refuses one', async (_, dialect) => {
    expect(restSource('/rows', { dialect }).operators('price')).toEqual([])
    expect(await refusal(dialect, [where('price', 'gte', 1)])).toBe('The dialect cannot filter "price" with "gte". It has no filter for this column.')
  })
})

test.each([
  [spring(), [where('a', 'lt', 1)], 'cannot filter "a" with "lt". For this column it has eq, in.'],
  [django({ columns: { '*': { operators: [] }, a: { operators: ['gte'] } } }), [where('a', 'eq', 1)], 'For this column it has gte.'],
  [django({ columns: { '*': { operators: [] } } }), [where('b', 'eq', 1)], 'cannot filter "b" with "eq"'],
  [wordpress(), [where('title', 'contains', 'a')], 'cannot filter "title" with "contains"'],
  [meilisearch(), [where('a', 'contains', 'a')], 'cannot filter "a" with "contains"'],
  [odata(), [where('a eq 1 or b', 'eq', 1)], 'cannot filter "a eq 1 or b" with "eq"'],
  [jsonPlaceholder(), [where('size_gte', 'eq', 1)], 'cannot filter "size_gte" with "eq"'],
  [jsonServer(), [where('built_in', 'eq', true)], 'cannot filter "built_in" with "eq"'],
  [laravel(), [where('a][b', 'eq', 1)], 'cannot filter "a][b" with "eq"'],
  [django(), [where('page', 'eq', 1)], '"eq" on "page" cannot be sent: the server reads "page" as something else'],
  [django(), [where('a', 'in', ['b,c', 'd'])], '"in" on "a" cannot be sent: the server would split "b,c" at its comma'],
  [spring(), [where('a', 'eq', '')], '"eq" on "a" cannot be sent: the server ignores an empty text'],
  [django(), [where('a', 'contains', ' ')], '"contains" on "a" cannot be sent: the server ignores'],
  [django(), [where('a', 'contains', 'b'), where('a', 'contains', 'c')], '"a__icontains" already holds another condition'],
  [wordpress(), [where('tags', 'in', [1]), where('tags', 'in', [2])], '"tags" already holds another condition'],
  [wordpress(), [where('slug', 'eq', 'a b')], '"eq" on "slug" cannot be sent: the server would split "a b"'],
  [laravel({ columns: { a: { kind: 'operator' } } }), [where('a', 'lt', '=1')], 'would read the start of "=1" as an operator'],
  [elasticsearch({ columns: { a: { convert: Number } } }), [where('a', 'eq', 'x')], '`convert` gives no value for "x"'],
  [django(), [where('a', 'between', 1)], 'The filter on "a" has the text "between" for an operator'],
  [django(), [where('a', 'in', 1)], 'The filter "in" on "a" needs a list of values'],
  [django(), 'a=1', '`filters` must be a list'],
])('a filter that cannot be sent is an error, never an unfiltered list (%#)', async (dialect, filters, message) => {
  expect(await refusal(dialect, filters)).toContain(message)
})

test.each([
  [{ a: { operators: ['equals'] } }, 'The column "a" can have the operators eq, ne,'],
  [{ a: { names: { min: 'a_min' } } }, 'but got the text "min"'],
  [{ a: 'a_field' }, 'The column "a" needs an object'],
])('the columns %j are an error at once', (columns, message) => {
  expect(() => django({ columns })).toThrow(message)
})
