import { wordsOf } from './dayWords.ts'
import { INVALID, perLocale, type Reading, toPlainTyping } from './typedText.ts'
import { MINUTE, readOffset } from './wallClock.ts'

/** Each gives hours, and perhaps minutes, seconds and their fraction. The first that is found counts. */
const CLOCKS = [
  /(?:(?<=\d)T|(?<![\d:]))(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(?![\d:])/iu,
  /(?<!\d)(\d\d?) ?[時时点點시](?: ?(\d\d?) ?[分분](?: ?(\d\d?) ?[秒초])?)?/u,
  // 14h00, 14 h 00 min 00 s, and 14 Uhr or 14.30 Uhr.
  /(?<![\d./-])(\d\d?) ?h(?!\p{L})(?: ?(\d\d)(?![\d./-])(?: min(?: (\d\d) s(?!\p{L}))?)?)?/iu,
  /(?<![\d./-])(\d\d?)(?:\.(\d\d))?(?= ?(?:uhr|[ap]\.? ?m)(?!\p{L}))/iu,
  // Finnish and Danish put dots in a time, which then follows the year.
  /(?<=\d{4}\D* )(\d\d?)\.(\d\d)(?:\.(\d\d))?$/u,
]
const NAMED_OFFSET = /(?<!\p{L})(?:UTC|GMT|غرينتش)(?!\p{L}) ?([+-]\d\d?(?::?\d\d)?)?(?: ?\([^)]*\))?/iu
const BARE_OFFSET = /^ *(?:Z|([+-]\d\d(?::?\d\d)?))(?![\p{L}\d])/iu
const GREATEST_OFFSET = 16 * 60 * MINUTE

/** What spreadsheets write, which is not always what `Intl` does. */
const MORNING = ['a.m.', '오전', '午前', '上午', 'ص']
const AFTERNOON = ['p.m.', '오후', '午後', '下午', 'م']

/** The words for the parts of the day, such as "PM": the hours that each covers, and how to find it beside a time. */
const dayPeriods = /* @__PURE__ */ perLocale(locales => {
  const hoursByName = new Map<string, number[]>()
  const format = new Intl.DateTimeFormat(locales, { hour: 'numeric', hour12: true, timeZone: 'UTC' })
  for (let hour = 0; hour < 24; hour++) {
    const own = format.formatToParts(hour * 60 * MINUTE).filter(part => part.type === 'dayPeriod').map(part => part.value)
    for (const name of [...own, ...hour < 12 ? MORNING : AFTERNOON]) hoursByName.set(name, [...hoursByName.get(name) ?? [], hour])
  }
  // A letter, but for those of Chinese and Japanese, which put no space between words.
  const letter = '[^\\P{L}\\p{sc=Han}]'
  return [...hoursByName].map(([name, hours]) => {
    const word = toPlainTyping(name).replace(/[^\p{L}\p{M}]+/gu, '\\.? ?')
    return { hours, before: new RegExp(`(?<!${letter})${word} ?$`, 'iu'), after: new RegExp(`^ ?${word}(?!${letter})`, 'iu') }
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
  const [head, end] = [text.slice(0, clock.index), text.slice(clock.index + found.length)]
  const periods = dayPeriods(locales)
  const period = periods.find(each => each.after.test(end)) ?? periods.find(each => each.before.test(head))
  const before = period ? head.replace(period.before, '') : head
  const after = (period ? end.replace(period.after, '') : end).replace(/^ ?(uhr|h)(?!\p{L})/iu, '')
  const bare = BARE_OFFSET.exec(after)
  const zone = named ?? bare
  const offset = zone ? readOffset(zone[1] ?? '') : undefined

  const hour = withPeriod(Number(hourText), period?.hours)
  const isPossible = Number(minutes) < 60 && Number(seconds) < 60 && Math.abs(offset ?? 0) <= GREATEST_OFFSET
  if (hour === undefined || !isPossible) return INVALID
  const time = (hour * 60 + Number(minutes)) * MINUTE + Number(seconds) * 1000 + Number(fraction.padEnd(3, '0').slice(0, 3))
  const tail = after.replace(BARE_OFFSET, '')
  return { value: { time, offset, rest: `${before} ${tail}`.trim(), nextWords: wordsOf(tail.split(/\d/)[0]) } }
}
