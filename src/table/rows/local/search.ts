import { columnReader, type LocalRules, toText } from './rules.ts'
import { each, STEP, type Work } from './steps.ts'

type Reader<T> = (row: T) => unknown
type Test<T> = (row: T, index: number) => boolean

/** With a filter for some key, even an empty search can drop rows. */
export const hasKeyFilters = <T>(rules: LocalRules<T>): boolean => Object.keys(rules.keyFilters).length > 0

export const isSearched = <T>(search: string, rules: LocalRules<T>): boolean => search !== '' || hasKeyFilters(rules)

/** Lower case has two sigmas, chosen by the place in the word. A search takes them as one, as in Vuetify 4. */
export const toNeedle = (value: unknown): string => toText(value).replaceAll('ς', 'σ')

/** The indexes whose rows match a search, in the order given. Without indexes, all rows are searched. */
export function* searchRows<T> (
  rows: readonly T[], indexes: Uint32Array | undefined, search: string, rules: LocalRules<T>,
): Work<Uint32Array> {
  const matches = matcher(search, rules)
  const found = new Uint32Array((indexes ?? rows).length)
  let count = 0
  yield* each(found.length, at => {
    const index = indexes ? indexes[at] : at
    if (matches(rows[index], index)) found[count++] = index
  }, rules.customFilter || hasKeyFilters(rules) ? 8 : STEP)
  return found.slice(0, count)
}

/** The least work on a cell's text after which it can be compared with this needle. */
function cheapestFold (needle: string): (value: unknown) => string {
  const hasNoLetters = /^[ -@]*$/.test(needle)
  if (hasNoLetters) return String
  return needle.includes('σ') ? toNeedle : toText
}

/** Vuetify's default filter: the value's text holds the search, whatever the case. */
function textFilter (search: string): (value: unknown) => boolean {
  const needle = toNeedle(search)
  const fitsNumber = /^[\d.e+-]*$/.test(needle)
  const fold = cheapestFold(needle)
  const mayHold = digitFilter(needle)
  return value => {
    // Writing numbers out would be the dearest part of a search.
    if (Number.isFinite(value)) return fitsNumber && mayHold(Math.abs(value as number)) && `${value}`.includes(needle)
    return value != null && fold(value).includes(needle)
  }
}

/** Rules out, by arithmetic, most of the numbers whose digits do not hold a needle that is a whole number. */
function digitFilter (needle: string): (size: number) => boolean {
  if (!/^[1-9]\d{0,8}$/.test(needle)) return () => true
  const wanted = Number(needle)
  const span = 10 ** needle.length
  return size => {
    const scale = Number.isInteger(size) ? 1 : 100
    const digits = Math.round(size * scale)
    if (digits >= 2 ** 31 || digits / scale !== size) return true
    for (let rest = digits | 0; rest >= wanted; rest = rest / 10 | 0) {
      if (rest % span === wanted) return true
    }
    return false
  }
}

/** The usual search, as a plain loop. */
function anyColumn<T> (readers: Reader<T>[], holdsSearch: (value: unknown) => boolean): Test<T> {
  return row => {
    for (let at = 0; at < readers.length; at++) if (holdsSearch(readers[at](row))) return true
    return false
  }
}

function matcher<T> (search: string, rules: LocalRules<T>): Test<T> {
  const { keyFilters, customFilter, filterMode } = rules
  const keys = [rules.filterKeys || Object.keys(rules.columns)].flat()
  const holdsSearch = textFilter(search)
  const readerOf = (key: string): Reader<T> => columnReader(rules, key) ?? (() => undefined)
  const filterCount = Object.keys(keyFilters).length
  if (!filterCount && !customFilter && filterMode !== 'every') return anyColumn(keys.map(readerOf), holdsSearch)

  let item: unknown
  const tests = (isKeyed: boolean): Test<T>[] => keys.filter(key => Boolean(keyFilters[key]) === isKeyed).map(key => {
    const read = readerOf(key)
    const filter = keyFilters[key] ?? customFilter
    if (!filter) return row => holdsSearch(read(row))
    return (row, index) => {
      const result = filter(read(row) as never, search, (item ??= rules.toItem(row, index)) as never)
      return result !== false && result !== -1
    }
  })
  const keyed = tests(true)
  const plain = tests(false)

  return (row, index) => {
    item = undefined
    const passes = (test: Test<T>): boolean => test(row, index)
    if (filterMode === 'every') return keys.length > 0 && keyed.every(passes) && plain.every(passes)
    if (filterMode === 'some' || !filterCount) return keyed.some(passes) || plain.some(passes)
    // A key filter whose key is not searched counts as failed.
    const passesKeyed = keyed.length === filterCount && keyed.every(passes)
    return filterMode === 'union' ? passesKeyed || plain.some(passes) : passesKeyed && (!plain.length || plain.some(passes))
  }
}
