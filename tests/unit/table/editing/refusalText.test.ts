import { expect, test } from 'vitest'
import { refusalText } from '../../../../src/table/editing/store/refusalText.ts'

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
