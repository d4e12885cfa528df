import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Heights } from '../../../src/window/heights.ts'
import { MAX_HEIGHT, Viewport } from '../../../src/window/viewport.ts'
import { clamp, indexesOf } from '../../../src/source/numbers.ts'

const settings = { seed: 20_261_221, numRuns: 300 }
const SIZE = 600
const sum = numbers => numbers.reduce((total, number) => total + number, 0)

const lists = fc.record({
  count: fc.constantFrom(1, 7, 300, 100_000, 160_000, 10_000_000),
  pattern: fc.array(
    fc.oneof(fc.integer({ min: 20, max: 150 }), fc.constant(52), fc.integer({ min: 20, max: 4000 })),
    { minLength: 1, maxLength: 9 },
  ),
})

/** What a browser does with a viewport: draw the layout, measure it, and scroll where it says, until nothing changes. */
function createScreen ({ count, pattern }) {
  const viewport = new Viewport(52, SIZE)
  viewport.count = count
  const heightOf = row => pattern[row % pattern.length]
  let layout

  const screen = {
    viewport,
    heightOf,
    layout: () => layout,
    height: () => layout.before + sum(indexesOf(layout).map(heightOf)) + layout.after,
    /** From the top of the view to the top of a row that is drawn. */
    topOf: row => layout.before + sum(indexesOf({ start: layout.start, end: row }).map(heightOf)) - viewport.position,
    draw () {
      for (let pass = 0, previous; JSON.stringify(layout = viewport.layout()) !== previous; pass++) {
        expect(pass).toBeLessThan(20)
        previous = JSON.stringify(layout)
        for (const row of indexesOf(layout)) viewport.heights.set(row, heightOf(row))
      }
      viewport.hold(layout.visible.start)

      expect(Math.min(layout.before, layout.after)).toBeGreaterThan(-0.01)
      expect(screen.height()).toBeLessThan(MAX_HEIGHT + 0.01)
      expect(screen.topOf(layout.start)).toBeLessThan(0.01)
      expect(screen.topOf(layout.end)).toBeGreaterThan(Math.min(SIZE, screen.height()) - 0.01)
      if (layout.start === 0) expect(layout.before).toBeCloseTo(0)
      if (layout.end === count) expect(layout.after).toBeCloseTo(0)
    },
    /** Returns how far the scroller could go. */
    scrollTo (position) {
      const from = viewport.position
      const to = viewport.metrics.position = clamp(position, 0, screen.height() - SIZE)
      viewport.scroll()
      screen.draw()
      return to - from
    },
  }
  screen.draw()
  return screen
}

test('offsets are the sums of the heights, and each offset finds its row', () => {
  fc.assert(fc.property(fc.array(fc.tuple(fc.nat(49), fc.integer({ min: 1, max: 300 }))), measurements => {
    const heights = new Heights(52)
    const plain = Array(50).fill(52)
    for (const [row, height] of measurements) heights.set(row, plain[row] = height)
    plain.forEach((height, row) => {
      expect(heights.offsetOf(row)).toBe(sum(plain.slice(0, row)))
      expect([0, height - 0.5].map(inside => heights.rowAt(heights.offsetOf(row) + inside, 50))).toEqual([row, row])
    })
  }), settings)
})

test('measurements far from the window are forgotten, so memory stays bounded', () => {
  const heights = new Heights(52)
  for (let row = 0; row < 5000; row++) heights.set(row, 53)
  heights.trim({ start: 0, end: 10 })
  expect([heights.get(0), heights.get(10), heights.get(4999), heights.offsetOf(5000)]).toEqual([53, 52, 53, 5000 * 52 + 1010])
})

test('after any jumps and pauses, a step moves the rows by exactly its length and leaves no blank', () => {
  const moves = fc.array(fc.oneof(
    { weight: 6, arbitrary: fc.record({ step: fc.integer({ min: -500, max: 500 }) }) },
    fc.record({ share: fc.oneof(fc.double({ min: 0, max: 1, noNaN: true }), fc.constantFrom(0.0005, 0.9995)) }),
    fc.constant({ step: 0, pause: true }),
  ), { maxLength: 40, size: 'max' })

  fc.assert(fc.property(lists, moves, (list, script) => {
    const screen = createScreen(list)
    for (const { step, share, pause } of script) {
      if (share !== undefined) {
        screen.scrollTo(share * screen.height())
        continue
      }
      const { start, end } = screen.layout().visible
      const row = step > 0 ? end - 1 : start
      const before = screen.topOf(row)
      if (pause) screen.viewport.rest()
      const moved = screen.scrollTo(screen.viewport.position + step)
      const isAtAnEnd = screen.layout().start === 0 || screen.layout().end === list.count
      if (isAtAnEnd) expect((before - screen.topOf(row)) * Math.sign(step)).toBeGreaterThan(-0.01)
      else expect([before - screen.topOf(row), moved]).toEqual([expect.closeTo(step), expect.closeTo(step)])
    }
  }), settings)
})

test('the ends of the scrollbar are the ends of the list', () => {
  fc.assert(fc.property(lists.filter(list => list.count > 7), list => {
    const screen = createScreen(list)
    screen.scrollTo(Infinity)
    expect(screen.topOf(list.count)).toBeCloseTo(SIZE)
    screen.scrollTo(0)
    expect(screen.topOf(0)).toBeCloseTo(0)
  }), settings)
})

test('any row can be put exactly at the start, center or end of the view', () => {
  const aligns = fc.constantFrom(['start', 0], ['center', 0.5], ['end', 1])
  fc.assert(fc.property(lists.filter(list => list.count > 7), fc.nat(), aligns, (list, number, [align, share]) => {
    const screen = createScreen(list)
    const row = 40 + number % (list.count - 80)
    screen.viewport.scrollTo(row, align)
    screen.draw()
    expect(screen.topOf(row) + share * screen.heightOf(row)).toBeCloseTo(share * SIZE)
  }), settings)
})

test('a drag draws only the rows in view, and the pause after it those around them', () => {
  const viewport = new Viewport(50, 500)
  viewport.count = 10_000
  for (const position of [50_000, 100_010]) {
    viewport.metrics.position = position
    viewport.scroll()
  }
  expect(viewport.layout()).toMatchObject({ start: 2000, end: 2011 })
  viewport.rest()
  expect(viewport.layout()).toMatchObject({ start: 1997, end: 2013 })
})
