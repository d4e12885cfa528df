import { expect, test } from 'vitest'
import { explainRefusal, isFinal, refusalText } from '../../../../src/table/editing/errors/explainRefusal.ts'

const columns = [['name', 'Name'], ['paidAt', 'Paid at'], ['address.city', 'City'], ['customer_id', 'Customer'], ['tags', 'Tags']]
const naming = { columns: columns.map(([key, title]) => ({ key, title })), name: (field, message) => `${field}: ${message}` }
const refusal = (data, status = 400) => Object.assign(new Error(`Status ${status}`), { response: { status, data } })
const messages = (data, sent, mayLand = key => sent.includes(key)) =>
  Object.fromEntries(Array.from(explainRefusal(refusal(data), sent, naming, mayLand), ([key, { message }]) => [key, message]))

test.each([
  [{ message: 'Taken' }, 'Taken'],
  [{ message: 'Taken', trace: ['at one', 'at two'] }, 'Taken'],
  [{ title: 'Bad request', detail: 'Taken' }, 'Taken'],
  [{ errors: [{ detail: 'Taken' }] }, 'Taken'],
  [{ errors: ['Taken'] }, 'Taken'],
  [{ detail: [{ loc: ['body'], msg: 'Taken' }] }, 'Taken'],
  [{ error: { code: '1', message: 'Taken' } }, 'Taken'],
  [{ non_field_errors: ['Taken'] }, 'Taken'],
  [['Taken'], 'Taken'],
  [{ name: ['Taken'] }, 'Name: Taken'],
  [{ title: ['Taken'] }, 'title: Taken'],
  ['Taken', 'Taken'],
  ['<!DOCTYPE html><p>Bad gateway', 'Status 400'],
  [{}, 'Status 400'],
])('the answer %j gives the reason %j', (data, expected) => {
  expect(refusalText(refusal(data), naming)).toBe(expected)
})

test.each([
  ['Django REST framework', { paid_at: ['No.'] }],
  ['Laravel', { message: 'The given data was invalid.', errors: { paid_at: ['No.'] } }],
  ['FastAPI', { detail: [{ type: 'missing', loc: ['body', 'paid_at'], msg: 'No.' }] }],
  ['Spring Data REST', { errors: [{ entity: 'Order', property: 'paidAt', message: 'No.' }] }],
  ['Spring Boot', { error: 'Bad Request', message: 'Validation failed', errors: [{ field: 'paidAt', defaultMessage: 'No.' }] }],
  ['JSON:API', { errors: [{ title: 'Invalid', detail: 'No.', source: { pointer: '/data/attributes/paid-at' } }] }],
  ['OData', { error: { code: '400', message: 'Invalid', details: [{ target: 'PaidAt', message: 'No.' }] } }],
  ['OData, with one error', { error: { code: '400', message: 'No.', target: 'PaidAt' } }],
  ['ASP.NET', { title: 'One or more validation errors occurred.', errors: { PaidAt: ['No.'] } }],
  ['WordPress', { code: 'rest_invalid_param', message: 'Invalid parameter(s)', data: { status: 400, params: { paid_at: 'No.' } } }],
  ['WordPress, with a missing field', { code: 'rest_missing_callback_param', message: 'No.', data: { status: 400, params: ['paid_at'] } }],
  ['PostgREST', { code: '23505', message: 'No.', details: 'Key (paid_at)=(2024-01-01) already exists.' }],
])('an error of %s lands on its own cell, and names its field on any other', (_, data) => {
  expect(messages(data, ['name', 'paidAt'])).toEqual({ name: 'Paid at: No.', paidAt: 'No.' })
  expect(messages(data, ['name'])).toEqual({ name: 'Paid at: No.' })
  expect(messages(data, ['name'], () => true)).toEqual({ name: 'Paid at: No.', paidAt: 'No.' })
})

test.each([
  [{ address: { city: ['No.'] } }, 'address.city'],
  [{ errors: { 'address.city': ['No.'] } }, 'address.city'],
  [{ detail: [{ loc: ['body', 'address', 'city'], msg: 'No.' }] }, 'address.city'],
  [{ errors: { 'tags.1': ['No.'] } }, 'tags'],
  [{ tags: { 1: ['No.'] } }, 'tags'],
  [{ customer: ['No.'] }, 'customer_id'],
  [{ errors: [{ detail: 'No.', source: { pointer: '/data/relationships/customer' } }] }, 'customer_id'],
])('%j is about the column %s', (data, key) => {
  expect(messages(data, [key])).toEqual({ [key]: 'No.' })
})

test('a cell has its own error first, and those that have no cell after it', () => {
  const data = { code: ['Unknown.'], name: ['Too long.', 'Taken.'], non_field_errors: ['Closed.'] }
  expect(messages(data, ['name'])).toEqual({ name: 'Too long. Taken. code: Unknown. Closed.' })
})

test('only a refusal that the same request would meet again is final', () => {
  const statuses = [400, 401, 403, 404, 408, 409, 422, 429, 500, 503]
  expect(statuses.filter(status => isFinal(refusal({}, status)))).toEqual([400, 403, 404, 409, 422])
  expect(isFinal(new Error('Network Error'))).toBe(false)
})
