function toJsonPart (_name: string, part: unknown): unknown {
  if (part instanceof Set) return [...part]
  if (part instanceof Map) return Object.fromEntries(part)
  return typeof part === 'bigint' ? String(part) : part
}

/** Any value as text, with no format: a date in ISO 8601, a `URL` or the like as it writes itself, and other objects as JSON. */
export function rawText (value: unknown): string {
  if (!value || typeof value !== 'object') return String(value ?? '')
  if (value instanceof Date) return value.toJSON() ?? ''
  const json: unknown = (value as { toJSON?: () => unknown }).toJSON?.()
  if (typeof json === 'string') return json
  const writesItself = !Array.isArray(value) && typeof value.toString === 'function' && value.toString !== Object.prototype.toString
  return writesItself ? String(value) : JSON.stringify(value, toJsonPart)
}

/** The entries of a list or a set. Undefined for any other value. */
export function entriesOf (value: unknown): readonly unknown[] | undefined {
  if (Array.isArray(value)) return value
  return value instanceof Set ? [...value] : undefined
}
