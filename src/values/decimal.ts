const DECIMAL = /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i

/**
 * A number, a text or a decimal library's object as plain digits, such as `-12.50`, with no rounding.
 * `shift` multiplies it by that power of ten. Undefined for what is no number.
 */
export function toDecimal (value: unknown, shift = 0): string | undefined {
  const [, sign, whole = '', fraction = '', exponent = '0'] = Array.isArray(value) ? [] : DECIMAL.exec(String(value).trim()) ?? []
  if (!whole && !fraction) return undefined
  const point = whole.length + Number(exponent) + shift
  const digits = '0'.repeat(Math.max(0, 1 - point)) + (whole + fraction).padEnd(point, '0')
  const cut = Math.max(1, point)
  const size = digits.slice(0, cut).replace(/^0+(?=\d)/, '') + (digits.length > cut ? `.${digits.slice(cut)}` : '')
  return sign === '-' && /[1-9]/.test(size) ? `-${size}` : size
}

/** Digits without the zeros that end them. */
function withoutLastZeros (digits: string): string {
  let end = digits.length
  while (digits[end - 1] === '0') end--
  return digits.slice(0, end)
}

/** A text by which `<` and `===` compare decimals, however many digits they have. */
export function decimalKey (value: unknown): string | undefined {
  const decimal = toDecimal(value)
  if (decimal === undefined) return undefined
  const [whole, fraction = ''] = decimal.replace('-', '').split('.')
  const size = String(whole.length).padStart(9, '0') + whole + withoutLastZeros(fraction)
  // Below zero the greater size comes first, and so does the longer of two that begin alike.
  return decimal.startsWith('-') ? `n${size.replace(/\d/g, digit => String(9 - Number(digit)))}z` : `p${size}`
}

/** The JavaScript number that is written with these very digits, if there is one. */
export function toSameNumber (decimal: string): number | undefined {
  const number = Number(decimal)
  return decimalKey(number) === decimalKey(decimal) ? number : undefined
}

/** A number, or a decimal as text if a number would lose digits. Undefined for what is neither. */
export function toNumberOrDecimal (value: unknown): number | string | undefined {
  const decimal = toDecimal(value)
  return decimal && (toSameNumber(decimal) ?? decimal)
}

/** A double holds 15 digits for sure. The rest of 0.1 + 0.2 is noise. */
export const withoutNoise = (number: number): number => Number.isInteger(number) ? number : Number(number.toPrecision(15))

export const significantDigits = (decimal: string): number => withoutLastZeros(decimal.replace(/^[-0.]+/, '').replace('.', '')).length
