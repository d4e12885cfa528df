import fc from 'fast-check'
import { expect, test } from 'vitest'
import { ownKeysOf, toTracks } from '../../../../src/table/columns/headers.ts'
import { arrange } from '../../../../src/table/layout/arrange.ts'
import { findSiblings, orderAfterMove } from '../../../../src/table/layout/move/moves.ts'

const leaves = (...keys) => keys.map(key => ({ key }))
const headers = [
  { key: 'data-table-select' },
  { key: 'a', fixed: true },
  { title: 'P', children: [...leaves('b', 'c'), { title: 'Q', children: leaves('d', 'e') }] },
  { title: 'Actions' },
  { title: 'R', children: leaves('f', 'constructor') },
  { key: 'g' },
  { key: 'data-table-expand' },
]
const keys = ownKeysOf(headers)
const someKeys = fc.shuffledSubarray([...keys, 'gone'])
const layouts = fc.record({
  order: someKeys,
  hidden: someKeys,
  pinned: fc.dictionary(fc.constantFrom(...keys), fc.constantFrom('start', 'end', false)),
}, { requiredKeys: [] })

const pathsOf = (level, above = '') => level.flatMap(({ key, title, children }) =>
  children ? pathsOf(children, `${above}${title}/`) : `${above}${key ?? title}`)

test('any layout shows each column at most once, under its own parents, with the pinned ones outermost', () => {
  fc.assert(fc.property(layouts, layout => {
    const arranged = arrange(headers, layout)
    const wanted = keys.filter(key => !layout.hidden?.includes(key))
    if (wanted.length > 0) expect(ownKeysOf(arranged).toSorted()).toEqual(wanted.toSorted())
    else expect(ownKeysOf(arranged).length).toBe(1)
    expect(pathsOf(headers)).toEqual(expect.arrayContaining(pathsOf(arranged)))
    expect(toTracks(arranged).map(({ side }) => side || 'free').join('')).toMatch(/^(start)*(free)*(end)*$/)
    expect([arranged[0].key, arranged.at(-1).key]).toEqual(['data-table-select', 'data-table-expand'])
  }))
})

test('a move puts a header in the place of any sibling, and leaves the order of all others', () => {
  fc.assert(fc.property(layouts, fc.nat(10), fc.nat(2), fc.nat(), (layout, place, level, choice) => {
    const found = findSiblings(arrange(headers, layout), place, level)
    fc.pre(found !== undefined && found.siblings.length > 1)
    const { self, siblings } = found
    const others = siblings.filter(sibling => sibling !== self)
    const target = others[choice % others.length]
    const order = orderAfterMove(headers, { moved: self, target }, layout.order)

    const shown = ownKeysOf(arrange(headers, { ...layout, order }))
    const siblingKeys = siblings.map(({ key }) => key)
    expect(shown.filter(key => siblingKeys.includes(key)))
      .toEqual(others.toSpliced(siblings.indexOf(target), 0, self).map(({ key }) => key))
    expect(order).toEqual(expect.arrayContaining([...layout.order ?? []]))
  }))
})
