import type { TableHeader } from '../../base/types.ts'
import { leavesOf, ownKeysOf, sideOf } from '../../columns/headers.ts'
import { inOrder } from '../arrange.ts'

/** A header that can move among its siblings. */
export interface Movable {
  title: string
  /** The key of its first column. */
  key: string
  /** The place of its first column. */
  place: number
  /** How many parents it has. */
  level: number
}

/** One header takes the place of another. */
export interface Move {
  moved: Movable
  target: Movable
}

/**
 * The header at a place and level of the arranged ones, with those that it can change places with: they have the same
 * parent and are pinned to the same side. Undefined if it cannot move. Without a level it is the column itself.
 */
export function findSiblings (
  arranged: readonly TableHeader[], place: number, level = Infinity,
): { self: Movable, siblings: Movable[] } | undefined {
  function search (headers: readonly TableHeader[], start: number, depth: number): ReturnType<typeof findSiblings> {
    let next = start
    const placed = headers.map(header => {
      const first = next
      next += leavesOf([header]).length
      return { header, first, end: next }
    })
    const found = placed.find(({ first, end }) => place >= first && place < end)
    if (!found) return undefined
    if (found.header.children && depth < level) return search(found.header.children, found.first, depth + 1)

    const siblings = placed.flatMap(({ header, first }): Movable[] => {
      const [key] = ownKeysOf([header])
      const isPeer = key !== undefined && sideOf(header) === sideOf(found.header)
      return isPeer ? [{ title: header.title || key, key, place: first, level: depth }] : []
    })
    const self = siblings.find(sibling => sibling.place === found.first)
    return self && { self, siblings }
  }
  return search(arranged, 0, 0)
}

/** All keys under the app's header at a level above a column, hidden ones too. */
function keysUnder (headers: readonly TableHeader[], { key, level }: Pick<Movable, 'key' | 'level'>): string[] {
  const holder = headers.find(header => ownKeysOf([header]).includes(key))
  if (holder?.children && level > 0) return keysUnder(holder.children, { key, level: level - 1 })
  return holder ? ownKeysOf([holder]) : []
}

/** The order after a move. Keys that name no column at present stay in it. */
export function orderAfterMove (
  headers: readonly TableHeader[], { moved, target }: Move, order: readonly string[] = [],
): string[] {
  const ordered = inOrder(headers, order)
  const movedKeys = keysUnder(ordered, moved)
  const targetKeys = keysUnder(ordered, target)
  const keys = [...new Set([...ownKeysOf(ordered), ...order])].filter(key => !movedKeys.includes(key))
  const at = keys.indexOf(targetKeys[0]) + (target.place > moved.place ? targetKeys.length : 0)
  return [...keys.slice(0, at), ...movedKeys, ...keys.slice(at)]
}
