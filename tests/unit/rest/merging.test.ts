import { describe, expect, test } from 'vitest'
import {
  defineDialect, django, fastapi, jsonApi, jsonPlaceholder, jsonServer, laravel, linkHeader, odata, postgrest, restSource, spring,
  wordpress,
} from 'vuetify-infinite/rest'
import { readList, resolveIds } from '../../servers/support/read.ts'
import { sent, serve } from './mockServer.ts'

const withDefaults = params => api => api.defaults.params = params
const intercepting = change => api => api.interceptors.request.use(config => {
  change(config)
  return config
})

/** The pairs of a request's query whose names start so, as they were written. */
const pairs = ({ query }, start) => [...query].filter(([name]) => name.startsWith(start)).map(pair => pair.join('=')).join('&')

describe.each([['a page', {}], ['preset values', { ids: [1] }]])('in the request for %s', (_, kind) => {
  describe.each([['filtered by id', jsonPlaceholder()], ['at their own URLs', django()]])('with rows %s', (_, dialect) => {
    const request = parts => sent(dialect, { ...kind, ...parts })

    test('each layer wins over those before it, and leaves what it does not name', async () => {
      const setUp = api => {
        withDefaults({ f: { a: 'instance', b: 'instance', c: 'instance', d: 'instance' } })(api)
        intercepting(config => config.params['f[d]'] = 'interceptor')(api)
      }
      const { query } = await request({ setUp, url: '/rows?f[b]=url&f[c]=url&f[d]=url', params: { f: { c: 'params', d: 'params' } } })
      expect([...'abcd'].map(key => query.getAll(`f[${key}]`))).toEqual([['instance'], ['url'], ['params'], ['interceptor']])
    })

    test.each([
      ['tag=a&tag=b', { tag: ['c'] }, 'tag=c'],
      ['tag[]=a&tag[]=b', { tag: 'c' }, 'tag=c'],
      ['tag[0]=a&tag[1]=b', { 'tag[]': ['c'] }, 'tag[]=c'],
      ['tag=a', { tag: [] }, ''],
      ['tag[on]=a&tag[by]=b', { tag: { on: null } }, 'tag[by]=b'],
    ])('the URL\'s %s gives way to %j', async (written, params, expected) => {
      expect(pairs(await request({ url: `/rows?${written}`, params }), 'tag')).toBe(expected)
    })

    test('null takes a default of the instance away', async () => {
      expect(pairs(await request({ setUp: withDefaults({ lang: 'en' }), params: { lang: null } }), 'lang')).toBe('')
    })

    test('the instance\'s defaults may be URLSearchParams', async () => {
      expect(pairs(await request({ setUp: withDefaults(new URLSearchParams('tag=a&tag=b')) }), 'tag')).toBe('tag=a&tag=b')
    })
  })
})

test.each([wordpress(), laravel()])('PHP gets a whole list from every layer (%#)', async dialect => {
  const setUp = api => {
    withDefaults({ listA: [1, 2] })(api)
    intercepting(config => config.params.listD = [1, 2])(api)
  }
  for (const kind of [{}, { ids: [1] }]) {
    const request = await sent(dialect, { ...kind, setUp, url: '/rows?listB=1&listB=2', params: { listC: [1, 2] } })
    expect(pairs(request, 'list')).toBe([...'ABCD'].map(list => `list${list}[0]=1&list${list}[1]=2`).join('&'))
  }
})

describe('a value in params', () => {
  class Day {
    $y = 2024
    toJSON () { return '2024-03-31T00:00:00.000Z' }
  }
  class Money {
    cents = 150
    toString () { return '1.50' }
  }

  test.each([
    ['of a date library', new Day(), 'v=2024-03-31T00:00:00.000Z'],
    ['that is a URL', new URL('https://example.com/a?b=c'), 'v=https://example.com/a?b=c'],
    ['with a text of its own', new Money(), 'v=1.50'],
    ['that is a big integer', 1234567890123456701n, 'v=1234567890123456701'],
    ['within a list or an object', { from: [new Day()] }, 'v[from]=2024-03-31T00:00:00.000Z'],
  ])('%s is sent as its text', async (_, v, expected) => {
    expect(pairs(await sent(django(), { params: { v } }), 'v')).toBe(expected)
  })

  const circle = {}
  circle.self = circle

  test.each([
    [{ after: new Date('never') }, 'The parameter "after" is not a valid date'],
    [{ circle }, 'The parameter "circle" holds itself'],
  ])('that cannot be sent is an error that names it (%#)', async (params, message) => {
    const { api } = await serve(() => ({ body: [] }))
    await expect(readList(restSource('/rows', { axios: api }), { params })).rejects.toThrow(message)
  })
})

