import { expect, test } from 'vitest'
import { bookmarkAt, findBookmark } from '../../../../src/table/rows/bookmark.ts'

/** A letter is a row, and a dot a line that is loading. */
const rowsOf = (letters, query = 'first') => ({
  key: () => query,
  lineAt (line) {
    if (!letters[line]) return { kind: 'gap' }
    return letters[line] === '.' ? { kind: 'loading' } : { kind: 'row', row: letters[line] }
  },
  lineOf: row => letters.includes(row) ? letters.indexOf(row) : undefined,
})

test.each([
  ['has come', 'abcdef', 4],
  ['has come under new rows', 'xyabcdef', 6],
  ['has come, and a row above is gone', 'bcdef', 3],
  ['is beside only one of the rows that it knew', '...cdef', 5],
  ['is out of memory with all around it', '......', 4],
  ['lies under rows that have changed places', 'acbdef', undefined],
  ['lies under other rows', 'xyzdef', undefined],
])('the second line under "abc" is found, or not, when it %s', (_, letters, expected) => {
  expect(findBookmark(rowsOf(letters), bookmarkAt(rowsOf('abc...'), 4))).toBe(expected)
})

test('a line above the loaded rows goes with those below it', () => {
  expect(findBookmark(rowsOf('xyabcdef'), bookmarkAt(rowsOf('...def'), 2))).toBe(4)
})

test('no line is found in another query', () => {
  expect(findBookmark(rowsOf('abc', 'second'), bookmarkAt(rowsOf('abc'), 1))).toBeUndefined()
})
