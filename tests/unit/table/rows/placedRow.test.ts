import { expect, test } from 'vitest'
import { placePinned } from '../../../../src/table/editing/cursor/pinnedLine.ts'
import { withPlacedRow } from '../../../../src/table/rows/placedRow.ts'

const rowsOf = letters => ({
  count: () => letters.length,
  at: line => letters[line],
  lineOf: row => letters.includes(row) ? letters.indexOf(row) : undefined,
  paging: () => undefined,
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
])('a pinned row that %s stays among its neighbours, and every row is found on its line', (_, letters, expected) => {
  const own = rowsOf(letters)
  const rows = withPlacedRow(own, placePinned(own, { row: 'C', line: 2, above: 'b', below: 'd' }), row => row)
  expect(Array.from({ length: rows.count() }, (_, line) => rows.at(line)).join('')).toBe(expected)
  expect([...expected].map(row => rows.lineOf(row, 0))).toEqual([...expected].map((_, line) => line))
})
