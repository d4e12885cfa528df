import { type Compare, mergeSort } from './mergeSort.ts'
import { bitLength, presort, type Words } from './presort.ts'
import { each, LONG_STEP, part, sequence, type Work } from './steps.ts'
import { toText } from './textMatch.ts'

/** Whether case is lost on a collator anyway. Not so in Turkish, where "I" is no "i", nor in Czech, where "cH" is no "ch". */
function ignoresCase (collator: Intl.Collator): boolean {
  const letters = [...'abcdefghijklmnopqrstuvwxyz']
  const pairs = letters.flatMap(first => letters.map(second => first + second.toUpperCase())).join()
  return collator.compare(pairs, toText(pairs)) === 0
}

const CHARACTER_CODES = 2 ** 16
/** Texts that agree in so many characters, past the start that all share, are left to the collator. */
const MAX_LENGTH = 64

/** The length of the start that all texts share, as URLs and order numbers do. */
function* sharedStart (list: Uint32Array, texts: string[]): Work<number> {
  let shared = texts[list[0]].slice(0, 4 * MAX_LENGTH)
  yield* each(list.length, at => {
    while (shared !== '' && texts[list[at]].slice(0, shared.length) !== shared) shared = shared.slice(0, -1)
  }, LONG_STEP)
  return shared.length
}

/** Each character that these texts use past their shared start, once. */
function* charactersIn (list: Uint32Array, texts: string[], skipped: number): Work<string[]> {
  const isSeen = new Uint8Array(CHARACTER_CODES)
  const characters: string[] = []
  yield* each(list.length, at => {
    const text = texts[list[at]]
    const length = Math.min(text.length, skipped + MAX_LENGTH)
    for (let place = skipped; place < length; place++) {
      const code = text.charCodeAt(place)
      if (isSeen[code]) continue
      isSeen[code] = 1
      characters.push(text[place])
    }
  }, LONG_STEP)
  return characters
}

/** For each of these characters' codes, its place in the alphabet, from 1. */
function* readPlaces (characters: string[], collator: Intl.Collator): Work<Uint16Array> {
  const compare: Compare = (a, b) => collator.compare(toText(characters[a]), toText(characters[b]))
  const alphabet = yield* part(0, 0, sequence(characters.length))
  yield* mergeSort(alphabet, compare)

  const places = new Uint16Array(CHARACTER_CODES)
  let place = 1
  yield* part(1, 1, each(alphabet.length, at => {
    const isNextLetter = at > 0 && compare(alphabet[at - 1], alphabet[at]) !== 0
    if (isNextLetter) place++
    places[characters[alphabet[at]].charCodeAt(0)] = place
  }))
  return places
}

/** Packs as many characters into a word as the size of the alphabet allows. */
function* textWords (list: Uint32Array, texts: string[], locale: string): Work<Words> {
  const skipped = yield* part(0, 0.1, sharedStart(list, texts))
  const characters = yield* part(0.1, 0.9, charactersIn(list, texts, skipped))
  const places = yield* part(0.9, 1, readPlaces(characters, new Intl.Collator(locale, { sensitivity: 'base' })))
  const lastPlace = characters.reduce((last, character) => Math.max(last, places[character.charCodeAt(0)]), 1)
  const bits = bitLength(lastPlace)
  const perWord = Math.floor(32 / bits)

  function wordOf (entry: number, depth: number): number {
    const text = texts[entry]
    const start = skipped + depth * perWord
    let word = 0
    for (let at = start; at < start + perWord; at++) word = word << bits | (at < text.length ? places[text.charCodeAt(at)] : 0)
    return word
  }
  return { wordOf, depth: Math.floor(MAX_LENGTH / perWord), keys: texts }
}

/** Sorts by the places of the texts' characters in the alphabet, case and accents aside. That is nearly the right order. */
export function* sortTextsNearly (list: Uint32Array, texts: string[], locale: string): Work<Compare> {
  const words = yield* part(0, 0, textWords(list, texts, locale))
  yield* presort(list, words)

  // `VDataTable` gives the collator texts in lower case. For each of millions of comparisons that would cost time.
  const collator = new Intl.Collator(locale, { sensitivity: 'accent' })
  const collate = ignoresCase(collator) ? collator.compare : (a: string, b: string) => collator.compare(toText(a), toText(b))
  return (a, b) => texts[a] === texts[b] ? 0 : collate(texts[a], texts[b])
}
