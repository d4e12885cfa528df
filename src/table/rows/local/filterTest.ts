import { toError } from '../../../source/errors.ts'
import { checkFilters, type Filter } from '../../../source/filter.ts'
import { cellTest } from './cellTest.ts'
import { keyReader, type LocalRules, ownEntry, type RowTest } from './rules.ts'

function rowTest<T> (filter: Filter, rules: LocalRules<T>): RowTest<T> {
  const read = keyReader(rules, filter.key)
  const passes = cellTest(filter, ownEntry(rules.types, filter.key), rules.ignoreAccents)
  return row => passes(read(row))
}

/** Whether a row meets all of some filters. */
export function filterTest<T> (filters: readonly Filter[], rules: LocalRules<T>): RowTest<T> {
  const tests = filters.map(filter => rowTest(filter, rules))
  return (row, index) => {
    for (let at = 0; at < tests.length; at++) if (!tests[at](row, index)) return false
    return true
  }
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
