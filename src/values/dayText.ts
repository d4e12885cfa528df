import { isImpossibleDay } from '../source/typedValues.ts'
import { dayFormat, isWeekday, monthsNamed, wordsOf } from './dayWords.ts'
import { INVALID, perLocale, type Reading } from './typedText.ts'

const IN_DIGITS = { year: 'numeric', month: '2-digit', day: '2-digit' } as const
/** A year of two digits below this is in the 2000s, and any other in the 1900s. */
const CENTURY_TURN = 50

const digitsFormat = /* @__PURE__ */ perLocale(locales => dayFormat(locales, IN_DIGITS))

/** Which of the year, the month and the day a locale writes first. */
const leadingPart = (locales: string[]): string | undefined =>
  digitsFormat(locales).formatToParts(0).find(part => part.type in IN_DIGITS)?.type

/** A day, `YYYY-MM-DD`, in digits for a field, or as the locale writes it for reading. */
export function formatDay (day: string, locales: string[], style: 'digits' | 'medium' | 'long'): string {
  // `Intl` writes the year 24 with two digits, which would be read as 2024.
  if (style === 'digits' && day.startsWith('0')) return day
  return (style === 'digits' ? digitsFormat(locales) : dayFormat(locales, { dateStyle: style })).format(new Date(day))
}

function toDayReading (year: string, month: string, day: string): Reading<string> {
  const century = Number(year) < CENTURY_TURN ? '20' : '19'
  const fullYear = year.length === 2 ? century + year : year
  const hasRightLengths = fullYear.length === 4 && month.length <= 2 && day.length <= 2
  const value = `${fullYear}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`
  return hasRightLengths && !isImpossibleDay(value) ? { value } : INVALID
}

function readWithMonthName (words: string[], numbers: string[], locales: string[]): Reading<string> {
  const inLocale = monthsNamed(words, locales)
  const months = inLocale.length > 0 ? inLocale : monthsNamed(words, ['en'])
  if (months.length !== 1) return INVALID
  const isShortYearFirst = numbers[1].length < 4 && inLocale.length > 0 && leadingPart(locales) === 'year'
  const [day, year] = numbers[0].length === 4 || isShortYearFirst ? [numbers[1], numbers[0]] : numbers
  return toDayReading(year, String(months[0]), day)
}

function readDigits (text: string, [first, second, third]: string[], locales: string[]): Reading<string> {
  const leading = leadingPart(locales)
  const isShortYearFirst = leading === 'year' && first.length === 2 && third.length <= 2
  if (first.length === 4 || isShortYearFirst) return toDayReading(first, second, third)
  const dayFirst = toDayReading(third, second, first)
  const monthFirst = toDayReading(third, first, second)
  if (leading === 'day') return dayFirst
  // Who writes dots puts the day first, whatever the page's language.
  if (leading === 'month' && !/\d\./.test(text)) return monthFirst

  if (dayFirst.problem) return monthFirst
  return monthFirst.problem || monthFirst.value === dayFirst.value ? dayFirst : { problem: 'ambiguous' }
}

/** Reads a day in the locale's order, year first, or with the month's name. Takes plain typing, and gives `YYYY-MM-DD`. */
export function readDay (text: string, locales: string[]): Reading<string> {
  const numbers = text.match(/\d+/g) ?? []
  const words = wordsOf(text)
  // In Spanish, French and Italian, "mar" is Tuesday as well as March.
  const afterWeekday = words.length > 0 && isWeekday(words[0], locales) ? words.slice(1) : words
  if (/[:\t\n]/.test(text)) return INVALID
  if (numbers.length === 2) {
    const reading = readWithMonthName(afterWeekday, numbers, locales)
    return reading.problem ? readWithMonthName(words, numbers, locales) : reading
  }
  // The third number of "4 March 24 10" is no part of a date.
  const namesMonth = afterWeekday.length > 0 && [locales, ['en']].some(each => monthsNamed(afterWeekday, each).length > 0)
  return numbers.length === 3 && !namesMonth ? readDigits(text, numbers, locales) : INVALID
}
