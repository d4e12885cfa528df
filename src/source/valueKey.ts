/**
 * A string that is equal for equal values, whatever the order of their keys. Unlike JSON it tells maps, sets and
 * big integers apart and survives cycles. An undefined property counts as absent.
 */
export function valueKey (value: unknown, parents: unknown[] = []): string {
  if (typeof value === 'string' || value instanceof Date) return JSON.stringify(value)
  if (typeof value === 'function') return 'f'
  if (!value || typeof value !== 'object') return String(value)
  if (parents.includes(value)) return '^'

  const inner = (part: unknown): string => valueKey(part, [...parents, value])
  if (Symbol.iterator in value) return `[${Array.from(value as Iterable<unknown>, inner)}]`
  const entries = Object.entries(value).filter(([, part]) => part !== undefined)
  return `{${entries.map(inner).sort()}}`
}

/** A value as the key of a Map: objects are compared by content, and null is no id at all. */
export function toId (value: unknown): unknown {
  return value && typeof value === 'object' ? valueKey(value) : value ?? undefined
}
