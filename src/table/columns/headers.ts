import type { TableHeader } from '../types.ts'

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
