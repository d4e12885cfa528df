import { valueKey } from '../../../source/valueKey.ts'
import { type Fields, isObject } from '../../values/cellField.ts'

/** What each field of a row was when a request was sent. */
export type Fingerprints = ReadonlyMap<string, string>

export const fingerprintsOf = (row: unknown): Fingerprints =>
  new Map(Object.entries(isObject(row) ? row : {}).map(([name, value]) => [name, valueKey(value)]))

/** The fields that have changed since. They may be newer than the request's answer. */
export function changedSince (before: Fingerprints, row: unknown): string[] {
  const now = fingerprintsOf(row)
  return [...new Set([...before.keys(), ...now.keys()])].filter(name => before.get(name) !== now.get(name))
}

/** A cell that a request has saved. */
export interface SavedCell {
  read: (row: unknown) => unknown
  withValue: (row: unknown, value: unknown) => unknown
  /** Meanwhile it has been given a third value, which may be older than the request's or newer. */
  isContested: boolean
}

/**
 * An answer, with the fields that have changed since its request as they are now. Its saved cells stay. If one is
 * contested, so does all else that the save has changed: their version number on our value would let the next save
 * overwrite theirs unseen.
 */
export function mergeAnswer (answer: Fields, current: Fields, sent: Fingerprints, saved: SavedCell[]): unknown {
  const isContested = saved.some(cell => cell.isContested)
  const newer = changedSince(sent, current).filter(name => !isContested || valueKey(answer[name]) === sent.get(name))
  if (newer.length === 0) return answer

  const copy = Object.assign(Object.create(Object.getPrototypeOf(answer)), answer)
  for (const name of newer) {
    if (name in current) Reflect.set(copy, name, current[name])
    else delete copy[name]
  }
  return saved.reduce((row, { read, withValue }) => withValue(row, read(answer)), copy)
}

/** Makes a row like another, and touches only what differs. An instance keeps what the other lacks. */
export function assignFields (row: Fields, other: Fields): void {
  const isOfSameKind = Object.getPrototypeOf(row) === Object.getPrototypeOf(other)
  if (isOfSameKind) for (const name of Object.keys(row)) if (!(name in other)) Reflect.deleteProperty(row, name)
  for (const [name, value] of Object.entries(other)) {
    if (valueKey(row[name]) !== valueKey(value)) Reflect.set(row, name, value)
  }
}
