import { isEmpty } from '../../source/typedValues.ts'
import type { Names, Params } from '../dialect.ts'

/** Puts each part of a request under its parameter's name. A search or sort that has no name is an error. */
export function named<Part extends string> (names: Names<Part>, parts: { [P in Part]?: unknown }): Params {
  const params: Params = {}
  for (const [part, value] of Object.entries(parts)) {
    if (isEmpty(value)) continue
    const name = names[part as Part]
    if (name) params[name] = value
    else if (part === 'search' || part === 'sort') throw new Error(`The dialect cannot ${part}: give it \`names.${part}\`.`)
  }
  return params
}
