import { identityKey, isPlainObject, valueKey } from '../source/valueKey.ts'

const hasOnlyFields = (value: unknown): value is Record<string, unknown> => Array.isArray(value) || isPlainObject(value)

/** Whether one value can stand in for another: it is of the same class and means the same. A function is equal only to itself. */
export function isSame (a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true
  if (!a || !b || typeof a !== 'object' || typeof b !== 'object') return false
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false
  if (!hasOnlyFields(a) || !hasOnlyFields(b)) return valueKey(a, identityKey) === valueKey(b, identityKey)
  const keys = Object.keys(a)
  return keys.length === Object.keys(b).length && keys.every(key => key in b && isSame(a[key], b[key]))
}
