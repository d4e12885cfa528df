import { reader } from '../../source/property.ts'
import { toInstant } from '../../source/typedValues.ts'
import { gettersOf, isPlainObject, readMember } from '../../source/valueKey.ts'
import type { Column } from '../columns/useColumns.ts'

export type Fields = Record<string | number, unknown>
export type Path = readonly (string | number)[]

/** A value for one place in a row. */
export type FieldChange = readonly [path: Path, value: unknown]

/** Where a column's value lies in a row. */
export interface CellField {
  /** What is edited: the row's field of the column's key, or without one what the header's `value` gives. */
  read: (row: unknown) => unknown
  /** Whether a row has a field of the column's key. */
  hasOwn: (row: unknown) => boolean
  /** What must change in a row for it to have another value. */
  changes: (row: Fields, value: unknown) => FieldChange[]
}

export const isObject = (value: unknown): value is Fields => typeof value === 'object' && value !== null

/** Whether a column shows what lies under its key, and no `value` of the header's own. */
export const showsKey = ({ key, header: { value } }: Column): boolean => value === undefined || value === key

/** A name with dots is a path, unless the row has a field of that very name. */
export function toPath (place: string | Path, row: Fields = {}): Path {
  if (typeof place !== 'string') return place
  return place in row ? [place] : place.replace(/\[(\w+)\]/g, '.$1').split('.').filter(Boolean)
}

/** The header's `value`, if that names a place and is no function. */
export const placeOfValue = ({ header: { value } }: Column): string | Path | undefined =>
  typeof value === 'string' || Array.isArray(value) ? value : undefined

/** A row that holds a `Date`, milliseconds or a set goes on doing so, since the app's slots count on it. */
function inFormOf (old: unknown, value: unknown, { type }: Column): unknown {
  if (old instanceof Set && Array.isArray(value)) return new Set(value)
  const instant = type === 'date' || type === 'datetime' ? toInstant(value) : undefined
  if (instant === undefined) return value
  if (old instanceof Date) return new Date(instant)
  return typeof old === 'number' ? instant : value
}

export function cellField (column: Column): CellField {
  const readOwn = reader(column.key)
  const hasOwn = (row: unknown): boolean => readOwn(row) !== undefined

  function read (row: unknown): unknown {
    const own = readOwn(row)
    return own === undefined ? column.read(row) : own
  }

  function changes (row: Fields, value: unknown): FieldChange[] {
    const place = hasOwn(row) ? column.key : placeOfValue(column) ?? column.key
    return [[toPath(place, row), inFormOf(read(row), value, column)]]
  }

  return { read, hasOwn, changes }
}

/** A getter that needs a private field throws on a copy, which therefore takes its value. */
function withPrivateFields (copy: Fields, original: Fields): Fields {
  for (const name of gettersOf(original)) {
    if (readMember(copy, name) !== undefined || Object.hasOwn(copy, name)) continue
    Object.defineProperty(copy, name, { value: readMember(original, name), enumerable: true, configurable: true })
  }
  return copy
}

function copyWith (part: unknown, [name, ...rest]: Path, value: unknown): unknown {
  if (name === undefined) return value
  const fields = isObject(part) ? part : {}
  const changed = { [name]: copyWith(fields[name], rest, value) }
  if (Array.isArray(fields)) return Object.assign([...fields], changed)
  const copy = Object.setPrototypeOf({ ...fields, ...changed }, Object.getPrototypeOf(fields))
  return isPlainObject(fields) ? copy : withPrivateFields(copy, fields)
}

export const withChanges = (row: Fields, changes: FieldChange[]): Fields =>
  changes.reduce((copy, [path, value]) => copyWith(copy, path, value) as Fields, row)

/** Changes the row itself. What it holds is copied, as other rows may share that. Returns whether the row allows it. */
export function applyChanges (row: Fields, changes: FieldChange[]): boolean {
  const changed = withChanges(row, changes)
  return changes.every(([[name]]) => Reflect.set(row, name, changed[name]))
}
