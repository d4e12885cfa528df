import { expect, test } from 'vitest'
import { placeAmong, withPlacedRow } from '../../../../src/table/rows/placedRow.ts'

const rowsOf = letters => ({
  count: () => letters.length,
  lineAt: line => letters[line] ? { kind: 'row', row: letters[line] } : { kind: 'gap' },
  lineOf: row => letters.includes(row) ? letters.indexOf(row) : undefined,
})

test.each([
  ['has moved down', 'abdeC', 'abCde'],
  ['has moved up', 'Cabde', 'abCde'],
  ['has moved by one line', 'abdCe', 'abCde'],
  ['has left', 'abde', 'abCde'],
  ['has new rows above it', 'xyabCde', 'xyabCde'],
  ['has left, and new rows have come', 'xyabde', 'xyabCde'],
  ['has lost the row above to the end', 'aCdefgb', 'aCdefgb'],
  ['has moved together with the row above', 'adefgbC', 'aCdefgb'],
  ['is all that is left', '', 'C'],
])('a placed row that %s stays among its neighbours, and every row is found on its line', (_, letters, expected) => {
  const own = rowsOf(letters)
  const rows = withPlacedRow(own, placeAmong(own, 'C', 2, { above: 'b', below: 'd' }), row => row)
  expect(Array.from({ length: rows.count() }, (_, line) => rows.lineAt(line).row).join('')).toBe(expected)
  expect([...expected].map(row => rows.lineOf(row, 0))).toEqual([...expected].map((_, line) => line))
})
