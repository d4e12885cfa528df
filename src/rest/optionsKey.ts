import { valueKey } from '../source/valueKey.ts'

function withFunctionsAsText (value: unknown): unknown {
  if (typeof value === 'function') return String(value)
  if (Array.isArray(value)) return value.map(withFunctionsAsText)
  if (value?.constructor !== Object) return value
  return Object.fromEntries(Object.entries(value).map(([name, part]) => [name, withFunctionsAsText(part)]))
}

/** A key for options that may be written anew on each render. A function, at any depth, counts by its source text. */
export function optionsKey (name: string, options: object): string {
  return name + valueKey(withFunctionsAsText({ ...options }))
}
