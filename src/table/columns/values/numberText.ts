import { type Reading, toPlainTyping } from './typedText.ts'

/** Groups of three, or of two before the last as in India. */
const GROUPED = /^[1-9]\d{0,2}(_\d{3})+$|^[1-9]\d?(_\d\d)+_\d{3}$/
const INVALID = { problem: 'invalid' } as const

/** Every digit is shown, so that reading the text gives the same number again. */
export function formatNumber (value: number, locales: string[], { useGrouping = true } = {}): string {
  return new Intl.NumberFormat(locales, { maximumSignificantDigits: 21, useGrouping }).format(value)
}

function marksOf (locales: string[]): { decimal?: string, group?: string } {
  const parts = new Intl.NumberFormat(locales, { numberingSystem: 'latn' }).formatToParts(1_234_567.5)
  return Object.fromEntries(parts.map(({ type, value }) => [type, value]))
}

/** Takes off a sign in front, a minus behind, or an accountant's brackets. */
function splitSign (text: string): { sign: string, size: string } {
  const negative = /^-(.*)$/.exec(text) ?? /^(.*)-$/.exec(text) ?? /^\((.*)\)$/.exec(text)
  return { sign: negative ? '-' : '', size: (negative?.[1] ?? text.replace(/^\+/, '')).trim() }
}

/** Which of the point and the comma is the decimal mark in these digits. Empty if neither is. */
function findDecimalMark (digits: string, locales: string[]): Reading<string> {
  if (digits.includes('٫')) return { value: '٫' }
  const marks = digits.match(/[.,]/g) ?? []
  const last = marks.at(-1)
  if (last === undefined) return { value: '' }
  if (marks.length > 1) return { value: marks[0] === last ? '' : last }

  // Only a lone mark before three digits, as in 1.234, can be read both ways.
  const { decimal, group } = marksOf(locales)
  const canBeGroup = /^[1-9]\d{0,2}[.,]\d{3}$/.test(digits)
  if (!canBeGroup || last === decimal) return { value: last }
  return last === group ? { value: '' } : { problem: 'ambiguous' }
}

/** Digits with marks, as JavaScript writes them. */
function toPlainDigits (digits: string, locales: string[]): Reading<string> {
  const mark = findDecimalMark(digits, locales)
  if (mark.problem) return mark
  const [whole, fraction = '0', ...rest] = mark.value ? digits.split(mark.value) : [digits]
  const groups = whole.replace(/[.,'’٬ ]/g, '_')
  const isWholeValid = /^\d*$/.test(groups) || GROUPED.test(groups)
  const isFractionValid = /^\d+$/.test(fraction) && rest.length === 0
  return isWholeValid && isFractionValid ? { value: `${groups.replaceAll('_', '')}.${fraction}` } : INVALID
}

/** Reads a number as people type or paste it. The locale decides only what the text leaves open. */
export function readNumber (text: string, locales: string[]): Reading<number> {
  const { sign, size } = splitSign(toPlainTyping(text.replace(/^\s*\p{Sc}|\p{Sc}\s*$/u, '')))
  const [, digits, exponent = ''] = /^\p{Sc}?([^e]+)(e[+-]?\d+)?$/iu.exec(size) ?? []
  if (digits === undefined) return INVALID
  const plain = toPlainDigits(digits, locales)
  if (plain.problem) return plain

  const value = Number(sign + plain.value + exponent)
  // A long id would be rounded to its neighbour.
  const losesDigits = !exponent && Math.abs(value) > Number.MAX_SAFE_INTEGER
  // Adding 0 turns -0 into 0.
  return Number.isFinite(value) && !losesDigits ? { value: value + 0 } : INVALID
}
