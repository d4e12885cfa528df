const isPlain = (value: unknown): value is Record<string, unknown> => Array.isArray(value) || value?.constructor === Object

/** Deep equality for plain data. Functions and class instances are equal only to themselves. */
export function isSame (a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true
  if (!isPlain(a) || !isPlain(b)) return false
  const keys = Object.keys(a)
  return keys.length === Object.keys(b).length && keys.every(key => key in b && isSame(a[key], b[key]))
}
