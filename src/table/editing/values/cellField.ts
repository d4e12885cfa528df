import type { ColumnType } from '../../../source/columnType.ts'
import { reader } from '../../../source/property.ts'
import { isEmpty, toBoolean, toDay, toInstant, toNumber } from '../../../source/typedValues.ts'
import { valueKey } from '../../../source/valueKey.ts'
import type { Column } from '../../columns/useColumns.ts'

type Fields = Record<string | number, unknown>

export const isObject = (value: unknown): value is Fields => typeof value === 'object' && value !== null

const hasOwnField = (row: unknown, { key }: Column): boolean => reader(key)(row) !== undefined

/** What is edited: the row's field of the column's key, or without one what the header's `value` gives. */
export const readField = (row: unknown, column: Column): unknown =>
  hasOwnField(row, column) ? reader(column.key)(row) : column.read(row)

function pathOf (row: Fields, column: Column): readonly (string | number)[] {
  const { value } = column.header
  const place = hasOwnField(row, column) || typeof value === 'function' ? column.key : value ?? column.key
  if (Array.isArray(place)) return place
  const name = typeof place === 'string' ? place : column.key
  return name in row ? [name] : name.replace(/\[(\w+)\]/g, '.$1').split('.').filter(Boolean)
}

/** A row that holds a `Date` or milliseconds goes on doing so, since the app's slots count on it. */
function inFormOf (old: unknown, value: unknown, { type }: Column): unknown {
  const instant = type === 'date' || type === 'datetime' ? toInstant(value) : undefined
  if (instant === undefined) return value
  if (old instanceof Date) return new Date(instant)
  return typeof old === 'number' ? instant : value
}

function copyWith (part: unknown, [name, ...rest]: readonly (string | number)[], value: unknown): unknown {
  if (name === undefined) return value
  const fields = isObject(part) ? part : {}
  const changed = { [name]: copyWith(fields[name], rest, value) }
  if (Array.isArray(fields)) return Object.assign([...fields], changed)
  return Object.setPrototypeOf({ ...fields, ...changed }, Object.getPrototypeOf(fields))
}

/** A copy of a row with another value in a column. */
export function withField (row: unknown, column: Column, value: unknown): unknown {
  return isObject(row) ? copyWith(row, pathOf(row, column), inFormOf(readField(row, column), value, column)) : row
}

/** Changes the row itself. What it holds is copied, as other rows may share that. Returns whether the row allows it. */
export function setField (row: unknown, column: Column, value: unknown): boolean {
  if (!isObject(row)) return false
  const [name] = pathOf(row, column)
  return Reflect.set(row, name, (withField(row, column, value) as Fields)[name])
}

const COMPARED_AS: Record<ColumnType, (value: unknown) => unknown> = {
  number: toNumber,
  date: toDay,
  datetime: toInstant,
  boolean: toBoolean,
  text: value => isObject(value) ? value : String(value),
  select: value => [value].flat().map(part => isObject(part) ? part : String(part)),
}

/** Whether two values mean the same in a column, as `'12'` and 12 do for a number. */
export function isSameValue (type: ColumnType | undefined, a: unknown, b: unknown): boolean {
  if (isEmpty(a) || isEmpty(b)) return isEmpty(a) && isEmpty(b)
  const toCompared = COMPARED_AS[type ?? 'text']
  return valueKey(toCompared(a) ?? a) === valueKey(toCompared(b) ?? b)
}
