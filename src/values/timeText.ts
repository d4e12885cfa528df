import { wordsOf } from './dayWords.ts'
import { INVALID, perLocale, type Reading, toPlainTyping } from './typedText.ts'
import { MINUTE, readOffset } from './wallClock.ts'

/** Each gives hours, and perhaps minutes, seconds and their fraction. The first that is found counts. */
const CLOCKS = [
  /(?:(?<=\d)T|(?<![\d:]))(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(?![\d:])/iu,
  /(?<!\d)(\d\d?) ?[時时点點시](?: ?(\d\d?) ?[分분](?: ?(\d\d?) ?[秒초])?)?/u,
  // 14h00, 14 h 00, and 14 Uhr or 14.30 Uhr.
  /(?<![\d./-])(\d\d?) ?h(?!\p{L})(?: ?(\d\d)(?![\d./-]))?/iu,
  /(?<![\d./-])(\d\d?)(?:\.(\d\d))?(?= ?(?:uhr|[ap]\.? ?m)(?!\p{L}))/iu,
  // Finnish and Danish put dots in a time, which then follows the year.
  /(?<=\d{4}\D* )(\d\d?)\.(\d\d)(?:\.(\d\d))?$/u,
]
const NAMED_OFFSET = /(?<!\p{L})(?:UTC|GMT|غرينتش)(?!\p{L}) ?([+-]\d\d?(?::?\d\d)?)?(?: ?\([^)]*\))?/iu
const BARE_OFFSET = /^ ?(?:Z|([+-]\d\d(?::?\d\d)?))(?![\p{L}\d])/iu
const GREATEST_OFFSET = 16 * 60 * MINUTE

const escaped = (text: string): string => text.replace(/[^\p{L}\p{M}]+/gu, '[. ]*')

/** The words for the parts of the day, such as "PM", each with the hours that it covers. */
const dayPeriods = /* @__PURE__ */ perLocale(locales => {
  const hoursByName = new Map<string, number[]>([['a.m.', []], ['p.m.', []]])
  const format = new Intl.DateTimeFormat(locales, { hour: 'numeric', hour12: true, timeZone: 'UTC' })
  for (let hour = 0; hour < 24; hour++) {
    const own = format.formatToParts(hour * 60 * MINUTE).find(part => part.type === 'dayPeriod')?.value
    for (const name of [hour < 12 ? 'a.m.' : 'p.m.', own ?? []].flat()) hoursByName.set(name, [...hoursByName.get(name) ?? [], hour])
  }
  // Chinese and Japanese put no space around theirs.
  const edge = '[^\\P{L}\\p{sc=Han}]'
  return [...hoursByName].map(([name, hours]) => {
    const pattern = new RegExp(`(?<!${edge})${escaped(toPlainTyping(name))}(?!${edge})`, 'iu')
    return { hours, pattern }
  })
})

/** A time of day that was found in a text. */
export interface TypedTime {
  /** Milliseconds since midnight. Undefined if the text has no time. */
  time?: number
  /** From UTC, if the text gives one. */
  offset?: number
  /** What is left: the day, if there is one. */
  rest: string
  /** The words right after the time that are no part of it, which may name a zone. */
  nextWords: string[]
}

function withPeriod (hour: number, hours: number[] | undefined): number | undefined {
  if (!hours) return hour < 24 ? hour : undefined
  return hour > 12 ? undefined : [hour % 12, hour % 12 + 12].find(each => hours.includes(each))
}

/** Takes the time of day, in any of the ways that people write it, out of plain typing. */
export function takeTime (typed: string, locales: string[]): Reading<TypedTime> {
  const named = NAMED_OFFSET.exec(typed)
  const text = typed.replace(NAMED_OFFSET, ' ').trim()
  const clock = CLOCKS.map(pattern => pattern.exec(text)).find(Boolean)
  if (!clock) return { value: { rest: text, nextWords: [], offset: named ? readOffset(named[1] ?? '') : undefined } }

  const [found, hourText, minutes = '0', seconds = '0', fraction = '0'] = clock
  const sides = [text.slice(0, clock.index), text.slice(clock.index + found.length)]
  const period = dayPeriods(locales).find(({ pattern }) => sides.some(side => pattern.test(side)))
  const [before, after] = sides.map(side => period ? side.replace(period.pattern, '') : side)
  const bare = BARE_OFFSET.exec(after.replace(/^ +/, ' '))
  const zone = named ?? bare
  const offset = zone ? readOffset(zone[1] ?? '') : undefined

  const hour = withPeriod(Number(hourText), period?.hours)
  const isPossible = Number(minutes) < 60 && Number(seconds) < 60 && Math.abs(offset ?? 0) <= GREATEST_OFFSET
  if (hour === undefined || !isPossible) return INVALID
  const time = (hour * 60 + Number(minutes)) * MINUTE + Number(seconds) * 1000 + Number(fraction.padEnd(3, '0').slice(0, 3))
  const tail = after.replace(/^ +/, ' ').replace(BARE_OFFSET, '').replace(/^ ?(uhr|h)(?!\p{L})/iu, '')
  return { value: { time, offset, rest: `${before} ${tail}`.trim(), nextWords: wordsOf(tail.split(/\d/)[0]) } }
}
