import { isImpossibleDay } from '../../../source/typedValues.ts'
import { type Reading, toPlainTyping } from './typedText.ts'

const INVALID = { problem: 'invalid' } as const

/** A day has no time zone, so it is written as its midnight in UTC. Dates are typed in the Gregorian calendar everywhere. */
const dayFormat = (locales: string[], options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
  new Intl.DateTimeFormat(locales, { ...options, calendar: 'gregory', timeZone: 'UTC' })

const IN_DIGITS = { year: 'numeric', month: '2-digit', day: '2-digit' } as const

/** A day, `YYYY-MM-DD`, in digits for a field, or as the locale writes it for reading. */
export function formatDay (day: string, locales: string[], style: 'digits' | 'medium' | 'long'): string {
  return dayFormat(locales, style === 'digits' ? IN_DIGITS : { dateStyle: style }).format(new Date(day))
}

/** An instant in the user's time zone. */
export function formatInstant (instant: number, locales: string[]): string {
  return new Intl.DateTimeFormat(locales, { dateStyle: 'medium', timeStyle: 'medium', calendar: 'gregory' }).format(instant)
}

function toDayReading (year: string, month: string, day: string): Reading<string> {
  // A year of two digits is as likely to be half typed.
  const hasRightLengths = /^[1-9]\d{3}$/.test(year) && month.length <= 2 && day.length <= 2
  const value = `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`
  return hasRightLengths && !isImpossibleDay(value) ? { value } : INVALID
}

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{M}]+/gu) ?? []

/** The words that hold a month's name in a format. Hebrew joins a preposition to it. */
function monthWords (format: Intl.DateTimeFormat, month: number): string[] {
  const date = Date.UTC(2001, month - 1, 15)
  const name = format.formatToParts(date).find(part => part.type === 'month')?.value ?? ''
  if (/\p{Nd}/u.test(name)) return []
  return wordsOf(format.format(date)).filter(word => wordsOf(name).some(part => word.includes(part)))
}

/** The months, from 1, that these words name: in full or short, alone or as within a date. */
function monthsNamed (words: string[], locales: string[]): number[] {
  const styles: Intl.DateTimeFormatOptions[] = [
    { month: 'long' }, { month: 'short' }, { dateStyle: 'long' }, { dateStyle: 'medium' },
  ]
  const formats = styles.map(style => dayFormat(locales, style))
  const isTyped = (name: string[]): boolean => name.length > 0 && name.every(word => words.includes(word))
  const months = Array.from({ length: 12 }, (_, index) => index + 1)
  return months.filter(month => formats.some(format => isTyped(monthWords(format, month))))
}

function readWithMonthName (text: string, numbers: string[], locales: string[]): Reading<string> {
  const words = wordsOf(text)
  const inLocale = monthsNamed(words, locales)
  const months = inLocale.length > 0 ? inLocale : monthsNamed(words, ['en'])
  if (months.length !== 1) return INVALID
  const [day, year] = numbers[0].length === 4 ? [numbers[1], numbers[0]] : numbers
  return toDayReading(year, String(months[0]), day)
}

function readDigits (text: string, [first, second, third]: string[], locales: string[]): Reading<string> {
  if (first.length === 4) return toDayReading(first, second, third)
  const leading = dayFormat(locales, IN_DIGITS).formatToParts(0).find(part => part.type in IN_DIGITS)?.type
  const dayFirst = toDayReading(third, second, first)
  const monthFirst = toDayReading(third, first, second)
  if (leading === 'day') return dayFirst
  // Who writes dots puts the day first, whatever the page's language.
  if (leading === 'month' && !text.includes('.')) return monthFirst

  if (dayFirst.problem) return monthFirst
  return monthFirst.problem || monthFirst.value === dayFirst.value ? dayFirst : { problem: 'ambiguous' }
}

/** Reads a day as people type it: in the locale's order, year first, or with the month's name. Gives `YYYY-MM-DD`. */
export function readDay (typed: string, locales: string[]): Reading<string> {
  const text = toPlainTyping(typed)
  const numbers = text.match(/\d+/g) ?? []
  if (numbers.length === 2) return readWithMonthName(text, numbers, locales)
  // The third number of "31 March 12:30" is no part of a date.
  const isAllDate = numbers.length === 3 && !text.includes(':')
  return isAllDate ? readDigits(text, numbers, locales) : INVALID
}
