/** What a column holds. A `date` is a calendar day, `YYYY-MM-DD`, and a `datetime` an instant. */
export type ColumnType = 'text' | 'number' | 'date' | 'datetime' | 'boolean' | 'select'

const DAY = /^\d{4}-\d{2}-\d{2}$/
const STARTS_WITH_DAY = /^\d{4}-\d{2}-\d{2}/
const BOOLEANS = new Map([['true', true], ['1', true], ['false', false], ['0', false]])

export function isEmpty (value: unknown): boolean {
  if (Array.isArray(value)) return value.length === 0
  return value === null || value === undefined || value === ''
}

const padded = (number: number, length: number): string => String(number).padStart(length, '0')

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

/** Milliseconds since 1970. */
export function toInstant (value: unknown): number | undefined {
  if (typeof value === 'string') return toNumber(DAY.test(value) ? startOfDay(value).getTime() : Date.parse(value))
  return toNumber(value instanceof Date ? value.getTime() : value)
}

/** Text that starts with a day names that day, whatever time and zone follow: servers write a day as its UTC midnight. */
export function toDay (value: unknown): string | undefined {
  if (typeof value === 'string' && STARTS_WITH_DAY.test(value)) return value.slice(0, 10)
  const instant = toInstant(value)
  return instant === undefined ? undefined : localDay(new Date(instant))
}

export function toBoolean (value: unknown): boolean | undefined {
  return typeof value === 'boolean' ? value : BOOLEANS.get(String(value).toLowerCase())
}
