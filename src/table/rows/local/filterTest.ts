import { toError } from '../../../source/errors.ts'
import { checkFilters, type Filter } from '../../../source/filter.ts'
import { cellTest } from './cellTest.ts'
import { keyReader, type LocalRules, ownEntry, type RowTest } from './rules.ts'

/** Reads the cell once, however many filters its column has. */
function columnTest<T> (key: string, filters: readonly Filter[], rules: LocalRules<T>): RowTest<T> {
  const read = ownEntry(rules.readers, key)?.filtered ?? keyReader(rules, key)
  const tests = filters.map(filter => cellTest(filter, ownEntry(rules.types, key), rules.ignoreAccents))
  return row => {
    const cell = read(row)
    for (let at = 0; at < tests.length; at++) if (!tests[at](cell)) return false
    return true
  }
}

/** Whether a row meets all of some filters. */
export function filterTest<T> (filters: readonly Filter[], rules: LocalRules<T>): RowTest<T> {
  const keys = new Set(filters.map(({ key }) => key))
  const tests = [...keys].map(key => columnTest(key, filters.filter(filter => filter.key === key), rules))
  return tests.length === 1 ? tests[0] : (row, index) => tests.every(test => test(row, index))
}

/** Why these filters cannot be applied: one is malformed, or its value is not of its column's type. */
export function findFilterError<T> (filters: readonly Filter[], rules: LocalRules<T>): Error | undefined {
  try {
    checkFilters(filters)
    filterTest(filters, rules)
    return undefined
  } catch (thrown) {
    return toError(thrown)
  }
}
