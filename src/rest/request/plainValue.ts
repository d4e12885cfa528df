import { withoutProxy } from '../../source/valueKey.ts'
import type { Params } from '../dialect.ts'

/** Only a value that holds itself is nested deeper than this. */
const MAX_DEPTH = 64

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null
export const isRecord = (value: unknown): value is Params => isObject(value) && !Array.isArray(value)

/** The name of an object's member in a query string. */
export const memberName = (parent: string, key: string): string => parent ? `${parent}[${key}]` : key

const hasJson = (value: object): value is { toJSON: () => unknown } => 'toJSON' in value && typeof value.toJSON === 'function'

const hasOwnText = (value: object): boolean =>
  typeof value.toString === 'function' && String(value) !== Object.prototype.toString.call(value)

/** What a value stands for: a set is a list, a map an object, and a date or a URL its text. Its parts stay as they are. */
export function unwrap (given: unknown, name: string): unknown {
  const value = withoutProxy(given)
  if (typeof value === 'bigint') return String(value)
  if (!isRecord(value)) return value
  if (value instanceof Set) return [...value]
  if (value instanceof Map) return Object.fromEntries(value)
  if (!hasJson(value)) return hasOwnText(value) ? String(value) : value

  // `Date` and the date libraries give null for a date that is not valid. Left out, it would let too many rows through.
  const json = value.toJSON()
  if (json === null) throw new Error(`The parameter "${name}" is not a valid date.`)
  return json
}

function toPlain (wrapped: unknown, name: string, depth: number): unknown {
  if (depth > MAX_DEPTH) throw new Error(`The parameter "${name.split('[')[0]}" holds itself, so it cannot be sent.`)
  const value = unwrap(wrapped, name)
  if (Array.isArray(value)) return value.map(part => toPlain(part, name, depth + 1))
  return isRecord(value) ? plainParams(value, name, depth + 1) : value
}

/** Parameters made of nothing but JSON's values, and undefined. */
export function plainParams (params: Params, parent = '', depth = 0): Params {
  return Object.fromEntries(Object.entries(params).map(([key, value]) => [key, toPlain(value, memberName(parent, key), depth)]))
}