describe('the app\'s own sort', () => {
  const source = { tieBreaker: 'id' }
  const byTitle = [{ key: 'title', order: 'asc' }]

  test.each([
    [django(), 'ordering=-rank', 'ordering=-rank,id', 'ordering=title,-rank,id'],
    [fastapi(), 'order_by=-rank', 'order_by=-rank,id', 'order_by=title,-rank,id'],
    [laravel(), 'sort=-rank', 'sort=-rank,id', 'sort=title,-rank,id'],
    [jsonApi(), 'sort=-rank', 'sort=-rank,id', 'sort=title,-rank,id'],
    [jsonServer(), '_sort=-rank', '_sort=-rank,id', '_sort=title,-rank,id'],
    [jsonPlaceholder(), '_sort=rank&_order=desc', '_sort=rank,id&_order=desc,asc', '_sort=title,rank,id&_order=asc,desc,asc'],
    [spring(), 'sort=rank,desc', 'sort=rank,desc&sort=id,asc', 'sort=title,asc&sort=rank,desc&sort=id,asc'],
    [postgrest(), 'order=rank.desc.nullslast', 'order=rank.desc.nullslast,id.asc', 'order=title.asc,rank.desc.nullslast,id.asc'],
    [odata(), '$orderby=rank desc', '$orderby=rank desc,id asc', '$orderby=title asc,rank desc,id asc'],
    [wordpress(), 'orderby=date&order=desc', 'orderby=date&order=desc', 'orderby=title&order=asc'],
  ])('comes after the user\'s and before the tie breaker: %$', async (dialect, own, alone, withUser) => {
    const queryOf = async sortBy => decodeURI((await sent(dialect, { url: `/rows?${own}`, source, sortBy })).url)
    expect(await queryOf([])).toContain(`?${alone}&`)
    expect(await queryOf(byTitle)).toContain(`?${withUser}&`)
  })

  test('counts from the instance and from params too, and names no field twice', async () => {
    const ordering = async parts => (await sent(django(), { source, ...parts })).query.getAll('ordering')
    expect(await ordering({ setUp: withDefaults({ ordering: '-id' }) })).toEqual(['-id'])
    expect(await ordering({ params: { ordering: ['-title', 'rank'] }, sortBy: byTitle })).toEqual(['title,rank,id'])
  })

  test.each([linkHeader(), laravel()])('gives way to the user\'s one key on a server that may know only one (%#)', async dialect => {
    expect((await sent(dialect, { url: '/rows?sort=created', sortBy: byTitle })).query.getAll('sort')).toEqual(['title'])
  })
})

describe('the app\'s own Prefer header', () => {
  test.each([
    ['the instance', api => api.defaults.headers.Prefer = 'timezone=UTC'],
    ['its common headers', api => api.defaults.headers.common.prefer = 'timezone=UTC'],
    ['an interceptor', intercepting(config => config.headers.Prefer = 'timezone=UTC')],
  ])('from %s is sent along with the dialect\'s', async (_, setUp) => {
    expect((await sent(postgrest(), { setUp })).headers.prefer).toBe('timezone=UTC, count=exact')
    expect((await sent(postgrest(), { setUp, ids: [1] })).headers.prefer).toBe('timezone=UTC, count=exact')
  })

  test('wins where both have a preference on one thing', async () => {
    const setUp = api => api.defaults.headers.Prefer = 'Count=estimated, a="b, c"'
    expect((await sent(postgrest(), { setUp })).headers.prefer).toBe('Count=estimated, a="b, c"')
  })
})

test('preset values stay within the app\'s own list of ids', async () => {
  const { api, requests } = await serve(() => ({ body: [], headers: { 'X-WP-Total': 0 } }))
  const source = restSource('/posts?include=1,2', { axios: api, dialect: wordpress() })
  await resolveIds(source, [2, 3])
  await resolveIds(source, [4])
  expect(requests.map(({ query }) => query.get('include'))).toEqual(['2'])
})

describe('a next link that repeats a token', () => {
  let issued = 0
  const fresh = () => `t${++issued}`
  const dialect = defineDialect({ names: { limit: 'size' }, items: 'items', link: 'next' })

  test.each([
    ['sets it', intercepting(config => config.params.token = fresh())],
    ['puts it before the other parameters', intercepting(config => config.params = { token: fresh(), ...config.params })],
    ['writes it into the URL', intercepting(config => config.url += `?token=${fresh()}`)],
    ['renews the instance\'s default', api => {
      api.defaults.params = { token: fresh() }
      api.interceptors.response.use(response => {
        if (response.data.next) api.defaults.params.token = fresh()
        return response
      })
    }],
  ])('is sent with the fresh one when an interceptor %s', async (_, setUp) => {
    issued = 0
    const { api, requests } = await serve(({ query, count }) =>
      ({ body: { items: [count], next: count < 3 && `?token=${query.get('token')}&at=${count}` } }))
    setUp(api)
    await readList(restSource('/rows', { axios: api, dialect }))
    expect(requests.map(({ query }) => `${query.getAll('token')} ${query.get('at')}`)).toEqual(['t1 null', 't2 1', 't3 2'])
  })

  test('keeps what params put in place of the instance\'s default', async () => {
    const { api, requests } = await serve(({ count }) => ({ body: { items: [count], next: count < 2 && '?at=1' } }))
    api.defaults.params = { lang: 'en', key: 'k' }
    await readList(restSource('/rows', { axios: api, dialect }), { params: { lang: 'de' } })
    expect(requests[1].url).toBe('/rows?at=1&lang=de&key=k')
  })
})
