import { isImpossibleDay, toInstant } from '../source/typedValues.ts'
import { formatDay, readDay } from './dayText.ts'
import { EXAMPLE_DAY, namesFields, sampleInstants } from './dayType.ts'
import { isWeekday, monthsNamed, wordsOf } from './dayWords.ts'
import { takeTime } from './timeText.ts'
import { INVALID, MAX_TYPED_LENGTH, type Reading, toPlainTyping } from './typedText.ts'
import type { ValueType } from './valueType.ts'
import { dayOf, firstInstantOf, instantsAt, timeOf, toWallTime, writeOffset } from './wallClock.ts'

function withDefaults (options: Intl.DateTimeFormatOptions = {}): Intl.DateTimeFormatOptions {
  // `Intl` takes no zone's name beside a style.
  const usual: Intl.DateTimeFormatOptions = options.timeZoneName
    ? { year: 'numeric', month: 'short', day: 'numeric', hour: 'numeric', minute: '2-digit' }
    : { dateStyle: 'medium', timeStyle: 'short' }
  return { ...namesFields(options) ? {} : usual, ...options, calendar: 'gregory' }
}

/** Instants, shown and typed in the user's time zone or that of the options. Throws if `Intl` refuses those. */
export function instantType (locales: string[], options?: Intl.DateTimeFormatOptions): ValueType {
  const zone = options?.timeZone
  const format = new Intl.DateTimeFormat(locales, withDefaults(options))
  // In most languages, a spreadsheet takes a date for text if a comma stands before its time.
  const dropsComma = !namesFields(options) && format.format(0).split(/[,،]/).length === 2

  /** A day alone starts in the column's zone. */
  function instantOf (value: unknown): number | undefined {
    if (isImpossibleDay(value)) return undefined
    const instant = toInstant(value)
    const isDayAlone = zone && instant !== undefined && typeof value === 'string' && /^\d{4}-\d\d-\d\d$/.test(value)
    return isDayAlone ? firstInstantOf(value, zone) : instant
  }

  /** In the hour that comes twice, the offset says which is meant. */
  function writeWith (value: unknown, writeDay: (day: string) => string): string | undefined {
    const instant = instantOf(value)
    const wall = instant === undefined ? Number.NaN : toWallTime(instant, zone)
    const day = dayOf(wall)
    if (instant === undefined || day === undefined) return undefined
    const offset = instantsAt(wall, zone).length > 1 ? ` ${writeOffset(wall - instant)}` : ''
    return `${writeDay(day)} ${timeOf(wall)}${offset}`
  }

  function isZoneNamed (words: string[], instant: number): boolean {
    return [locales, ['en']].some(each => (['short', 'long', 'shortGeneric', 'longGeneric'] as const).some(timeZoneName => {
      const parts = new Intl.DateTimeFormat(each, { timeZone: zone, timeZoneName }).formatToParts(instant)
      const name = wordsOf(toPlainTyping(parts.find(part => part.type === 'timeZoneName')?.value ?? ''))
      return words.every(word => name.includes(word))
    }))
  }

  function findInstant (wall: number, nextWords: string[]): Reading<number> {
    const instants = instantsAt(wall, zone)
    if (instants.length === 0) return { problem: 'timeSkipped' }
    // A name such as CST stands for several zones, so only those of the column's own are read.
    const zoneWords = nextWords.filter(word => !isWeekday(word, locales) && monthsNamed([word], locales).length === 0)
    const named = zoneWords.length > 0 ? instants.filter(instant => isZoneNamed(zoneWords, instant)) : instants
    if (named.length === 0) return { problem: 'unknownZone', details: [zoneWords.join(' ').toUpperCase()] }
    return named.length === 1 ? { value: named[0] } : { problem: 'timeTwice', details: named.map(instant => writeOffset(wall - instant)) }
  }

  /** A column that shows only times keeps the day of its cell. */
  function dayBehind (old: unknown): Reading<string> {
    const instant = instantOf(old)
    const showsDay = format.formatToParts(0).some(({ type }) => type === 'day')
    const value = instant === undefined || showsDay ? undefined : dayOf(toWallTime(instant, zone))
    return value === undefined ? INVALID : { value }
  }

  function read (text: string, old: unknown): Reading<number> {
    const taken = text.length > MAX_TYPED_LENGTH ? INVALID : takeTime(toPlainTyping(text), locales)
    if (taken.problem) return taken
    const { time, offset, rest, nextWords } = taken.value
    const day = time === undefined || /\d/.test(rest) ? readDay(rest, locales) : dayBehind(old)
    if (day.problem) return day
    const wall = Date.parse(day.value) + (time ?? 0)
    if (offset !== undefined) return { value: wall - offset }
    return time === undefined ? { value: firstInstantOf(day.value, zone) } : findInstant(wall, nextWords)
  }

  return {
    name: 'datetime',
    zone,
    normalize (value) {
      const instant = instantOf(value)
      return instant === undefined ? undefined : new Date(instant).toISOString()
    },
    compared: instantOf,
    show (value) {
      const instant = instantOf(value)
      if (instant === undefined) return undefined
      return dropsComma ? format.format(instant).replace(/[,،]/, '') : format.format(instant)
    },
    write: value => writeWith(value, day => formatDay(day, locales, 'digits')),
    plain: value => writeWith(value, day => day),
    parse (text, cell) {
      const instant = read(text, cell?.old)
      return instant.problem ? instant : { value: new Date(instant.value).toISOString() }
    },
    samples: sampleInstants,
    example: () => `${formatDay(EXAMPLE_DAY, locales, 'digits')} 14:30`,
    format,
  }
}
