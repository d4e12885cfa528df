import { type Compare, mergeSort } from './mergeSort.ts'
import { type Digit, MAX_DEPTH } from './presort.ts'
import { each, LONG_STEP, part, sequence, type Work } from './steps.ts'
import { toText } from './textMatch.ts'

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

const CHARACTER_CODES = 2 ** 16

/** Each character that these texts use, once. */
function* charactersIn (list: Uint32Array, texts: string[]): Work<string[]> {
  const isSeen = new Uint8Array(CHARACTER_CODES)
  const characters: string[] = []
  yield* each(list.length, at => {
    const text = texts[list[at]]
    const length = Math.min(text.length, MAX_DEPTH)
    for (let depth = 0; depth < length; depth++) {
      const code = text.charCodeAt(depth)
      if (isSeen[code]) continue
      isSeen[code] = 1
      characters.push(text[depth])
    }
  }, LONG_STEP)
  return characters
}

/** For each character code in these texts, its place in the alphabet, from 1. */
function* readPlaces (list: Uint32Array, texts: string[], collator: Intl.Collator): Work<Uint16Array> {
  const characters = yield* part(0, 0.9, charactersIn(list, texts))
  const compare: Compare = (a, b) => collator.compare(toText(characters[a]), toText(characters[b]))
  const alphabet = yield* part(0.9, 0.9, sequence(characters.length))
  yield* part(0.9, 1, mergeSort(alphabet, compare))

  const places = new Uint16Array(CHARACTER_CODES)
  let place = 1
  yield* part(1, 1, each(alphabet.length, at => {
    const isNextLetter = at > 0 && compare(alphabet[at - 1], alphabet[at]) !== 0
    if (isNextLetter) place++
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
