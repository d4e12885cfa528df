const DAY = /^\d{4}-\d{2}-\d{2}$/
const STARTS_WITH_DAY = /^\d{4}-\d{2}-\d{2}/
/** `Date.parse` also takes "Row 12", and reads 01.02.2024 as January. These forms leave it nothing to guess. */
const YEAR_FIRST = /^\d{4}[-/]\d\d?[-/]\d/
const WITH_MONTH_NAME = /\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec).*\d{4}/i
/** The furthest from 1970 that a `Date` reaches. */
const LAST_INSTANT = 8.64e15
const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]
const BOOLEANS = new Map([['true', true], ['1', true], ['false', false], ['0', false]])

export function isEmpty (value: unknown): boolean {
  if (Array.isArray(value)) return value.length === 0
  return value === null || value === undefined || value === ''
}

export const padded = (number: number, length: number): string => String(number).padStart(length, '0')

/** The calendar day on which an instant falls in the user's time zone. */
export const localDay = (date: Date): string =>
  `${padded(date.getFullYear(), 4)}-${padded(date.getMonth() + 1, 2)}-${padded(date.getDate(), 2)}`

/** The first instant of a calendar day in the user's time zone. Without a time, `Date` would read it as UTC. */
export const startOfDay = (day: string): Date => new Date(`${day}T00:00`)

export function toNumber (value: unknown): number | undefined {
  if (typeof value === 'number') return Number.isNaN(value) ? undefined : value
  if (typeof value === 'bigint') return Number(value)
  return typeof value === 'string' && value.trim() ? toNumber(Number(value)) : undefined
}

/** Whether a text starts with a day that no calendar has. `Date` would make 2 March of 30 February. */
export function isImpossibleDay (value: unknown): boolean {
  if (typeof value !== 'string' || !STARTS_WITH_DAY.test(value)) return false
  const [year, month, day] = [value.slice(0, 4), value.slice(5, 7), value.slice(8, 10)].map(Number)
  const isLeapYear = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0)
  return !(day >= 1 && day <= (month === 2 && isLeapYear ? 29 : MONTH_LENGTHS[month - 1]))
}

function parseInstant (text: string): number {
  if (text.length === 10 && DAY.test(text)) return startOfDay(text).getTime()
  return YEAR_FIRST.test(text) || WITH_MONTH_NAME.test(text) ? Date.parse(text) : Number.NaN
}

/** What an object says of itself: its milliseconds, or else its text. Those of `Temporal` throw when asked for their value. */
function timeOf (date: { epochMilliseconds?: number, [Symbol.toStringTag]?: string }): unknown {
  if (date[Symbol.toStringTag]?.startsWith('Temporal.')) return date.epochMilliseconds ?? String(date)
  return date.valueOf?.()
}

/** Milliseconds since 1970, from such a number, a text, a `Date` or a date library's object. */
export function toInstant (value: unknown): number | undefined {
  if (typeof value === 'string') return toNumber(parseInstant(value))
  const time = value && typeof value === 'object' ? timeOf(value) : value
  if (typeof time === 'string') return toInstant(time)
  return typeof time === 'number' && Math.abs(time) <= LAST_INSTANT ? time : undefined
}

/** Text that starts with a day names that day, whatever time and zone follow: servers write a day as its UTC midnight. */
export function toDay (value: unknown): string | undefined {
  if (typeof value === 'string' && STARTS_WITH_DAY.test(value)) return value.slice(0, 10)
  const instant = toInstant(value)
  if (instant === undefined) return undefined
  const date = new Date(instant)
  // Days are compared as text, which needs years of four digits.
  return date.getFullYear() >= 0 && date.getFullYear() <= 9999 ? localDay(date) : undefined
}

export function toBoolean (value: unknown): boolean | undefined {
  return typeof value === 'boolean' ? value : BOOLEANS.get(String(value).toLowerCase())
}
