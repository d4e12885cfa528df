import { indexesOf, type Range } from '../source/numbers.ts'
import { Pager, type PagerOptions } from './pager.ts'
import { SeekableListing } from './seekableListing.ts'
import type { Query } from '../source/source.ts'

export interface WindowPagerOptions<T> extends PagerOptions<T> {
  /** How many pages to keep. Those of the window stay even when they are more. */
  maxPages: () => number
}

/** Loads the pages under a window that may move anywhere, aborts those it has left, and keeps a bounded number. */
export class WindowPager<T> extends Pager<T, SeekableListing<T>> {
  private key?: string
  private window?: Range
  private direction = 0
  /** Pages that were asked for and not dropped since, least recently wanted first. */
  private readonly held = new Set<number>()

  constructor (protected override readonly options: WindowPagerOptions<T>) {
    super(options, SeekableListing)
  }

  /** Rows that have a place in the list, loaded or not. */
  get count (): number {
    return this.listing.count
  }

  at (row: number): T | undefined {
    return this.listing.at(row)
  }

  /** The error of the page that holds a row, and the rows of that page. Row `count` stands for the next page. */
  failureAt (row: number): (Range & { error: Error }) | undefined {
    const { listing } = this
    const index = listing.pageOf(row)
    const error = listing.pages.get(index)?.error
    return error && { error, start: listing.startOf(index), end: listing.startOf(index + 1) }
  }

  /** Every row in memory, in order. */
  get rows (): T[] {
    return [...this.held].sort((a, b) => a - b).flatMap(index => this.listing.pages.get(index)?.rows ?? [])
  }

  /** Whether rows on show are being loaded again. */
  get refreshing (): boolean {
    return [...this.requests.keys()].some(index => this.listing.pages.get(index)?.rows)
  }

  /** Loads nothing until the next `show()`. */
  setQuery (query: Query, pageSize: number, key: string): void {
    this.query = query
    this.pageSize = pageSize
    if (key === this.key) return
    this.key = key
    this.listing = this.createListing()
    this.held.clear()
    this.window = undefined
    this.abort()
  }

  /**
   * Moves the window. With a `direction` (1 or -1) the page after it is fetched ahead.
   * Without a window nothing is wanted: the user is passing through.
   */
  show (window?: Range, direction = 0): void {
    this.window = window
    this.direction = direction
    this.settled()
  }

  /** Asks again for the page of one row, or for all that failed. */
  retry (row?: number): void {
    const error = row === undefined ? undefined : this.failureAt(row)?.error
    for (const [index, page] of this.listing.pages) {
      if (!page.error || (error && page.error !== error)) continue
      if (this.wanted().includes(index) || !this.listing.seekable) void this.load(index)
      else this.listing.drop(index)
    }
    this.options.onChange?.()
  }

  /** Goes on after a stall. */
  loadMore (): void {
    if (this.stalled) void this.load(this.listing.nextPage!)
  }

  /** Loads the window again. Its rows stay on show meanwhile. */
  refresh (): void {
    this.abort()
    this.listing.expire()
    const wanted = this.wanted()
    for (const index of this.held) if (!wanted.includes(index)) this.drop(index)
    this.settled()
  }

  /** Replaces the loaded row that has this row's key. */
  update (row: T): boolean {
    const key = this.listing.idOf(row)
    for (const index of key === undefined ? [] : this.held) {
      const rows = this.listing.pages.get(index)?.rows ?? []
      const at = rows.findIndex(other => this.listing.idOf(other) === key)
      if (at < 0) continue
      rows[at] = row
      this.options.onChange?.()
      return true
    }
    return false
  }

  protected override settled (): void {
    const { listing, requests, held } = this
    const wanted = this.wanted()
    for (const [index, request] of requests) {
      if (wanted.includes(index)) continue
      request.abort()
      requests.delete(index)
      this.options.onChange?.()
    }

    for (const index of wanted) {
      held.delete(index)
      held.add(index)
      const { rows, stale, error } = listing.page(index)
      if ((rows && !stale) || error || requests.has(index)) continue
      // In a chain, one page's answer may change the request for the following one.
      if (listing.seekable || !(this.loading || (index === listing.nextPage && this.stalled))) void this.load(index)
    }

    for (const index of held) {
      if (held.size > this.options.maxPages() && !wanted.includes(index)) this.drop(index)
    }
  }

  private drop (index: number): void {
    this.held.delete(index)
    if (this.listing.pages.has(index)) this.listing.drop(index)
  }

  private wanted (): number[] {
    const { listing, window, count, direction } = this
    // Only the first answer tells how the list is paged, so every window needs it.
    if (!this.loaded) return window || this.loading ? [0] : []
    if (!window) return []

    const { lastPage } = listing
    const clamp = (row: number): number => Math.min(lastPage, listing.pageOf(Math.max(0, row)))
    const last = clamp(window.end - 1)
    const first = count ? Math.min(clamp(window.start), last) : 0
    const pages = indexesOf({ start: first, end: last + 1 })

    const ahead = direction > 0 ? last + 1 : first - 1
    if (direction && ahead >= 0 && ahead <= lastPage && pages.length < this.options.maxPages()) pages.push(ahead)
    return pages
  }
}
