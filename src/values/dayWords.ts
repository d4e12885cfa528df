import { perLocale } from './typedText.ts'

/** A word this long may be the start of a month's name, as spreadsheets shorten them in ways of their own. */
const SHORTEST_START = 3
/** What Windows has for March in German, which is no start of its name. */
const OTHER_SPELLINGS = new Map([['mrz', 3]])

export const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{M}]+/gu) ?? []

const withoutAccents = (word: string): string => word.normalize('NFD').replace(/[\u0300-\u036F]/g, '')

/** A day has no time zone, so it is written as its midnight in UTC. Dates are typed in the Gregorian calendar everywhere. */
export const dayFormat = (locales: string[], options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
  new Intl.DateTimeFormat(locales, { ...options, calendar: 'gregory', timeZone: 'UTC' })

/** The words that hold a month's name in a format. Hebrew joins a preposition to it. */
function monthWords (format: Intl.DateTimeFormat, month: number): string[] {
  const date = Date.UTC(2001, month - 1, 15)
  const name = format.formatToParts(date).find(part => part.type === 'month')?.value ?? ''
  if (/\p{Nd}/u.test(name)) return []
  return wordsOf(format.format(date)).filter(word => wordsOf(name).some(part => word.includes(part))).map(withoutAccents)
}

/** For each month its names: in full and short, alone and as within a date. A name may have several words. */
const monthNames = /* @__PURE__ */ perLocale(locales => {
  const styles: Intl.DateTimeFormatOptions[] = [{ month: 'long' }, { month: 'short' }, { dateStyle: 'long' }, { dateStyle: 'medium' }]
  const formats = styles.map(style => dayFormat(locales, style))
  const namesOf = (month: number): string[][] => formats.map(format => monthWords(format, month)).filter(name => name.length > 0)
  return Array.from({ length: 12 }, (_, index) => namesOf(index + 1))
})

const weekdayWords = /* @__PURE__ */ perLocale(locales => {
  const formats = [locales, ['en']].flatMap(each => (['long', 'short'] as const).map(weekday => dayFormat(each, { weekday })))
  const week = Array.from({ length: 7 }, (_, day) => Date.UTC(2001, 0, day + 1))
  return new Set(formats.flatMap(format => week.flatMap(date => wordsOf(format.format(date)))))
})

export const isWeekday = (word: string, locales: string[]): boolean => weekdayWords(locales).has(word)

/** The months, from 1, that these words name in a language. */
export function monthsNamed (typed: string[], locales: string[]): number[] {
  const words = typed.map(withoutAccents)
  const monthsWith = (isTyped: (name: string[]) => boolean): number[] =>
    monthNames(locales).flatMap((names, index) => names.some(isTyped) ? [index + 1] : [])

  const spelled = monthsWith(name => name.every(word => words.includes(word)))
  if (spelled.length > 0) return spelled
  const starts = words.filter(word => word.length >= SHORTEST_START)
  const begun = monthsWith(name => name.length === 1 && starts.some(start => name[0].startsWith(start)))
  return [...begun, ...words.flatMap(word => OTHER_SPELLINGS.get(word) ?? [])]
}
