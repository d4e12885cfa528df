/** Why a text is no value. Each but the first two is the name of its message, which `details` fill in. */
export type Problem =
  | 'invalid' | 'ambiguous' | 'otherUnit' | 'tooManyDigits' | 'dayHasTime' | 'unknownZone' | 'timeTwice' | 'timeSkipped'

export interface Unreadable {
  value?: undefined
  problem: Problem
  details?: string[]
}

/** A value that was read from what a user typed, or why none could be. */
export type Reading<Value> = { value: Value, problem?: undefined } | Unreadable

export const INVALID: Unreadable = { problem: 'invalid' }

/** No number or date is longer. PostgreSQL's longest declared decimal has 1,000 digits. */
export const MAX_TYPED_LENGTH = 1500

const DIGIT = /\p{Nd}/u

/** Unicode lays each script's digits out in runs of ten, from 0 to 9. */
function digitValue (digit: string): string {
  const code = digit.codePointAt(0) ?? 0
  let first = code
  while (DIGIT.test(String.fromCodePoint(first - 1))) first--
  return String((code - first) % 10)
}

/**
 * Brings full-width signs, the digits of any script and every kind of space and dash into ASCII, and drops direction marks.
 * Tabs and line breaks stay, since they stand between values and not within one.
 */
export function toPlainTyping (text: string): string {
  return text
    .normalize()
    // Compatibility forms would make 102 of 10², so only the full-width blocks are brought into them.
    .replace(/[\uFF01-\uFF5E\uFFE0-\uFFE6]/g, sign => sign.normalize('NFKC'))
    .replace(/\p{Cf}/gu, '')
    .replace(/(?![0-9])\p{Nd}/gu, digitValue)
    .replace(/[\p{Pd}−]/gu, '-')
    .replace(/\p{Zs}+/gu, ' ')
    .trim()
}

/** Works something out once for each list of locales, as `Intl`'s objects are slow to make. */
export function perLocale<Result> (make: (locales: string[]) => Result): (locales: string[]) => Result {
  // The others in a list are always the same fallback.
  const known = new Map<string, Result>()
  return locales => {
    if (!known.has(locales[0])) known.set(locales[0], make(locales))
    return known.get(locales[0]) as Result
  }
}
