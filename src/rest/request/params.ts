import type { Params } from '../dialect.ts'
import { isRecord, memberName, plainParams, unwrap } from './plainValue.ts'

/** One parameter as the server sees it: `{ filter: { tag: [1, 2] } }` is the list `filter[tag]`. */
export interface Leaf {
  name: string
  value: unknown
}

function flatten (params: Params, parent: string): Leaf[] {
  return Object.entries(params).flatMap(([key, value]) => {
    const name = memberName(parent, key)
    return isRecord(value) ? flatten(value, name) : [{ name, value }]
  })
}

export const leavesOf = (params: Params): Leaf[] => flatten(plainParams(params), '')

/** Whether a name is `list[]` or `list[0]`, or lies within one of those. */
const isItemOf = (name: string, list: string): boolean => name.startsWith(list) && /^\[\d*\]/.test(name.slice(list.length))

/** Whether two names are those of one parameter. `tag`, `tag[]` and `tag[0]` all name the list `tag`. */
export function isSameParameter (one: string, other: string): boolean {
  const [a, b] = [one, other].map(name => name.replace(/\[\]$/, ''))
  return a === b || isItemOf(a, b) || isItemOf(b, a)
}

/** The values that are sent under a name, in whichever way it is written. */
export function valuesOf (params: Params, name: string | null | undefined): unknown[] {
  if (!name) return []
  const leaves = leavesOf(params).filter(leaf => isSameParameter(leaf.name, name))
  return leaves.flatMap(leaf => leaf.value).filter(value => value !== null && value !== undefined)
}

/** The parts of `a,b`, or of several such values. */
export function splitAtCommas (values: unknown[]): string[] {
  return values.flatMap(value => String(value).split(',')).filter(part => part !== '')
}

function membersOf (value: unknown, name: string): Params | undefined {
  const unwrapped = unwrap(value, name)
  return isRecord(unwrapped) ? unwrapped : undefined
}

/** Sets some parameters to undefined. They are not deleted, or axios would fill them in from the instance's defaults. */
export function unset (params: Params, isUnwanted: (name: string) => boolean, parent = ''): Params {
  return Object.fromEntries(Object.entries(params).map(([key, value]) => {
    const name = memberName(parent, key)
    if (!leavesOf({ [name]: value }).some(leaf => isUnwanted(leaf.name))) return [key, value]
    const members = membersOf(value, name)
    return [key, members && unset(members, isUnwanted, name)]
  }))
}

function overlay (lower: Params, upper: Params): Params {
  const merged = Object.entries(upper).map(([key, value]) => {
    const below = Object.hasOwn(lower, key) ? membersOf(lower[key], key) : undefined
    const above = membersOf(value, key)
    return [key, below && above ? overlay(below, above) : value]
  })
  return { ...lower, ...Object.fromEntries(merged) }
}

/** A test for whether a name is one of these parameters. */
export function isAmong (params: Params): (name: string) => boolean {
  const leaves = leavesOf(params)
  return name => leaves.some(leaf => isSameParameter(leaf.name, name))
}

/**
 * The one rule for parameters: a later layer replaces those that it names, however either writes them, and leaves
 * the others. A list is replaced whole. Values keep their shape, since dialects and interceptors read them.
 */
export function mergeParams (...layers: Params[]): Params {
  return layers.reduce((lower, upper) => overlay(unset(lower, isAmong(upper)), upper), {})
}
