import { asSeen } from '../../../values/sameLook.ts'

/** Which side of a match may lose its accents: both, the typed text (`query`) or the cell (`target`). As in Vuetify 4. */
export type IgnoreAccents = boolean | 'query' | 'target'

export type CellTest = (cell: unknown) => boolean
type Fold = (value: unknown) => string

/** Only Turkish, Azerbaijani and Lithuanian systems have a lower case of their own, which takes twice as long. */
const hasOwnCase = 'IÌ'.toLocaleLowerCase() !== 'iì'

/** A value as VDataTable sees it when it sorts and searches. */
export function toText (value: unknown): string {
  const text = String(value ?? '')
  return hasOwnCase ? text.toLocaleLowerCase() : text.toLowerCase()
}

/** Lower case has two sigmas, chosen by the place in the word. A search takes them as one, as in Vuetify 4. */
export const toNeedle = (value: unknown): string => asSeen(toText(value)).replaceAll('ς', 'σ')

/** Whether another text may look just like this one. Without spaces and accents, comparing the letters will do. */
export const mayLookOtherwise = (text: string): boolean => /[^!-~]/.test(text)

const BEYOND_ASCII = /[^ -~]/
const ACCENTS = /[\u0300-\u036F]/g
/** Unicode does not split these into a letter and an accent. */
const PLAIN_SPELLINGS: Record<string, string> = {
  æ: 'ae', ð: 'd', đ: 'd', ħ: 'h', ı: 'i', ł: 'l', ŋ: 'n', ø: 'o', œ: 'oe', ß: 'ss', ŧ: 't', þ: 'th', ς: 'σ',
}
const UNSPLIT_LETTERS = /[æðđħıłŋøœßŧþς]/g

function withoutAccents (value: unknown): string {
  const text = asSeen(toText(value))
  if (!BEYOND_ASCII.test(text)) return text
  return text.normalize('NFD').replace(ACCENTS, '').replace(UNSPLIT_LETTERS, letter => PLAIN_SPELLINGS[letter])
}

/** The least work on a cell's text after which it can be compared with this needle. */
function cheapestFold (needle: string): Fold {
  if (needle.includes('σ')) return toNeedle
  if (mayLookOtherwise(needle)) return cell => asSeen(toText(cell))
  const hasNoLetters = /^[!-@]*$/.test(needle)
  return hasNoLetters ? String : toText
}

/** Rules out, by arithmetic, most of the numbers whose digits do not hold a needle that is a whole number. */
function digitCheck (needle: string): (size: number) => boolean {
  const isWholeNumber = /^[1-9]\d{0,8}$/.test(needle)
  if (!isWholeNumber) return () => true
  const wanted = Number(needle)
  const span = 10 ** needle.length
  return size => {
    const scale = Number.isInteger(size) ? 1 : 100
    const digits = Math.round(size * scale)
    const fitsInteger = digits < 2 ** 31 && digits / scale === size
    if (!fitsInteger) return true
    // `| 0` keeps the loop in 32-bit integers.
    for (let rest = digits | 0; rest >= wanted; rest = rest / 10 | 0) {
      if (rest % span === wanted) return true
    }
    return false
  }
}

function containing (needle: string, fold: Fold): CellTest {
  const canBeInNumber = /^[\d.e+-]*$/.test(needle)
  const mayHoldDigits = digitCheck(needle)
  // Writing numbers out would be the dearest part of a search.
  const numberHolds = (number: number): boolean => canBeInNumber && mayHoldDigits(Math.abs(number)) && `${number}`.includes(needle)
  return cell => Number.isFinite(cell) ? numberHolds(cell as number) : cell != null && fold(cell).includes(needle)
}

const startingWith = (needle: string, fold: Fold): CellTest => cell => cell != null && fold(cell).startsWith(needle)

/** Tests whether a cell's text holds, or starts with, some text, whatever the case. */
export function textTest (where: 'contains' | 'startsWith', text: unknown, ignoreAccents: IgnoreAccents = false): CellTest {
  const finding = (sought: string, fold: Fold): CellTest =>
    where === 'contains' ? containing(sought, fold) : startingWith(sought, fold)
  const needle = toNeedle(text)
  const plainNeedle = withoutAccents(text)
  const asTyped = finding(needle, cheapestFold(needle))
  if (!ignoreAccents) return asTyped
  if (ignoreAccents === true) return finding(plainNeedle, withoutAccents)

  const loosely = ignoreAccents === 'query' ? finding(plainNeedle, toNeedle) : finding(needle, withoutAccents)
  return cell => asTyped(cell) || loosely(cell)
}
