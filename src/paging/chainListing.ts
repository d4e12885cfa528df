import { lastAtMost } from '../source/numbers.ts'
import { statesMore } from '../source/page.ts'
import { valueKey } from '../source/valueKey.ts'
import { Listing, type PageState } from './listing.ts'
import { type Answer, ignoresPaging, isCounted, type PageAddress, pageSizeOf } from './request.ts'
import { SeekableListing } from './seekableListing.ts'

/** After this many empty pages in a row, loading waits for the user. */
const MAX_EMPTY_PAGES = 10

/** Where a page begins, as the previous answer tells. */
type PageStart = Pick<PageAddress, 'offset' | 'cursor'>

/** A page, with the request that the previous one led to. */
interface ChainPage<T> extends PageState<T>, PageStart {
  /** The line of the first row. */
  start: number
  /** The page's first and last rows, and how many pages in a row before it held the same. */
  fingerprint?: string
  repeats?: number
}

/** Pages in a chain, in which each answer says how to ask for the following one. It outlives its rows, so they can load again. */
export class ChainListing<T> extends Listing<T> {
  readonly pages = new Map<number, ChainPage<T>>([[0, { start: 0, offset: 0 }]])
  readonly probe = undefined
  readonly isBlockedByFailure = true

  /** How many pages have been read. The next one is in `pages` unless the list has ended. */
  private read = 0
  /** The page that each cursor led to. */
  private readonly cursors = new Map<string, number>()
  /** The page that holds each id. */
  private readonly owners = new Map<unknown, number>()

  /** The one after those read, or the last of them if it led nowhere and failed. */
  get nextPage (): number | undefined {
    if (this.pages.has(this.read)) return this.read
    return this.errorOf(this.read - 1) ? this.read - 1 : undefined
  }

  get lastPage (): number {
    return this.pages.size - 1
  }

  get isStalled (): boolean {
    let emptyPages = 0
    while (emptyPages < this.read && this.startOf(this.read - emptyPages - 1) === this.count) emptyPages++
    return this.hasMore && emptyPages > 0 && emptyPages % MAX_EMPTY_PAGES === 0
  }

  lineOf (id: unknown): number | undefined {
    const index = this.owners.get(id)
    if (index === undefined) return undefined
    const { start, rows = [] } = this.page(index)
    return start + rows.findIndex(row => this.idOf(row) === id)
  }

  /** A row that comes twice is left out as its page is stored. */
  override isGap (): boolean {
    return false
  }

  startOf (index: number): number {
    return this.pages.get(index)?.start ?? this.count
  }

  /** Past the end, the last page. */
  pageOf (line: number): number {
    return lastAtMost(this.pages.size, index => this.startOf(index), line)
  }

  page (index: number): ChainPage<T> {
    return this.pages.get(index) as ChainPage<T>
  }

  addressOf (index: number): PageAddress {
    const { offset, cursor } = this.page(index)
    return { offset, cursor, limit: this.limit, page: index + 1 }
  }

  /** One page's answer may change the request for the following one. */
  canLoad (index: number, isLoading: boolean): boolean {
    return !isLoading && !(index === this.nextPage && this.isStalled)
  }

  /** Every list starts as a chain, until its very first answer gives a total and no cursor. */
  successorFor (first: Answer<T>): Listing<T> | undefined {
    const isSeekable = this.loadedAt === undefined && isCounted(first)
    return isSeekable ? new SeekableListing(pageSizeOf(first, this.limit), this.idOf) : undefined
  }

  /** A chain learns nothing of the pages above the view, so lines that it takes back may still be there. */
  arrivalsAbove (distance: number): number {
    return Math.max(0, distance)
  }

