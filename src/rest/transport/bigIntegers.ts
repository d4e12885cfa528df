/** Sixteen digits where a value starts. Every integer with fewer is safe, so most answers need no more than this test. */
const LONG_NUMBER = /[:,[]\s*-?\d{16}/

/** Strings are matched too, so that digits within them are passed over. One that is not closed runs to the end. */
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"?|-?\d[\d.eE+-]*/g

const isBigInteger = (token: string): boolean => /^-?[1-9]\d*$/.test(token) && !Number.isSafeInteger(Number(token))

function holdsRoundedInteger (parsed: unknown): boolean {
  const values = new Set([parsed])
  for (const value of values) {
    if (Number.isInteger(value) && !Number.isSafeInteger(value)) return true
    if (typeof value === 'object' && value !== null) Object.values(value).forEach(part => values.add(part))
  }
  return false
}

/**
 * Parses an answer. If that rounded an integer, it is parsed again with such integers in quotes. `parse` is the app's
 * own chain of transformers, which is why the text is changed, and why a chain that keeps the digits is left alone.
 * A reviver cannot do this: before Node 21 and Safari 18.4 it is not shown a number's text.
 */
export function parseKeepingDigits (data: unknown, parse: (data: unknown) => unknown): unknown {
  const parsed = parse(data)
  const mayBeRounded = typeof data === 'string' && LONG_NUMBER.test(data)
  if (!mayBeRounded || !holdsRoundedInteger(parsed)) return parsed
  return parse(data.replace(STRING_OR_NUMBER, token => isBigInteger(token) ? `"${token}"` : token))
}
