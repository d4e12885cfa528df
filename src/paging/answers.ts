import type { Page } from '../source/source.ts'

export const ignoresPaging = (): Error =>
  new Error('The source repeats a page. Check that the server reads the offset, page or cursor that it is sent.')

/** The first id that comes twice. Within one answer, rows that move cannot explain that. */
export function findRepeatedId (ids: readonly unknown[]): unknown {
  const seen = new Set<unknown>()
  for (const id of ids) {
    if (id !== undefined && seen.has(id)) return id
    seen.add(id)
  }
  return undefined
}

/** Whether an answer places its rows by a total, so that its length tells the server's page size. */
export function isCounted ({ items, total, next }: Page<unknown>): boolean {
  return total !== undefined && next === undefined && (items.length > 0 || total === 0)
}

/** The size of the server's pages, which may be its own, by its first answer. */
export function pageSizeOf (first: Page<unknown>, asked: number): number {
  const { items: { length }, total = 0, hasMore } = first
  const isCutShort = length < total && hasMore !== false
  return isCounted(first) && (isCutShort || length > asked) ? length : asked
}
