import { reader } from '../../../source/property.ts'
import { textOrder } from './alphabet.ts'
import { type Compare, mergeSort } from './mergeSort.ts'
import { type Digit, numberDigits, presort } from './presort.ts'
import { columnReader, type LocalRules } from './rules.ts'
import { each, LONG_STEP, part, sequence, type Work } from './steps.ts'

/** Sorts row indexes by one key, rising. Ties keep their order. */
export function* sortRows<T> (
  rows: readonly T[], indexes: Uint32Array, key: string, rules: LocalRules<T>, locale: string,
): Work<Uint32Array> {
  const read = columnReader(rules, key) ?? reader(key)
  const rowAt = (at: number): T => rows[indexes[at]]
  const sort = rules.sort[key]
  const sortRaw = rules.sortRaw[key]
  let order: Uint32Array

  if (sort || sortRaw) {
    const values = new Array<unknown>(indexes.length)
    const readValue = (at: number): void => {
      values[at] = read(rowAt(at))
    }
    if (sort) yield* part(0, 0.1, each(indexes.length, readValue))
    order = yield* part(0.1, 0.1, sequence(indexes.length))
    yield* part(0.1, 1, mergeSort(order, (a, b) => {
      const byRows = sortRaw ? sortRaw(rowAt(a), rowAt(b)) : 0
      // A tie goes on to `sort`, but null leaves the pair to the next key.
      if (byRows === null || byRows === undefined) return 0
      return byRows || (sort?.(values[a], values[b]) ?? 0)
    }))
  } else {
    order = yield* orderValues(indexes.length, at => read(rowAt(at)), locale)
  }
  yield* part(1, 1, each(order.length, at => {
    order[at] = indexes[order[at]]
  }, LONG_STEP))
  return order
}

/** Spares most texts the slow attempt to read them as a number. */
const startsWithLetter = (text: string): boolean => text !== '' && text.charCodeAt(0) > 64 && text.charCodeAt(0) < 128

/**
 * The places of values in VDataTable's order: blanks first, two numbers by size, any other pair by the locale's
 * alphabet. That rule can run in circles (9 < 10 < "10a" < 9), so numbers and texts are sorted apart and then woven
 * together. Where the rule gives an order, this is that order.
 */
function* orderValues (count: number, valueAt: (at: number) => unknown, locale: string): Work<Uint32Array> {
  const numbers = new Float64Array(count)
  const texts = new Array<string>(count)
  const order = new Uint32Array(count)
  let numeric = new Uint32Array(count)
  let textual = new Uint32Array(count)
  let blankCount = 0
  let numberCount = 0
  let textCount = 0

  function addNumber (at: number, number: number): void {
    // -0 becomes 0.
    numbers[at] = number || 0
    numeric[numberCount++] = at
  }

  function addText (at: number, text: string): void {
    texts[at] = text
    const number = startsWithLetter(text) ? Number.NaN : Number(text)
    // In lower case, as Vuetify reads it, "-Infinity" is a word.
    if (Number.isNaN(number) || text.includes('I')) textual[textCount++] = at
    else if (text.trim() === '') order[blankCount++] = at
    else addNumber(at, number)
  }

  yield* part(0, 0.2, each(count, at => {
    const cell = valueAt(at)
    const value = cell instanceof Date ? cell.getTime() : cell
    if (Number.isFinite(value)) addNumber(at, value as number)
    else addText(at, String(value ?? ''))
  }))
  numeric = numeric.subarray(0, numberCount)
  textual = textual.subarray(0, textCount)

  const split = 0.2 + 0.75 * numberCount / (count || 1)
  yield* part(0.2, split, sortEntries(numeric, numbers, numberDigits(numbers), (a, b) => numbers[a] - numbers[b]))
  if (!textCount) {
    order.set(numeric, blankCount)
    return order
  }
  const { digitOf, compare: compareTexts } = yield* part(split, split, textOrder(textual, texts, locale))
  yield* part(split, 0.95, sortEntries(textual, texts, digitOf, compareTexts))

  let nextNumber = 0
  let nextText = 0
  const isTextNext = (): boolean => {
    if (nextText === textCount || nextNumber === numberCount) return nextText < textCount
    const number = numeric[nextNumber]
    texts[number] ??= String(numbers[number])
    return (compareTexts(textual[nextText], number) || textual[nextText] - number) < 0
  }
  yield* part(0.95, 1, each(count - blankCount, at => {
    order[blankCount + at] = isTextNext() ? textual[nextText++] : numeric[nextNumber++]
  }, LONG_STEP))
  return order
}

function* sortEntries (list: Uint32Array, keys: ArrayLike<unknown>, digitOf: Digit, compare: Compare): Work {
  yield* part(0, 0.5, presort(list, keys, digitOf))
  yield* part(0.5, 1, mergeSort(list, (a, b) => compare(a, b) || a - b, LONG_STEP))
}
