import { expect, test } from 'vitest'
import { fromClipboard } from '../../../src/values/clipboard.ts'

const pasted = (plain, ...rows) => fromClipboard({
  getData: type => type === 'text/plain' ? plain : `<table>${rows.map(cells => `\n<tr>\n\t${cells}\n</tr>`).join('')}</table>`,
})
const texts = (...given) => pasted(...given).map(row => row.map(({ text }) => text))

test('a cell gets back the line breaks and tabs that only its HTML has', () => {
  const cells = '<td align="left"><b>R&amp;D 🙂</b><br>&uuml;ber</td><td><br></td><td>a\tb</td>'
  expect(texts('R&D 🙂 über\t\ta b\n', cells)).toEqual([['R&D 🙂\nüber', '', 'a\tb']])
})

test('the lines of a single cell are no rows', () => {
  expect(texts('One\r\nTwo', '<td>One<br>Two</td>')).toEqual([['One\nTwo']])
  expect(texts('One\nTwo', '<td>One</td>', '<td>Two</td>')).toEqual([['One'], ['Two']])
})

test('the plain text wins where the two differ, and no value of a spreadsheet\'s is taken', () => {
  const cells = '<td sdval="7" x:num="7" data-sheets-value="7">####</td><td>Other<br>words</td>'
  expect(pasted('1,234.50\tOne Two\n', cells)).toEqual([[{ text: '1,234.50' }, { text: 'One Two' }]])
})

test('of a huge block only one cell too many is read', () => {
  const data = { getData: () => 'x\t'.repeat(5_000_000) }
  expect(fromClipboard(data, 10_000).flat()).toHaveLength(10_001)
})

test('with no limit, as for the lines of a text, every cell is read', () => {
  expect(texts('x\n'.repeat(20_000))).toHaveLength(20_000)
})
