import { toPage } from '../source/page.ts'
import type { Page, Query } from '../source/source.ts'
import { ChainListing } from './chainListing.ts'
import { type Fetched, Pager, type PagerOptions } from './pager.ts'
import { type Answer, type Asking, requestPage } from './request.ts'

const MAX_CACHED_QUERIES = 10

export interface ListPagerOptions<T> extends PagerOptions<T> {
  /** For how many milliseconds after its first page a query that was left may show again. Default: 0. */
  cacheTime?: () => number
}

/** Reads a query from its start, one page at a time, and keeps every row. It loads nothing until asked. */
export class ListPager<T> extends Pager<T> {
  /** The rows on show. A new array whenever they change. */
  rows: T[] = []

  protected listing = this.createListing()
  private key?: string
  /** Queries that were left, least recently used first. */
  private readonly cache = new Map<string, ChainListing<T>>()
  private pending = Promise.resolve()
  /** The first page that is under way was asked for before the latest `reset()`, so one more must follow. */
  private isOutdated = false

  constructor (protected override readonly options: ListPagerOptions<T>) {
    super(options)
  }

  get total (): number | undefined {
    return this.listing.total
  }

  get hasMore (): boolean {
    return this.listing.hasMore
  }

  /** The list has ended at the source's `maxOffset`, though more rows match. */
  get isCapped (): boolean {
    return this.listing.isCapped
  }

  /** Whether the next page may load without the user asking for it. */
  get wantsMore (): boolean {
    return this.hasMore && !this.loading && !this.error && !this.stalled
  }

  setQuery (query: Query, pageSize: number, key: string): void {
    this.query = query
    this.pageSize = pageSize
    if (key === this.key) return

    const { cache } = this
    if (this.key !== undefined) cache.set(this.key, this.listing)
    for (const [cachedKey, listing] of cache) if (!this.isFresh(listing)) cache.delete(cachedKey)
    this.listing = cache.get(key) ?? this.createListing()
    cache.delete(key)
    const [oldest] = cache.keys()
    if (cache.size > MAX_CACHED_QUERIES) cache.delete(oldest)

    this.key = key
    this.rows = this.collect()
    this.abort()
  }

  /** Takes a first page that was loaded elsewhere, on the server for example. */
  seed (page: Page<T> | T[]): void {
    const answer = toPage(page)
    this.listing.store(0, answer)
    this.settled()
    this.options.onChange?.()
    const repeat = this.noteRepeatedId(answer.items)
    // The caller is still setting up, and its listener may need what it is about to get.
    if (repeat) queueMicrotask(() => this.options.onError?.(repeat))
  }

  /** Loads the next page, or the one that failed. While a page is loading it waits for that one instead. */
  loadMore (): Promise<void> {
    const { nextPage } = this.listing
    if (!this.loading && nextPage !== undefined) this.pending = this.load(nextPage)
    return this.loading ? this.pending : Promise.resolve()
  }

  /** Asks again for the page that failed. */
  async retry (): Promise<void> {
    if (this.error) await this.loadMore()
  }

  override abort (): void {
    this.isOutdated = false
    super.abort()
  }

  /**
   * Forgets the cache and the pages. The rows stay on show until the first page has loaded again.
   * One that is under way may end and show first, or calls that come faster than answers would never show any.
   */
  reset (): void {
    this.cache.clear()
    this.cancelOverdue()
    if (this.loading && !this.loaded) this.isOutdated = true
    else this.restart()
  }

  /** Starts the current query again if it failed or is too old for the cache. Its rows stay until others come. */
  expire (): void {
    if (!this.loading && !this.isFresh(this.listing)) this.restart()
  }

  /** Resolves when a first page that was asked for after this call has ended. */
  async refresh (): Promise<void> {
    this.reset()
    const mustFollow = this.isOutdated
    await this.loadMore()
    if (mustFollow && this.loading) await this.pending
  }

  protected async fetch (index: number, given: Asking<T>): Promise<Fetched<T>> {
    const { listing } = this
    const asking = { ...given, readsOn: true }
    const answer = await requestPage(asking, listing.addressOf(index))
    const slid: T[] = []
    for (let earlier = this.firstPageToReread(index, answer); earlier < index && !asking.signal.aborted; earlier++) {
      const { items } = await requestPage(asking, listing.addressOf(earlier))
      slid.push(...items.filter(row => this.idOf(row) !== undefined))
    }
    return { answer, store: () => listing.store(index, answer, slid) }
  }

  protected settled (): void {
    if (this.loaded) this.rows = this.collect()
    if (!this.isOutdated) return
    this.restart()
    void this.loadMore()
  }

  /** When rows were deleted, as many have slid from this page into those before it. Without ids they cannot be found. */
  private firstPageToReread (index: number, { items: [first], total, next }: Answer<T>): number {
    const { statedTotal, limit } = this.listing
    const hasIds = first === undefined || this.idOf(first) !== undefined
    if (total === undefined || statedTotal === undefined || next !== undefined || !hasIds) return index
    return Math.max(0, index - Math.ceil((statedTotal - total) / limit))
  }

  private restart (): void {
    this.listing = this.createListing()
    this.abort()
  }

  private createListing (): ChainListing<T> {
    return new ChainListing(this.pageSize, this.idOf)
  }

  private isFresh ({ loadedAt = -Infinity }: ChainListing<T>): boolean {
    return Date.now() - loadedAt < (this.options.cacheTime?.() ?? 0)
  }

  private collect (): T[] {
    return ([] as T[]).concat(...Array.from(this.listing.pages.values(), page => page.rows ?? []))
  }
}
