import type { TableHeader } from '../base/types.ts'

export const keyOf = ({ key, value }: TableHeader): string | undefined => key ?? (typeof value === 'string' ? value : undefined)

/** Vuetify's own columns, for the select box, the expand button and the group. */
export const isBuiltIn = (key: string): boolean => key.startsWith('data-table-')

/** A `{ text, value }` header was sortable unless it said otherwise, which Vuetify now reads from having a key. */
export function modernize (header: TableHeader): TableHeader {
  const modern = { ...header }
  if (header.text !== undefined) {
    modern.title ??= header.text
    modern.key = keyOf(header)
  }
  if (header.children) modern.children = header.children.map(modernize)
  return modern
}

/** The headers that have cells under them. */
export function leavesOf (headers: readonly TableHeader[]): TableHeader[] {
  return headers.flatMap(header => header.children ? leavesOf(header.children) : [header])
}

/** How many rows these headers take. */
export function depthOf (headers: readonly TableHeader[]): number {
  return 1 + Math.max(0, ...headers.flatMap(({ children }) => children ? depthOf(children) : []))
}

/** The keys of the app's own columns among and under these headers. */
export function ownKeysOf (headers: readonly TableHeader[]): string[] {
  return leavesOf(headers).map(header => keyOf(header) ?? '').filter(key => key && !isBuiltIn(key))
}

/** The edge that a column is pinned to. */
export type Side = 'start' | 'end' | false

export const sideOf = ({ fixed }: TableHeader): Side => fixed === 'end' ? 'end' : Boolean(fixed) && 'start'

/** Adds Vuetify's own columns where Vuetify would, so that every column is known before it has rendered. */
export function withBuiltIns (headers: readonly TableHeader[], has: Record<'select' | 'group' | 'expand', boolean>): TableHeader[] {
  const keys = leavesOf(headers).map(({ key }) => key)
  const missing = (name: keyof typeof has, header?: TableHeader): TableHeader[] =>
    has[name] && !keys.includes(`data-table-${name}`) ? [{ key: `data-table-${name}`, ...header }] : []
  return [...missing('select'), ...missing('group', { title: 'Group' }), ...headers, ...missing('expand')]
}

/** A column that is on show. Its place among them is its index. */
export interface Track {
  /** Its key, made unique if it has none or shares it. */
  id: string
  header: TableHeader
  side: Side
}

export function toTracks (headers: readonly TableHeader[]): Track[] {
  const tracks = new Map<string, Track>()
  function add (header: TableHeader, inherited: Side): void {
    const side = inherited || sideOf(header)
    if (header.children) return header.children.forEach(child => add(child, side))
    const key = keyOf(header)
    const id = key && !tracks.has(key) ? key : `#${tracks.size}`
    tracks.set(id, { id, header, side })
  }
  for (const header of headers) add(header, false)
  return [...tracks.values()]
}
