import { describe, expect, test } from 'vitest'
import { cellTest } from '../../../src/table/rows/local/cellTest.ts'
import { readList } from './read.ts'
import { AWKWARD_ENDS, AWKWARD_NAMES, specimens, TYPES } from './specimens.ts'

export const where = (key, operator, value) => ({ key, operator, value })

const BOUNDS = ['lt', 'lte', 'gt', 'gte']
const awkward = [...AWKWARD_NAMES, ...AWKWARD_ENDS]
const each = (key, operators, values) => operators.flatMap(operator => values.map(value => [where(key, operator, value)]))

/** Lists of filters, by what they try. */
const CASES = {
  'whole texts': each('name', ['eq', 'ne'], ['Bern', 'Zürich', 'nowhere', '']),
  'parts of texts': each('name', ['contains', 'startsWith'], ['bern', 'ZÜR', 'rich', 'w b', 'nowhere', '']),
  'symbols in whole texts': each('name', ['eq', 'ne'], awkward),
  'symbols in parts of texts': each('name', ['contains', 'startsWith'], awkward.map(name => name.replace(/y$/, ''))),
  'symbols in lists': each('name', ['in', 'nin'], awkward.map(name => [name, 'New Bern'])),
  'bounds on texts': each('name', BOUNDS, ['qx']),
  numbers: [...each('amount', ['eq', 'ne', ...BOUNDS], [0, -3, 2.5, 10]), ...each('amount', ['in', 'nin'], [[0, 2.5, 100]])],
  days: each('day', ['eq', 'ne', ...BOUNDS], ['2024-03-31']),
  instants: each('at', BOUNDS, ['2024-03-30T23:00:00.000Z', '2024-03-31T21:59:59.999Z']),
  booleans: each('active', ['eq', 'ne'], [true, false]),
  choices: each('tag', ['in', 'nin'], [['red'], ['red', 'dark blue'], ['none'], []]),
  'empty cells': Object.keys(TYPES).flatMap(key => each(key, ['empty', 'notEmpty'], [undefined])),
  'several filters': [
    [where('amount', 'gte', 0), where('amount', 'lt', 10)],
    [where('amount', 'gt', 2), where('amount', 'gt', 9), where('amount', 'lte', 100)],
    [where('amount', 'gte', 10), where('amount', 'gte', 9)],
    [where('at', 'gte', '2024-03-30T23:00:00.000Z'), where('at', 'lt', '2024-03-31T22:00:00.000Z')],
    [where('tag', 'in', ['red', 'green']), where('tag', 'in', ['green', 'dark blue'])],
    [where('tag', 'in', ['red']), where('tag', 'in', ['green'])],
    [where('tag', 'in', ['red', 'green']), where('tag', 'nin', ['green'])],
    [where('name', 'startsWith', 'qx'), where('name', 'contains', 'b')],
    [where('tag', 'in', ['red', 'green']), where('active', 'eq', true), where('amount', 'gte', 2)],
  ],
}

const lowerCase = value => String(value ?? '').toLowerCase()

/** Whether a cell passes a filter in a table of local rows. */
export const passesLocally = (filter, cell, type = TYPES[filter.key]) => cellTest(filter, type, lowerCase)(cell)

export async function filteredIds (source, filters, query) {
  const { rows } = await readList(source, { pageSize: 40, filters, ...query })
  return rows.map(row => Number(row.id)).sort((a, b) => a - b)
}

/**
 * Filters `specimens` on a server and as local rows, and expects the same. `server` states each way in which it differs:
 *
 * - `lacks(filter)`: the dialect does not offer its operator for its column.
 * - `refuses(filter)`: the dialect offers the operator, but cannot send this value.
 * - `fails(filter)`: the server answers with an error.
 * - `ownRule(filter, cell)`: whether the server lets a cell pass, or undefined where it agrees.
 */
export function describeFiltering (name, source, server = {}) {
  const never = () => false
  const { lacks = never, refuses = never, fails = never, ownRule = () => undefined } = server

  async function check (filters) {
    const label = JSON.stringify(filters)
    const outcome = await filteredIds(source(), filters).catch(error => error.message)
    for (const filter of filters) {
      expect.soft(source().operators(filter.key).includes(filter.operator), label).toBe(!lacks(filter))
    }

    const unsent = filters.find(lacks) ?? filters.find(refuses)
    if (unsent) return expect.soft(String(outcome), label).toMatch(new RegExp(`(?=.*"${unsent.key}")(?=.*"${unsent.operator}")`))
    if (filters.some(fails)) return expect.soft(String(outcome), label).toMatch('status code 400')
    const passes = row => filters.every(filter => ownRule(filter, row[filter.key]) ?? passesLocally(filter, row[filter.key]))
    expect.soft(String(outcome), label).toBe(String(specimens.filter(passes).map(row => row.id)))
  }

  describe(`${name} gives the rows of a local table, or an error that names the filter`, () => {
    test.each(Object.keys(CASES))('for %s', async title => {
      for (const filters of CASES[title]) await check(filters)
    })
  })
}

export const hasOperator = (...operators) => filter => operators.includes(filter.operator)
export const hasComma = ({ value }) => [value].flat().some(part => String(part).includes(','))

/** An empty text or list is settled before a request is made, so no rule of a server's applies to it. */
export const isSent = ({ value }) => value?.length !== 0

/** The rule of SQL and of json-server 0.17: a null is not different from anything either. */
export function nullFailsInequality (filter, cell) {
  return cell === null && isSent(filter) && hasOperator('ne', 'nin')(filter) ? false : undefined
}
