import { toDecimal } from './decimal.ts'
import { INVALID, MAX_TYPED_LENGTH, perLocale, type Reading, toPlainTyping } from './typedText.ts'

/** Groups of three, or of two before the last as in India. */
const GROUPED = /^[1-9]\d{0,2}(_\d{3})+$|^[1-9]\d?(_\d\d)+_\d{3}$/
/** What stands before the digits, the digits with their marks, an exponent, and what stands after them. */
const PARTS = /^(\D*?)((?:(?<!\p{L})[.,٫])?\d(?:[\d.,'’٬٫ ]*\d)?(?:[.,٫]-{0,2}(?=[ )]|$))?)(e[+-]?\d+)?(\D*)$/iu

const formatsOf = /* @__PURE__ */ perLocale(locales => {
  const plain = new Intl.NumberFormat(locales, { useGrouping: false })
  return { plain, grouped: new Intl.NumberFormat(locales), digits: Array.from({ length: 10 }, (_, digit) => plain.format(digit)) }
})

export const marksOf = /* @__PURE__ */ perLocale((locales): { decimal?: string, group?: string } => {
  const parts = new Intl.NumberFormat(locales, { numberingSystem: 'latn' }).formatToParts(1_234_567.5)
  return Object.fromEntries(parts.map(({ type, value }) => [type, value]))
})

/** `Intl` takes a decimal as text, and then rounds only as its options say. TypeScript types that text too narrowly. */
export const formatWith = (format: Intl.NumberFormat, number: number | string): string => format.format(number as number)

/** Every digit is shown, so that reading the text gives the same number again. */
export function formatNumber (value: number | string, locales: string[], { useGrouping = true } = {}): string {
  const { plain, grouped, digits } = formatsOf(locales)
  const format = useGrouping ? grouped : plain
  const [whole, fraction] = (toDecimal(value) ?? String(value)).split('.')
  if (fraction === undefined) return formatWith(format, whole)
  // `Intl` gives at most 20 digits after the mark. It writes a 5 there, which then makes way for them.
  return formatWith(format, `${whole}.5`).slice(0, -digits[5].length) + fraction.replace(/\d/g, digit => digits[Number(digit)])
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
  const [whole, fraction = '', ...rest] = mark.value ? digits.split(mark.value) : [digits]
  const groups = whole.replace(/[.,'’٬ ]/g, '_')
  const isWholeValid = /^\d*$/.test(groups) || GROUPED.test(groups)
  const isFractionValid = /^\d*$/.test(fraction) && rest.length === 0
  return isWholeValid && isFractionValid ? { value: `${groups.replaceAll('_', '')}.${fraction}` } : INVALID
}

/** A number, and what was written around it. */
export interface Amount {
  decimal: string
  /** Such as `€`, `USD`, `%` or `kg`: one before the digits, one after them, or both. */
  units: string[]
}

/** Takes a sign in front, a minus behind, or an accountant's brackets off the units. Undefined if there are several. */
function splitSign (before: string, after: string): { sign: string, units: string[] } | undefined {
  const hasBrackets = before.includes('(') && after.includes(')')
  const sides = hasBrackets ? [before.replace('(', ''), after.replace(')', '')] : [before, after]
  const signs: string[] = hasBrackets ? ['-'] : []
  const units = sides.map((side, at) => side.trim().replace(at === 0 ? /^[+-]|[+-]$/g : /^-|-$/g, sign => {
    signs.push(sign)
    return ''
  }).trim())
  return signs.length > 1 ? undefined : { sign: signs[0] ?? '', units: units.filter(Boolean) }
}

/** An accounting format shows zero as a dash beside the currency. */
function readDash (text: string): Reading<Amount> {
  const units = text.split('-').map(part => part.trim())
  const isDashWithUnit = units.length === 2 && units.filter(Boolean).length === 1 && !/\d/.test(text)
  return isDashWithUnit ? { value: { decimal: '0', units: units.filter(Boolean) } } : INVALID
}

/** Reads a number as people type or paste it. The locale decides only what the text leaves open. */
export function readAmount (typed: string, locales: string[]): Reading<Amount> {
  if (typed.length > MAX_TYPED_LENGTH) return INVALID
  const text = toPlainTyping(typed)
  const [, before, digits, exponent = '', after] = PARTS.exec(text) ?? []
  if (digits === undefined) return readDash(text)

  // The dash in `12.–` stands for no cents.
  const plain = toPlainDigits(digits.replace(/-+$/, ''), locales)
  if (plain.problem) return plain
  const signed = splitSign(before, after)
  const decimal = signed && toDecimal(signed.sign + plain.value + exponent)
  return signed && decimal ? { value: { decimal, units: signed.units } } : INVALID
}
