import { localDay } from '../../../source/typedValues.ts'
import { formatDay, readDay } from './dayText.ts'
import { type Reading, toPlainTyping } from './typedText.ts'

const INVALID = { problem: 'invalid' } as const
const WITH_ZONE = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)$/i
const TIME = /[T ](\d\d?):(\d\d)(?::(\d\d))? ?(?:([ap])\.?m\.?)?$/i

const padded = (number: number): string => String(number).padStart(2, '0')

/** The time of day in the user's zone, with seconds if there are any. */
export function formatTime (date: Date): string {
  const parts = [date.getHours(), date.getMinutes(), date.getSeconds()]
  return parts.slice(0, date.getSeconds() ? 3 : 2).map(padded).join(':')
}

/** An instant in the user's time zone, as it is typed. */
export const writeInstant = (date: Date, locales: string[]): string =>
  `${formatDay(localDay(date), locales, 'digits')} ${formatTime(date)}`

/** Reads a day, and a time in the user's zone that is midnight if left out. Gives an ISO instant. */
export function readInstant (typed: string, locales: string[]): Reading<string> {
  const text = toPlainTyping(typed)
  if (WITH_ZONE.test(text)) {
    const value: string | null = new Date(text.replace(' ', 'T')).toJSON()
    return value && !readDay(text.slice(0, 10), locales).problem ? { value } : INVALID
  }

  const [time = '', hourText = '0', minutes = '00', seconds = '00', half] = TIME.exec(text) ?? []
  const day = readDay(text.slice(0, text.length - time.length), locales)
  if (day.problem) return day
  if (half && Number(hourText) > 12) return INVALID
  const afternoon = half?.toLowerCase() === 'p' ? 12 : 0
  const hours = half ? Number(hourText) % 12 + afternoon : Number(hourText)
  const date = new Date(`${day.value}T${padded(hours)}:${minutes}:${seconds}`)
  // A time that the clocks skip comes back as another.
  const exists = time ? date.getHours() === hours : !Number.isNaN(date.getTime())
  return exists ? { value: date.toISOString() } : INVALID
}
