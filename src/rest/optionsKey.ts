import { valueKey } from '../source/valueKey.ts'

/** A key for options that may be written anew on each render. A function, at any depth, counts by its source text. */
export function optionsKey (name: string, options: object): string {
  return name + valueKey({ ...options }, code => JSON.stringify(String(code)))
}
