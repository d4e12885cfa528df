import { statesMore } from '../source/page.ts'
import type { Page, PageRequest } from '../source/source.ts'
import { toId, valueKey } from '../source/valueKey.ts'

/** What is known of one page. */
export interface PageState<T> {
  /** Absent before the page loads and after it is dropped. */
  rows?: T[]
  error?: Error
  /** The rows stay on show, but want loading again. */
  stale?: boolean
  /** The index of the first row, and the request that the previous page led to. */
  start: number
  offset: number
  cursor?: unknown
  /** What the page held, and how many pages in a row before it held the same. */
  print?: string
  repeats?: number
}

export const ignoresPaging = (): Error =>
  new Error('The source repeats a page. Check that the server reads the offset, page or cursor that it is sent.')

/** Whether an answer places its rows by a total, so that its length tells the server's page size. */
export const isCounted = ({ items, total, next }: Page<unknown>): boolean =>
  total !== undefined && next === undefined && (items.length > 0 || total === 0)

/**
 * The pages of one query, as a chain in which each page's answer says how to ask for the following one.
 * The chain outlives the rows, so a dropped page can load again. A listing makes no requests.
 */
export class Listing<T> {
  /** Rows that have a place in the list, loaded or not. */
  count = 0
  total?: number
  /** When the first page arrived. */
  loadedAt?: number
  readonly pages = new Map<number, PageState<T>>([[0, { start: 0, offset: 0 }]])
  /** The page that each cursor led to. */
  readonly cursors = new Map<string, number>()

  /** How many pages have been read. The next one is in `pages` unless the list has ended. */
  protected read = 0
  /** The page that most recently brought each id. */
  protected readonly owners = new Map<unknown, number>()

  constructor (protected limit: number, private readonly readId: (row: T) => unknown) {}

  /** The page that would make the list longer: the next one, or the last one if it led nowhere and failed. */
  get nextPage (): number | undefined {
    return this.pages.has(this.read) ? this.read : this.pages.get(this.read - 1)?.error && this.read - 1
  }

  /** How many pages at the end of the chain brought no rows. */
  get emptyPages (): number {
    let index = this.read
    while (index > 0 && this.startOf(index - 1) === this.count) index--
    return this.read - index
  }

  idOf (row: T): unknown {
    return toId(this.readId(row))
  }

  startOf (index: number): number {
    return this.pages.get(index)?.start ?? this.count
  }

  page (index: number): PageState<T> {
    if (!this.pages.has(index)) this.pages.set(index, { start: 0, offset: 0 })
    return this.pages.get(index)!
  }

  request (index: number): Pick<PageRequest, 'offset' | 'limit' | 'page' | 'cursor'> {
    const { offset, cursor } = this.page(index)
    return { offset, cursor, limit: this.limit, page: index + 1 }
  }

  /**
   * Takes in an answer. `slid` is the previous page read once more, for rows that a deletion moved into it.
   * A page that cannot be trusted gets an `error`.
   */
  store (index: number, answer: Page<T>, slid: T[] = []): void {
    const { items: { length }, total } = answer
    // The server may have a page size of its own.
    if (!this.loadedAt && isCounted(answer) && (length < total! || length > this.limit)) this.limit = length
    this.loadedAt ??= Date.now()
    this.place(index, answer, slid)
    this.total = total ?? this.total
  }

  /** Forgets a page's rows and error. */
  drop (index: number): void {
    const page = this.page(index)
    for (const row of page.rows ?? []) {
      if (this.owners.get(this.idOf(row)) === index) this.owners.delete(this.idOf(row))
    }
    Object.assign(page, { rows: undefined, error: undefined, stale: undefined })
  }

  /** Whether another page, not an outdated one, has this row. */
  protected isHeld (row: T): boolean {
    const owner = this.owners.get(this.idOf(row))
    return owner !== undefined && !this.page(owner).stale
  }

  protected own (index: number, row: T): void {
    const id = this.idOf(row)
    if (id !== undefined) this.owners.set(id, index)
  }

  protected place (index: number, answer: Page<T>, slid: T[]): void {
    this.drop(index)
    const { items, next } = answer
    const page = this.page(index)
    const previous = this.pages.get(index - 1)
    page.print = items.length && next == null ? valueKey([items[0], items.at(-1)]) : undefined
    page.repeats = page.print && page.print === previous?.print ? previous.repeats! + 1 : 0

    const cursor = valueKey(next)
    const ledTo = this.cursors.get(cursor) ?? Infinity
    const circles = next != null && ledTo <= index && valueKey(this.page(ledTo).cursor) === cursor
    if (next !== undefined && !circles) this.cursors.set(cursor, index + 1)

    page.rows = (page.repeats ? [] : [...slid, ...items]).filter(row => {
      // In a circle, a row without an id cannot be told from one that is already on show.
      if (this.isHeld(row) || (circles && this.idOf(row) === undefined)) return false
      this.own(index, row)
      return true
    })

    // Some servers end a list by giving the last page, or the last cursor, again.
    const isFull = items.length >= this.limit && !page.repeats
    const hasMore = (statesMore(answer, page.offset) ?? isFull) && !(circles && !items.length)
    if (hasMore && (circles || page.repeats > 1)) page.error = ignoresPaging()
    this.link(index, hasMore && !page.error ? { offset: page.offset + items.length, cursor: next ?? undefined } : undefined)
  }

  /** Joins the rest of the chain on to a page that has just loaded, or ends the chain there. */
  private link (index: number, following?: { offset: number, cursor: unknown }): void {
    const page = this.page(index)
    const end = page.start + page.rows!.length
    const shift = end - this.startOf(index + 1)
    for (let later = index + 1; this.pages.has(later); later++) {
      this.page(later).start += shift
      if (following) continue
      this.drop(later)
      this.pages.delete(later)
    }
    this.read = following ? Math.max(this.read, index + 1) : index + 1
    this.count = following ? this.count + shift : end
    if (!following) return

    const after = this.page(index + 1)
    after.stale ||= valueKey([after.offset, after.cursor]) !== valueKey([following.offset, following.cursor])
    Object.assign(after, following, { start: end })
  }
}
