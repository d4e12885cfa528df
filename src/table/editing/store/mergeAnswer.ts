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

/** A copy of a row with some fields as another has them. */
export function withFieldsOf (row: Fields, other: Fields, names: string[]): Fields {
  const copy = Object.assign(Object.create(Object.getPrototypeOf(row)), row)
  for (const name of names) {
    if (name in other) Reflect.set(copy, name, other[name])
    else delete copy[name]
  }
  return copy
}

/** Makes a row like another, and touches only what differs. An instance keeps what the other lacks. */
export function assignFields (row: Fields, other: Fields): void {
  const isOfSameKind = Object.getPrototypeOf(row) === Object.getPrototypeOf(other)
  if (isOfSameKind) for (const name of Object.keys(row)) if (!(name in other)) Reflect.deleteProperty(row, name)
  for (const [name, value] of Object.entries(other)) {
    if (valueKey(row[name]) !== valueKey(value)) Reflect.set(row, name, value)
  }
}
