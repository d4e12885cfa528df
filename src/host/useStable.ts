import { computed, type ComputedRef } from 'vue'

/** Deep equality for plain data. Functions and class instances are equal only to themselves. */
export function isSame (a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true
  const isPlain = (value: unknown): value is Record<string, unknown> => Array.isArray(value) || value?.constructor === Object
  if (!isPlain(a) || !isPlain(b)) return false
  const keys = Object.keys(a)
  return keys.length === Object.keys(b).length && keys.every(key => key in b && isSame(a[key], b[key]))
}

/** A computed value that stays the same object while it is equal, so that an inline prop wakes nothing. */
export function useStable<T> (getter: () => T): ComputedRef<T> {
  return computed(previous => {
    const next = getter()
    return isSame(previous, next) ? previous as T : next
  })
}
