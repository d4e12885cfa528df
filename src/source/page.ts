import { unexpected } from './errors.ts'
import { type Page, type PageRequest, type Source, toSourceObject } from './source.ts'

/** Totals come from headers as strings, and as null where the server has none. */
function toTotal (given: unknown): number | undefined {
  if (given === undefined || given === null) return undefined
  const total = Number(given)
  const isCount = Number.isInteger(total) && total >= 0
  if (!isCount || String(given).trim() === '') throw unexpected('The total must be a whole number', given)
  return total
}

/** Checks a loader's answer and brings it into one shape. */
export function toPage<T> (answer: Page<T> | T[]): Page<T> {
  const page = Array.isArray(answer) ? { items: answer } : answer
  if (!Array.isArray(page?.items)) throw unexpected('The source must return an array or { items: [] }', answer)

  const checked: Page<T> = { items: page.items, total: toTotal(page.total), next: page.next, hasMore: page.hasMore ?? undefined }
  if (page.after != null) checked.after = page.after
  return checked
}

export async function loadPage<T> (source: Source<T>, request: PageRequest): Promise<Page<T>> {
  const object = toSourceObject(source)
  if (!object?.load) throw unexpected('The source must be a function or { load }', source)
  return toPage(await object.load(request))
}

/** What a page states about rows after it; undefined when it states nothing. */
export function statesMore ({ items, total, next, hasMore }: Page<unknown>, offset: number): boolean | undefined {
  if (hasMore !== undefined) return hasMore
  if (next !== undefined) return next !== null
  if (total !== undefined) return items.length > 0 && offset + items.length < total
}
