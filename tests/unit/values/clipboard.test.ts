import fc from 'fast-check'
import { expect, test } from 'vitest'
import { fromClipboard, splitCells, toClipboard } from '../../../src/values/clipboard.ts'

const dataOf = flavors => ({ getData: type => flavors[type] ?? '' })

test.each([
  ['Berg, Ada\t27" screen\t"As new"\nOne Two\t\ta b\n\t=1+1\t x \n', [['Berg, Ada', '27" screen', '"As new"'], ['One Two', '', 'a b'], ['', '=1+1', ' x ']]],
  ['"One\nTwo"\t"a\tb"\r\n', [['One\nTwo', 'a\tb']]],
  ['\r\n', [['']]],
  ['a\t', [['a', '']]],
  ['a\n\n', [['a'], ['']]],
  ['\'+49 30 1234', [['+49 30 1234']]],
  ['\'tis', [['\'tis']]],
])('%j has the cells %j', (text, cells) => {
  expect(splitCells(text)).toEqual(cells)
})

test('only line breaks and tabs are quoted, and formulas are guarded in both flavors', () => {
  const flavors = toClipboard([['Berg, Ada', '"As new"', 'a\n<b>', '=1', '-€5'].map(text => ({ text }))])
  expect(flavors['text/plain']).toBe('Berg, Ada\t"As new"\t"a\n<b>"\t\'=1\t-€5')
  expect(flavors['text/html']).toContain('<td>a<br style="mso-data-placement:same-cell">&#60;b&#62;</td><td>\'=1</td>')
})

test('any block is pasted as it was copied, from its plain text alone', () => {
  const text = fc.string({ unit: fc.constantFrom('a', '1', ' ', '"', '\'', '\t', '\n', '=', '-', ',', '@', '€'), maxLength: 6 })
  const block = fc.integer({ min: 1, max: 3 })
    .chain(width => fc.array(fc.array(text, { minLength: width, maxLength: width }), { minLength: 1, maxLength: 3 }))
  fc.assert(fc.property(block, rows => {
    const flavors = toClipboard(rows.map(cells => cells.map(text => ({ text }))))
    expect(splitCells(flavors['text/plain'])).toEqual(rows)
  }), { seed: 1, numRuns: 20_000 })
})

test('a carried value counts only beside its own text, and only in a copy of ours', () => {
  const flavors = toClipboard([[{ text: '1,2 \uD800', type: 'number', value: 1.23 }]])
  expect(fromClipboard(dataOf(flavors))).toEqual([[{ text: '1,2 \uD800', type: 'number', value: 1.23 }]])
  for (const html of [flavors['text/html'], '<table><td sdval="9">####</td></table>', '<table data-vuetify-infinite="%7B">']) {
    expect(fromClipboard(dataOf({ 'text/plain': '7', 'text/html': html }))).toEqual([[{ text: '7' }]])
  }
})
