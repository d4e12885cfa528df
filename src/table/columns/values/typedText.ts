/** A value that was read from what a user typed, or why none could be. */
export type Reading<Value> = { value: Value, problem?: undefined } | { value?: undefined, problem: 'invalid' | 'ambiguous' }

const DIGIT = /\p{Nd}/u

/** Unicode lays each script's digits out in runs of ten, from 0 to 9. */
function digitValue (digit: string): string {
  const code = digit.codePointAt(0) ?? 0
  let first = code
  while (DIGIT.test(String.fromCodePoint(first - 1))) first--
  return String((code - first) % 10)
}

/** Brings full-width signs, the digits of any script and every kind of space and dash into ASCII, and drops direction marks. */
export function toPlainTyping (text: string): string {
  return text
    // Compatibility forms would make 102 of 10², so only the full-width block is brought into them.
    .replace(/[\uFF01-\uFF5E]/g, sign => sign.normalize('NFKC'))
    .replace(/\p{Cf}/gu, '')
    .replace(/\p{Nd}/gu, digitValue)
    .replace(/[\p{Pd}−]/gu, '-')
    .replace(/\s+/g, ' ')
    .trim()
}