  /** `slid` are earlier pages read once more, for rows that a deletion moved into them. */
  store (index: number, answer: Answer<T>, slid: T[] = []): Error | undefined {
    if (this.loadedAt === undefined) this.limit = pageSizeOf(answer, this.limit)
    this.loadedAt ??= Date.now()
    this.statedTotal = answer.total ?? this.statedTotal
    this.drop(index)

    const { items, next } = answer
    const page = this.page(index)
    const repeats = this.countRepeats(index, answer)
    const circles = this.leadsBack(index, next)
    page.rows = []
    for (const row of repeats > 0 ? [] : [...slid, ...items]) {
      const id = this.idOf(row)
      // In a circle, a row without an id cannot be told from one that is already on show.
      const isKnown = id === undefined ? circles : this.owners.has(id)
      if (isKnown) continue
      page.rows.push(row)
      if (id !== undefined) this.owners.set(id, index)
    }

    // Some servers end a list by giving the last page, or the last cursor, again.
    const isFull = items.length >= this.limit && repeats === 0
    const endsInCircle = circles && items.length === 0
    const goesOn = (statesMore(answer, page.offset) ?? isFull) && !endsInCircle
    if (goesOn && (circles || repeats > 1)) page.error = ignoresPaging()

    const end = page.start + page.rows.length
    if (goesOn && !page.error) this.joinOn(index, end, this.nextStartOf(index, answer))
    else this.endAt(index, end, answer.isCapped)
    return page.error
  }

  drop (index: number): void {
    const page = this.pages.get(index)
    if (!page) return
    for (const row of page.rows ?? []) this.owners.delete(this.idOf(row))
    page.rows = undefined
    page.error = undefined
  }

  /** A page that loads again must still fit between its neighbours. A new one only extends the chain. */
  isContradictedBy (index: number, answer: Answer<T>): boolean {
    if (index >= this.read) return false
    if (answer.items.some(row => this.owners.has(this.idOf(row)))) return true
    const hasLaterRows = [...this.pages].some(([other, page]) => other > index && page.rows)
    if (!hasLaterRows) return false
    const { start, offset, cursor } = this.page(index + 1)
    const hasSameLength = this.startOf(index) + answer.items.length === start
    return !hasSameLength || valueKey({ offset, cursor }) !== valueKey(this.nextStartOf(index, answer))
  }

  renewed (): ChainListing<T> {
    const { count, isCapped, statedTotal, loadedAt, read } = this
    const copy = Object.assign(new ChainListing<T>(this.limit, this.idOf), { count, isCapped, statedTotal, loadedAt })
    copy.read = read
    for (const [index, { start, offset, cursor }] of this.pages) copy.pages.set(index, { start, offset, cursor })
    return copy
  }

  private nextStartOf (index: number, { items, next }: Answer<T>): PageStart {
    return { offset: this.page(index).offset + items.length, cursor: next ?? undefined }
  }

  private countRepeats (index: number, { items, next }: Answer<T>): number {
    const page = this.page(index)
    const { fingerprint, repeats = 0 } = this.pages.get(index - 1) ?? {}
    page.fingerprint = items.length > 0 && next == null ? valueKey([items[0], items.at(-1)]) : undefined
    page.repeats = page.fingerprint && page.fingerprint === fingerprint ? repeats + 1 : 0
    return page.repeats
  }

  /** Whether a cursor is one that this page or an earlier one was asked for with. */
  private leadsBack (index: number, next: unknown): boolean {
    if (next == null) return false
    const cursor = valueKey(next)
    const ledTo = this.cursors.get(cursor) ?? Infinity
    if (ledTo <= index && valueKey(this.page(ledTo).cursor) === cursor) return true
    this.cursors.set(cursor, index + 1)
    return false
  }

  /** Joins the rest of the chain on to a page whose rows end at line `end`. */
  private joinOn (index: number, end: number, nextStart: PageStart): void {
    const shift = end - this.startOf(index + 1)
    for (let later = index + 2; this.pages.has(later); later++) this.page(later).start += shift
    this.pages.set(index + 1, { ...this.pages.get(index + 1), ...nextStart, start: end })
    this.read = Math.max(this.read, index + 1)
    this.count += shift
  }

  private endAt (index: number, end: number, isCapped = false): void {
    for (let later = index + 1; this.pages.has(later); later++) {
      this.drop(later)
      this.pages.delete(later)
    }
    this.read = index + 1
    this.count = end
    this.isCapped = isCapped
  }
}
