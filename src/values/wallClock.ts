/*
 * A "wall time" is what the clocks of a zone show, as the milliseconds of the same date and time in UTC.
 * A zone is an IANA name, or undefined for the user's own.
 */
import { padded } from '../source/typedValues.ts'
import { perLocale } from './typedText.ts'

export const MINUTE = 60_000
export const DAY = 86_400_000

const offsetFormat = /* @__PURE__ */ perLocale(([timeZone]) => new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' }))

/** `+01:00`, `+0100` or `+1` in milliseconds. A zone's early years may have seconds. */
export function readOffset (text: string): number {
  const [, sign, hours = 0, minutes = 0, seconds = 0] = /([+\-−])(\d\d?)(?::?(\d\d))?(?::(\d\d))?$/.exec(text) ?? []
  return (sign === '+' ? 1 : -1) * ((Number(hours) * 60 + Number(minutes)) * MINUTE + Number(seconds) * 1000)
}

export const writeOffset = (offset: number): string => (offset < 0 ? '-' : '+') + new Date(Math.abs(offset)).toISOString().slice(11, 16)

export function toWallTime (instant: number, zone: string | undefined): number {
  if (zone) return instant + readOffset(offsetFormat([zone]).format(instant))
  // From the fields, since `getTimezoneOffset` leaves out seconds.
  const date = new Date(instant)
  const day = new Date(0).setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate())
  return day + (date.getHours() * 60 + date.getMinutes()) * MINUTE + date.getSeconds() * 1000 + date.getMilliseconds()
}

const offsetNear = (time: number, zone: string | undefined): number => toWallTime(time, zone) - time

/** When the clocks show a time: never if they skip it, and twice if they go back over it. */
export function instantsAt (wall: number, zone: string | undefined): number[] {
  const offsets = new Set([offsetNear(wall - DAY, zone), offsetNear(wall + DAY, zone)])
  return [...offsets].map(offset => wall - offset).filter(instant => toWallTime(instant, zone) === wall)
}

/** The first instant of the day that comes some days after this one. Where the clocks skip midnight, that is when they do. */
export function firstInstantOf (day: string, zone: string | undefined, daysLater = 0): number {
  const midnight = Date.parse(day) + daysLater * DAY
  return instantsAt(midnight, zone)[0] ?? midnight - offsetNear(midnight - DAY, zone)
}

/** The day of a wall time, as `YYYY-MM-DD`. Undefined beyond the years that have four digits. */
export function dayOf (wall: number): string | undefined {
  const date = new Date(wall)
  const year = date.getUTCFullYear()
  return year >= 0 && year <= 9999 ? `${padded(year, 4)}-${padded(date.getUTCMonth() + 1, 2)}-${padded(date.getUTCDate(), 2)}` : undefined
}

/** Its time of day, with seconds if there are any. */
export function timeOf (wall: number): string {
  const date = new Date(wall)
  const parts = [date.getUTCHours(), date.getUTCMinutes(), date.getUTCSeconds()]
  return parts.slice(0, parts[2] ? 3 : 2).map(part => padded(part, 2)).join(':')
}
