import { wordsOf } from '../../../values/dayWords.ts'
import type { SearchFunction } from '../../base/props.ts'
import { columnReader, type LocalRules, ownEntry, type Reader, type RowTest } from './rules.ts'
import { type CellTest, textTest } from './textMatch.ts'

/** With a function for some key, even an empty search can drop rows. */
const hasKeyFilters = <T>(rules: LocalRules<T>): boolean => Object.keys(rules.keyFilters).length > 0

/** Whether the app's own functions decide what a search finds. */
export const hasOwnSearch = <T>(rules: LocalRules<T>): boolean => Boolean(rules.customFilter) || hasKeyFilters(rules)

export const isSearched = <T>(search: string, rules: LocalRules<T>): boolean =>
  !rules.noFilter && (search !== '' || hasKeyFilters(rules))

export const searchedKeys = <T>(rules: LocalRules<T>): string[] => [rules.filterKeys || Object.keys(rules.columns)].flat()

/** As in Vuetify, a search finds nothing under a key that is no column. */
const searchReader = <T>(rules: LocalRules<T>, key: string): Reader<T> => columnReader(rules, key) ?? (() => undefined)

/** Reads what a cell shows. Formatting is slow, so it is spared for a search with a word that only the value itself can have. */
function shownReader<T> (rules: LocalRules<T>, key: string, search: string): Reader<T> {
  const read = searchReader(rules, key)
  const { searched, words } = ownEntry(rules.readers, key) ?? {}
  if (!searched) return read
  const written = words?.()
  const wordTests = written === undefined ? [] : wordsOf(search).map(word => textTest('contains', word, true))
  const holdsOtherWord = wordTests.find(holdsWord => !holdsWord(written))
  if (!holdsOtherWord) return searched
  return row => holdsOtherWord(read(row)) ? searched(row) : undefined
}

/** The usual search, as a plain loop. */
function inAnyColumn<T> (readers: Reader<T>[], holdsSearch: CellTest): RowTest<T> {
  return row => {
    for (let at = 0; at < readers.length; at++) if (holdsSearch(readers[at](row))) return true
    return false
  }
}

/** Vuetify's `filter-mode`: how the columns with a function of their own (`keyed`) and the others (`plain`) add up. */
function byMode<T> (rules: LocalRules<T>, keyed: RowTest<T>[], plain: RowTest<T>[]): RowTest<T> {
  const every = (tests: RowTest<T>[]): RowTest<T> => (row, index) => tests.every(test => test(row, index))
  const some = (tests: RowTest<T>[]): RowTest<T> => (row, index) => tests.some(test => test(row, index))
  const all = [...keyed, ...plain]
  if (rules.filterMode === 'every') return all.length > 0 ? every(all) : () => false
  if (rules.filterMode === 'some' || !hasKeyFilters(rules)) return some(all)

  // A function whose key is not searched counts as failed.
  const isEachKeySearched = keyed.length === Object.keys(rules.keyFilters).length
  const passesKeyed = isEachKeySearched ? every(keyed) : () => false
  if (rules.filterMode === 'union') return some([passesKeyed, ...plain])
  return plain.length > 0 ? every([passesKeyed, some(plain)]) : passesKeyed
}

/** Whether a row matches a search, as `VDataTable` decides it. */
export function searchTest<T> (search: string, rules: LocalRules<T>): RowTest<T> {
  const keys = searchedKeys(rules)
  const holdsSearch = textTest('contains', search, rules.ignoreAccents)
  const isUsualSearch = !hasOwnSearch(rules) && rules.filterMode !== 'every'
  if (isUsualSearch) return inAnyColumn(keys.map(key => shownReader(rules, key, search)), holdsSearch)

  /** Made once for a row, however many of the app's functions are given it. */
  let item: unknown
  let itemIndex = -1
  function itemAt (row: T, index: number): unknown {
    if (index !== itemIndex) item = rules.toItem(row, index)
    itemIndex = index
    return item
  }

  function columnTest (key: string): RowTest<T> {
    const ownSearch: SearchFunction | undefined = rules.keyFilters[key] ?? rules.customFilter
    if (!ownSearch) return inAnyColumn([shownReader(rules, key, search)], holdsSearch)
    const read = searchReader(rules, key)
    return (row, index) => {
      const result = ownSearch(read(row) as never, search, itemAt(row, index) as never)
      return result !== false && result !== -1
    }
  }

  const keyed = keys.filter(key => rules.keyFilters[key])
  const plain = keys.filter(key => !rules.keyFilters[key])
  return byMode(rules, keyed.map(columnTest), plain.map(columnTest))
}
