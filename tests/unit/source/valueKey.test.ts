import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { computed, effectScope, nextTick, reactive, readonly, ref, shallowRef } from 'vue'
import { isSame } from '../../../src/host/isSame.ts'
import { usePaginatedList } from '../../../src/list/usePaginatedList.ts'
import { optionsKey } from '../../../src/rest/optionsKey.ts'
import { plainParams } from '../../../src/rest/request/plainValue.ts'
import { toId, valueKey } from '../../../src/source/valueKey.ts'
import { settle } from '../paging/pagers.ts'

/** A class that keeps a value in a private field. `members` gets the function that reads it, and gives the ways to tell it. */
function hiding (members) {
  class Hidden {
    #value
    constructor (value, fields) {
      this.#value = value
      Object.assign(this, fields)
    }

    static read = instance => instance.#value
  }
  Object.defineProperties(Hidden.prototype, Object.getOwnPropertyDescriptors(members(Hidden.read, Hidden)))
  return Hidden
}

const WithGetter = hiding(read => ({
  get value () { return read(this) },
}))
const WithJson = hiding(read => ({
  toJSON () { return String(read(this)) },
}))
const WithText = hiding(read => ({
  toString () { return `no. ${read(this)}` },
}))
const WithNumber = hiding(read => ({
  valueOf () { return read(this) },
}))
const Endless = hiding((read, Self) => ({
  get value () { return read(this) },
  get next () { return new Self(read(this) + 1) },
}))
const Silent = hiding(() => ({}))
const Constant = hiding(() => ({
  get kind () { return 'user' },
  toString: () => 'a user',
  toJSON: () => ({}),
}))

const secrets = new WeakMap()
class WithWeakMap {
  constructor (value) { secrets.set(this, value) }
  get value () { return secrets.get(this) }
}

let clock = 0
class User {
  constructor (id) { Object.assign(this, { id, name: 'Ann' }) }
  get age () { return clock++ }
  toString () { return this.name }
}

const TAG = Symbol('tag')

/** Each makes a new object that means the number which it is given. */
const KINDS = {
  'a URL': n => new URL(`https://shop.example/${n}`),
  'search parameters': n => new URLSearchParams({ n }),
  'a date': n => new Date(n),
  'a regular expression': n => new RegExp(`a{${n}}`, 'g'),
  'a boxed number': n => Object(n),
  'a boxed text': n => Object(String(n)),
  'a boxed big integer': n => Object(BigInt(n)),
  'a typed array': n => Uint32Array.of(n),
  'a buffer': n => Uint32Array.of(n).buffer,
  'a view of a buffer': n => new DataView(Uint32Array.of(7, n).buffer, 4),
  'a set': n => new Set([n]),
  'a map': n => new Map([['n', n]]),
  'an error': n => Object.assign(new Error(`No. ${n}`), { code: 1 }),
  'a locale': n => new Intl.Locale(`en-x-${n}`),
  'a private field with a getter': n => new WithGetter(n),
  'a private field beside a public one': n => new WithGetter(n, { kind: 'order' }),
  'a private field that holds an object': n => new WithGetter({ n }),
  'a private field with toJSON': n => new WithJson(n, { cache: clock++ }),
  'a private field with toString': n => new WithText(n),
  'a private field with valueOf': n => new WithNumber(n),
  'a field in a WeakMap': n => new WithWeakMap(n),
  'an object whose getter makes another': n => new Endless(n),
  'an instance whose text and getters say less than its fields': n => new User(n),
}
const LITERALS = {
  'a literal with a closure for toString': n => ({ toString: () => `no. ${n}` }),
  'a literal with a symbol for a key': n => ({ [TAG]: n }),
  'a literal with an unlisted field': n => Object.defineProperty({}, 'n', { value: n }),
  'a literal that holds a ref': n => ({ n: ref(n) }),
}

describe.each(Object.entries({ ...KINDS, ...LITERALS }))('%s', (_, make) => {
  test('is the same id as another that means the same, also through a proxy, and no other', () => {
    expect(toId(make(1))).toBe(toId(make(1)))
    expect(toId(readonly(reactive({ id: make(1) })).id)).toBe(toId(make(1)))
    expect(toId(make(1))).not.toBe(toId(make(2)))
  })

  test('tells one source from another', () => {
    expect(optionsKey('rest', { option: make(1) })).toBe(optionsKey('rest', { option: make(1) }))
    expect(optionsKey('rest', { option: make(1) })).not.toBe(optionsKey('rest', { option: make(2) }))
  })

  test('in inline params reloads a list only when it means something else', async () => {
    const source = vi.fn(async () => [])
    const params = shallowRef({ owner: make(1), format: () => {} })
    const scope = effectScope()
    scope.run(() => usePaginatedList(source, { params }))
    const requestsAfter = async n => {
      params.value = { owner: make(n), format: () => {} }
      await nextTick()
      await settle()
      return source.mock.calls.length
    }
    expect({ same: await requestsAfter(1), other: await requestsAfter(2) }).toEqual({ same: 1, other: 2 })
    scope.stop()
  })
})

