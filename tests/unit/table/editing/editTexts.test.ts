import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readInstant, writeInstant } from '../../../../src/table/columns/values/instantText.ts'
import { fromClipboardText, toClipboardText } from '../../../../src/table/editing/clipboard/clipboardText.ts'
import { refusalText } from '../../../../src/table/editing/store/refusalText.ts'

test.each(['en', 'en-GB', 'de', 'ja', 'ko', 'ar-EG', 'ru'])('an instant that is written in %s is read back', locale => {
  for (const date of [new Date(2024, 2, 4, 0, 5), new Date(2025, 11, 31, 23, 59, 58)]) {
    expect(readInstant(writeInstant(date, [locale]), [locale])).toEqual({ value: date.toISOString() })
  }
})

test.each([
  ['3/4/2024', new Date(2024, 2, 4)],
  ['3/4/2024, 12:30 AM', new Date(2024, 2, 4, 0, 30)],
  ['2024-03-04T10:00', new Date(2024, 2, 4, 10)],
  ['2024-03-04T10:00:00+02:00', new Date('2024-03-04T08:00Z')],
  ['2024-02-30T10:00:00Z', undefined],
  ['3/4/2024 24:00', undefined],
  ['3/4/2024 10:61', undefined],
  ['3/4/2024 13:00 pm', undefined],
  ['3/4/2024 10', undefined],
  ['10:00', undefined],
])('%s is read as %s', (text, date) => {
  expect(readInstant(text, ['en']).value).toBe(date?.toISOString())
})

test('any cell that is copied is pasted as it was', () => {
  const texts = fc.string({ unit: fc.constantFrom('a', '1', ' ', '"', '\t', '\n', '=', '-', ',', '@') })
  fc.assert(fc.property(texts, text => fromClipboardText(toClipboardText([[text]])) === text), { seed: 1, numRuns: 2000 })
})

test.each(['a\tb', 'a\r\nb\r\n', '"a"\t"b"'])('%j is more than one cell', text => {
  expect(fromClipboardText(text)).toBeUndefined()
})

test.each([
  [{ message: 'Taken' }, 'Taken'],
  [{ title: 'Bad request', detail: 'Taken' }, 'Taken'],
  [{ errors: [{ detail: 'Taken' }] }, 'Taken'],
  [{ detail: [{ loc: ['body'], msg: 'Taken' }] }, 'Taken'],
  [{ error: { code: '1', message: 'Taken' } }, 'Taken'],
  [{ name: ['Taken'] }, 'Taken'],
  ['Taken', 'Taken'],
  ['<!DOCTYPE html><p>Bad gateway', 'Status 400'],
  [{}, 'Status 400'],
])('the answer %j gives the reason %j', (data, expected) => {
  expect(refusalText(Object.assign(new Error('Status 400'), { response: { data } }))).toBe(expected)
})
