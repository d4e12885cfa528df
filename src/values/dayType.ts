import { isImpossibleDay, toDay } from '../source/typedValues.ts'
import { formatDay, readDay } from './dayText.ts'
import { dayFormat } from './dayWords.ts'
import { takeTime } from './timeText.ts'
import { INVALID, MAX_TYPED_LENGTH, type Reading, toPlainTyping } from './typedText.ts'
import type { ValueType } from './valueType.ts'

/** Shows the locale's order, since 31 is no month. */
export const EXAMPLE_DAY = '2025-12-31'

const FIELDS = ['dateStyle', 'timeStyle', 'weekday', 'year', 'month', 'day', 'hour', 'minute', 'second']

/** Whether some options say which parts of a date to show. */
export const namesFields = (options: object | undefined): boolean => FIELDS.some(name => name in (options ?? {}))

/** They fall in every month, on every day of the week and in every part of the day. */
export const sampleInstants = (): number[] => Array.from({ length: 24 }, (_, at) => Date.UTC(2001, 0, 2 + 15 * at, at))

/** Calendar days, `YYYY-MM-DD`. Throws if `Intl` refuses the options. */
export function dayType (locales: string[], options?: Intl.DateTimeFormatOptions): ValueType {
  const format = dayFormat(locales, { ...namesFields(options) ? {} : { dateStyle: 'medium' }, ...options })

  function normalize (value: unknown): string | undefined {
    const day = toDay(value)
    return isImpossibleDay(day) ? undefined : day
  }

  function show (value: unknown): string | undefined {
    const day = normalize(value)
    return day && format.format(Date.parse(day))
  }

  function write (value: unknown): string | undefined {
    const day = normalize(value)
    return day && formatDay(day, locales, 'digits')
  }

  /** A spreadsheet may add midnight to a day. Any other time would be lost. */
  function parse (text: string): Reading<string> {
    const taken = text.length > MAX_TYPED_LENGTH ? INVALID : takeTime(toPlainTyping(text), locales)
    if (taken.problem) return taken
    const day = readDay(taken.value.rest, locales)
    return day.problem || !taken.value.time ? day : { problem: 'dayHasTime' }
  }

  return {
    name: 'date',
    normalize,
    compared: toDay,
    show,
    write,
    plain: normalize,
    parse,
    samples: sampleInstants,
    example: () => write(EXAMPLE_DAY)!,
    format,
  }
}
