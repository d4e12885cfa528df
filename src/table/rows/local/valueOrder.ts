import { sortTextsNearly } from './alphabet.ts'
import { type Compare, mergeSort } from './mergeSort.ts'
import { numberWords, presort } from './presort.ts'
import { each, LONG_STEP, part, type Work } from './steps.ts'

/** Values by kind. An entry is a value's place among all of them. */
interface Kinds {
  /** The entries that are blank, numbers and texts. */
  blank: Uint32Array
  numeric: Uint32Array
  textual: Uint32Array
  /** For each entry, its number and its text. */
  numbers: Float64Array
  texts: string[]
}

/** Spares most texts the slow attempt to read them as a number. */
const startsWithLetter = (text: string): boolean => text !== '' && text.charCodeAt(0) > 64 && text.charCodeAt(0) < 128

function* splitByKind (count: number, valueAt: (entry: number) => unknown): Work<Kinds> {
  const numbers = new Float64Array(count)
  const texts = new Array<string>(count)
  const blank = new Uint32Array(count)
  const numeric = new Uint32Array(count)
  const textual = new Uint32Array(count)
  let blankCount = 0
  let numberCount = 0
  let textCount = 0

  function addNumber (entry: number, number: number): void {
    // -0 becomes 0.
    numbers[entry] = number || 0
    numeric[numberCount++] = entry
  }

  function addText (entry: number, text: string): void {
    texts[entry] = text
    const number = startsWithLetter(text) ? Number.NaN : Number(text)
    // In lower case, as Vuetify reads it, "-Infinity" is a word.
    if (Number.isNaN(number) || text.includes('I')) textual[textCount++] = entry
    else if (text.trim() === '') blank[blankCount++] = entry
    else addNumber(entry, number)
  }

  yield* each(count, entry => {
    const cell = valueAt(entry)
    const value = cell instanceof Date ? cell.getTime() : cell
    if (Number.isFinite(value)) addNumber(entry, value as number)
    else addText(entry, String(value ?? ''))
  })
  return {
    blank: blank.subarray(0, blankCount),
    numeric: numeric.subarray(0, numberCount),
    textual: textual.subarray(0, textCount),
    numbers,
    texts,
  }
}

/** Returns how it has compared them. The first pass only saves comparisons: the order never depends on its being right. */
function* sortTexts ({ textual, texts }: Kinds, locale: string): Work<Compare> {
  const compare = yield* part(0, 0.5, sortTextsNearly(textual, texts, locale))
  yield* part(0.5, 1, mergeSort(textual, (a, b) => compare(a, b) || a - b, LONG_STEP))
  return compare
}

/** Merges the sorted numbers and the sorted texts into `woven`. A number is compared with a text as a text. */
function weave ({ numeric, textual, numbers, texts }: Kinds, compareTexts: Compare, woven: Uint32Array): Work {
  let nextNumber = 0
  let nextText = 0

  function isTextNext (): boolean {
    if (nextText === textual.length) return false
    if (nextNumber === numeric.length) return true
    const textEntry = textual[nextText]
    const numberEntry = numeric[nextNumber]
    texts[numberEntry] ??= String(numbers[numberEntry])
    return (compareTexts(textEntry, numberEntry) || textEntry - numberEntry) < 0
  }

  return each(woven.length, at => {
    woven[at] = isTextNext() ? textual[nextText++] : numeric[nextNumber++]
  }, LONG_STEP)
}

/**
 * The places of values in VDataTable's order: blanks first, two numbers by size, any other pair by the locale's
 * alphabet. That rule can run in circles (9 < 10 < "10a" < 9), so numbers and texts are sorted apart and then woven
 * together. Where the rule gives an order, this is that order.
 */
export function* orderValues (count: number, valueAt: (entry: number) => unknown, locale: string): Work<Uint32Array> {
  const kinds = yield* part(0, 0.2, splitByKind(count, valueAt))
  const { blank, numeric, textual, numbers } = kinds
  // The blanks lie at the start of an array that has room for every entry.
  const order = new Uint32Array(blank.buffer)
  const afterBlanks = order.subarray(blank.length)

  const numbersDone = 0.2 + 0.75 * numeric.length / (count || 1)
  yield* part(0.2, numbersDone, presort(numeric, numberWords(numbers)))
  if (textual.length === 0) {
    afterBlanks.set(numeric)
    return order
  }

  const compareTexts = yield* part(numbersDone, 0.95, sortTexts(kinds, locale))
  if (numeric.length === 0) afterBlanks.set(textual)
  else yield* part(0.95, 1, weave(kinds, compareTexts, afterBlanks))
  return order
}
