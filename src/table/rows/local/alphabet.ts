import { type Compare, mergeSort } from './mergeSort.ts'
import { type Digit, MAX_DEPTH } from './presort.ts'
import { toText } from './rules.ts'
import { each, LONG_STEP, part, sequence, type Work } from './steps.ts'

/** The order of some texts in a locale, by their indexes. */
export interface TextOrder {
  /** The place of each character in the alphabet, case and accents aside. */
  digitOf: Digit
  compare: Compare
}

/** Whether case is lost on a collator anyway. Not so in Turkish, where "I" is no "i", nor in Czech, where "cH" is no "ch". */
function ignoresCase (collator: Intl.Collator): boolean {
  const letters = [...'abcdefghijklmnopqrstuvwxyz']
  const pairs = letters.flatMap(first => letters.map(second => first + second.toUpperCase())).join()
  return collator.compare(pairs, toText(pairs)) === 0
}

/** For each character code in these texts, its place in the alphabet, from 1. */
function* readPlaces (list: Uint32Array, texts: string[], collator: Intl.Collator): Work<Uint16Array> {
  const places = new Uint16Array(2 ** 16)
  const characters: string[] = []
  yield* part(0, 0.9, each(list.length, at => {
    const text = texts[list[at]]
    for (let depth = Math.min(text.length, MAX_DEPTH); depth--;) {
      places[text.charCodeAt(depth)] ||= characters.push(text[depth])
    }
  }, LONG_STEP))

  const compare: Compare = (a, b) => collator.compare(toText(characters[a]), toText(characters[b]))
  const alphabet = yield* part(0.9, 0.9, sequence(characters.length))
  yield* part(0.9, 1, mergeSort(alphabet, compare))
  let place = 1
  yield* part(1, 1, each(alphabet.length, at => {
    if (at && compare(alphabet[at - 1], alphabet[at])) place++
    places[characters[alphabet[at]].charCodeAt(0)] = place
  }))
  return places
}

/** `VDataTable` gives the collator texts in lower case. Keeping a million of those would cost long garbage collections. */
export function* textOrder (list: Uint32Array, texts: string[], locale: string): Work<TextOrder> {
  const places = yield* readPlaces(list, texts, new Intl.Collator(locale, { sensitivity: 'base' }))
  const collator = new Intl.Collator(locale, { sensitivity: 'accent' })
  const collate = ignoresCase(collator) ? collator.compare : (a: string, b: string) => collator.compare(toText(a), toText(b))
  return {
    digitOf: (entry, depth) => depth < texts[entry].length ? places[texts[entry].charCodeAt(depth)] : 0,
    compare: (a, b) => texts[a] === texts[b] ? 0 : collate(texts[a], texts[b]),
  }
}