test.each(Object.entries(KINDS))('%s in an inline prop is a change only when it means something else', (_, make) => {
  expect({ same: isSame([make(1)], [make(1)]), other: isSame([make(1)], [make(2)]) }).toEqual({ same: true, other: false })
})

test('an instance that holds another function is a change', () => {
  const make = () => Object.assign(new User(1), { load: () => {} })
  expect(isSame(make(), make())).toBe(false)
})

test.each([
  ['an instance with only a private field', () => new Silent(1)],
  ['an instance that only tells constants', () => new Constant(1)],
  ['an instance with only closures', () => Object.assign(new Silent(1), { read: () => 1 })],
  ['a file', () => new File(['a'], 'a.txt', { lastModified: 0 })],
  ['a blob', () => new Blob(['a'])],
  ['a promise', () => Promise.resolve()],
  ['a weak map', () => new WeakMap()],
  ['a number format', () => new Intl.NumberFormat()],
  ['an iterator', () => [1].values()],
  ['a symbol', () => Symbol('id')],
])('%s is equal only to itself', (_, make) => {
  const value = make()
  expect(valueKey(reactive({ value }))).toBe(valueKey({ value }))
  expect(valueKey({ value })).not.toBe(valueKey({ value: make() }))
  expect(isSame({ value }, { value: make() })).toBe(false)
})

test('invalid dates are equal to each other, and not to null', () => {
  expect(valueKey(new Date(NaN))).toBe(valueKey(new Date('never')))
  expect(valueKey(new Date(NaN))).not.toBe(valueKey(null))
})

test('the order of a set or a map means nothing', () => {
  expect(valueKey([new Set([1, 2]), new Map([[1, 2], [3, 4]])])).toBe(valueKey([new Set([2, 1]), new Map([[3, 4], [1, 2]])]))
})

test('a row of a class is the same value as a plain copy of it', () => {
  expect(valueKey(new User(1))).toBe(valueKey({ ...new User(1) }))
})

test('a change deep inside reactive params is noticed', () => {
  class Period {
    days = [1]
    toJSON () { return this.days.join() }
  }
  const params = reactive({ period: new Period(), user: new User(1), tags: new Set(), nested: {} })
  const key = computed(() => valueKey(params))
  const keys = new Set([key.value])
  const changes = [() => params.period.days.push(2), () => params.user.id++, () => params.tags.add(1), () => params.nested.a = 1]
  for (const change of changes) {
    change()
    keys.add(key.value)
  }
  expect(keys.size).toBe(5)
})

test('an id with a private field is sent from reactive params', () => {
  expect(plainParams(reactive({ a: new WithJson(1), b: new WithText(2) }))).toEqual({ a: '1', b: 'no. 2' })
})

describe('for any values', () => {
  const settings = { seed: 20_261_224, numRuns: 2000 }
  const makers = Object.values({ ...KINDS, ...LITERALS })
  /** Plans for values, few enough that equal ones meet. Two plans differ exactly when their values mean something else. */
  const { plan } = fc.letrec(tie => ({
    plan: fc.oneof(
      { maxDepth: 2 },
      fc.record({ primitive: fc.constantFrom(1, '1', '', 'null', null, true, '[1]', '1,1', '{}') }),
      fc.record({ kind: fc.nat(makers.length - 1), n: fc.nat(1) }),
      fc.record({ items: fc.array(tie('plan'), { maxLength: 2 }) }),
      fc.record({ a: tie('plan'), b: tie('plan') }),
    ),
  }))

  function build ({ primitive, kind, n, items, a, b }) {
    if (kind !== undefined) return makers[kind](n)
    if (items) return items.map(build)
    return a ? { a: build(a), b: build(b) } : primitive
  }

  test('two ids are equal exactly when they mean the same', () => {
    fc.assert(fc.property(plan, plan, (one, other) => {
      expect(toId(build(one))).toBe(toId(reactive([build(one)])[0]))
      expect(toId(build(one)) === toId(build(other))).toBe(JSON.stringify(one) === JSON.stringify(other))
    }), settings)
  })

  test('an object is never the same id as a text that spells it', () => {
    fc.assert(fc.property(plan, one => {
      const value = [build(one)]
      expect([valueKey(value), String(value)].map(toId)).not.toContain(toId(value))
      expect(toId(toId(value))).toBe(toId(value))
    }), settings)
  })

  test('JSON is equal to its copy, whatever the order of its keys', () => {
    const reversed = (_, part) => part?.constructor === Object ? Object.fromEntries(Object.entries(part).reverse()) : part
    fc.assert(fc.property(fc.json(), text => {
      expect(valueKey(JSON.parse(text, reversed))).toBe(valueKey(JSON.parse(text)))
    }), settings)
  })
})
