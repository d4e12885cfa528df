import { expect, test } from 'vitest'
import { csvLine } from '../../../../src/table/export/csvLine.ts'

test.each([
  ['=1+1', '\'=1+1'],
  ['+49 30 123', '\'+49 30 123'],
  ['-dash', '\'-dash'],
  ['-1+2', '\'-1+2'],
  ['@name', '\'@name'],
  [' =1', '\' =1'],
  ['\tx', '"\'\tx"'],
  [-5, '-5'],
  ['-2.5', '-2.5'],
  [-1e-7, '-1e-7'],
  ['a,b', '"a,b"'],
  ['a;=b', '"a;=b"'],
  ['say "hi"', '"say ""hi"""'],
  ['two\nlines', '"two\nlines"'],
  ['Zürich 東京 🙂', 'Zürich 東京 🙂'],
  [null, ''],
  [false, 'false'],
  [new Date(0), '1970-01-01T00:00:00.000Z'],
  [new Date(Number.NaN), ''],
  ['-€8,000.30', '"-€8,000.30"'],
  ['-8.000,30\u00A0€', '"-8.000,30\u00A0€"'],
  ['-CHF 12', '-CHF 12'],
  ['-R$5', '\'-R$5'],
  ['-2+cmd|x!A1', '\'-2+cmd|x!A1'],
  ['-1 SUM(A1)', '\'-1 SUM(A1)'],
  [new URL('https://example.com/a'), 'https://example.com/a'],
  [new Set(['a']), '"[""a""]"'],
  [{ toJSON: () => '2024-03-04' }, '2024-03-04'],
  [['a', 1], '"[""a"",1]"'],
])('the cell %j is written as %j', (value, text) => {
  expect(csvLine([value, 0], ',')).toBe(`${text},0\r\n`)
})

test('another delimiter is quoted too, and a lone empty cell still makes a row', () => {
  expect(csvLine(['a|b', 'c'], '|')).toBe('"a|b"|c\r\n')
  expect(csvLine([null], ',')).toBe('""\r\n')
})
