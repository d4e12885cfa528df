import type { Dialect, Params } from '../dialect.ts'
import { isSameParameter, type Leaf, leavesOf, valuesOf } from './params.ts'
import { isRecord } from './plainValue.ts'

type ListStyleOf = Dialect['listStyle']
type Pair = [name: string, text: string]

/** The parameters of a query string. A name that comes several times is a list. */
export function parseQuery (query: string | URLSearchParams): Params {
  const pairs = new URLSearchParams(query)
  return Object.fromEntries(Array.from(pairs.keys(), name => {
    const values = pairs.getAll(name)
    return [name, values.length > 1 ? values : values[0]]
  }))
}

/** The `params` of an axios config, which may be absent or a `URLSearchParams`. */
export function toParams (params: unknown): Params {
  if (params instanceof URLSearchParams) return parseQuery(params)
  return isRecord(params) ? params : {}
}

function commaList (name: string, values: unknown[]): string {
  const unsafe = values.find(value => String(value).includes(','))
  if (values.length === 1 || unsafe === undefined) return values.join()
  throw new Error(`The list "${name}" is sent with commas between its values, so it cannot hold "${unsafe}".`)
}

function listPairs (name: string, list: unknown[], listStyleOf: ListStyleOf): Pair[] {
  const values = list.filter(value => value !== null && value !== undefined)
  const style = name.endsWith('[]') ? 'repeated' : listStyleOf?.(name)
  const isFlat = values.length > 0 && !values.some(isRecord)
  if (style === 'commas' && isFlat) return [[name, commaList(name, values)]]

  return values.flatMap((value, index) => {
    const itemName = style === 'indexed' || isRecord(value) ? `${name}[${index}]` : name
    return leavesOf({ [itemName]: value }).flatMap(leaf => pairsOf(leaf, listStyleOf))
  })
}

function pairsOf ({ name, value }: Leaf, listStyleOf: ListStyleOf): Pair[] {
  if (value === null || value === undefined) return []
  return Array.isArray(value) ? listPairs(name, value, listStyleOf) : [[name, String(value)]]
}

/** `%20`, never `+`, for a space, and a plain `$` and `,`: every dialect's server reads those. */
function encode (pair: Pair): string {
  return String(new URLSearchParams([pair])).replaceAll('+', '%20').replace(/%24|%2C/g, decodeURIComponent)
}

/** An interceptor may add a parameter that is already there in another spelling. The later one counts. */
function lastOfEach (params: Params): Leaf[] {
  const leaves = leavesOf(params).filter(leaf => leaf.value !== undefined)
  return leaves.filter(({ name }, index) => !leaves.slice(index + 1).some(later => isSameParameter(later.name, name)))
}

/** Whether two sets of parameters send the same under a name. */
export function agreeOn (name: string, one: Params, other: Params): boolean {
  const [a, b] = [one, other].map(params => JSON.stringify(valuesOf(params, name).map(String)))
  return a === b
}

/**
 * Writes parameters. `original` is the query string of a link that they were read from: what has not changed since
 * keeps its bytes and its place, because a server may have signed it.
 */
export function toQueryString (params: Params, listStyleOf?: ListStyleOf, original = ''): string {
  const leaves = lastOfEach(params)
  const current = Object.fromEntries(leaves.map(({ name, value }) => [name, value]))
  const written = parseQuery(original)
  const unchanged = Object.keys(written).filter(name => agreeOn(name, written, current))

  const kept = original.split('&').filter(part => Object.keys(parseQuery(part)).some(name => unchanged.includes(name)))
  const others = leaves.filter(leaf => !unchanged.some(name => isSameParameter(name, leaf.name)))
  return [...kept, ...others.flatMap(leaf => pairsOf(leaf, listStyleOf)).map(encode)].join('&')
}
