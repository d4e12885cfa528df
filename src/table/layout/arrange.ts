import type { TableHeader } from '../base/types.ts'
import { isBuiltIn, keyOf, ownKeysOf, type Side, sideOf } from '../columns/headers.ts'
import type { ColumnLayout } from './types.ts'

/** Sorts each level by itself, so children stay under their parent. Vuetify's columns and keyless ones hold their places. */
export function inOrder (headers: readonly TableHeader[], order: readonly string[] = []): TableHeader[] {
  const ranks = new Map(order.map((key, at) => [key, at]))

  function sort (level: readonly TableHeader[]): TableHeader[] {
    const ranked = level.map(header => ({
      header: header.children ? { ...header, children: sort(header.children) } : header,
      rank: Math.min(...ownKeysOf([header]).map(key => ranks.get(key) ?? order.length)),
    }))
    const movable = ranked.filter(({ rank }) => rank < Infinity).sort((a, b) => a.rank - b.rank)
    let next = 0
    return ranked.map(entry => (entry.rank < Infinity ? movable[next++] : entry).header)
  }
  return sort(headers)
}

/** The headers as the layout has them. A parent whose children are pinned to different sides stands over each part. */
export function arrange (headers: readonly TableHeader[], layout: Omit<ColumnLayout, 'widths'>): TableHeader[] {
  const ordered = inOrder(headers, layout.order)
  const keys = ownKeysOf(ordered)
  const hidden = new Set<string | undefined>(keys.filter(key => layout.hidden?.includes(key)))
  if (keys.every(key => hidden.has(key))) hidden.delete(keys[0])
  const pins = new Map<string | undefined, Side>(Object.entries(layout.pinned ?? {}))

  function partOn (side: Side, level: readonly TableHeader[], inherited: Side = false): TableHeader[] {
    return level.flatMap((header): TableHeader[] => {
      const ownSide = pins.get(keyOf(header)) ?? (inherited || sideOf(header))
      if (!header.children) return ownSide === side && !hidden.has(keyOf(header)) ? [{ ...header, fixed: side }] : []
      const children = partOn(side, header.children, ownSide)
      return children.length > 0 ? [{ ...header, fixed: side, children }] : []
    })
  }

  // The select box and its like stay outermost, so they are pinned along with the first column on their side.
  const isOwn = (header: TableHeader): boolean => !isBuiltIn(header.key ?? '')
  const first = ordered.findIndex(isOwn)
  const last = ordered.findLastIndex(isOwn)
  const own = ordered.slice(first, last + 1)
  const [start, end] = [partOn('start', own), partOn('end', own)]
  const along = (side: Side, others: TableHeader[]) => (header: TableHeader): TableHeader =>
    others.length > 0 ? { ...header, fixed: side } : header
  return [
    ...ordered.slice(0, Math.max(0, first)).map(along('start', start)),
    ...start,
    ...partOn(false, own),
    ...end,
    ...ordered.slice(last + 1).map(along('end', end)),
  ]
}
