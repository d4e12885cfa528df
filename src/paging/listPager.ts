import { Listing } from './listing.ts'
import { toPage } from '../source/page.ts'
import { Pager, type PagerOptions } from './pager.ts'
import type { Page, Query } from '../source/source.ts'

const MAX_CACHED_QUERIES = 10

export interface ListPagerOptions<T> extends PagerOptions<T> {
  /** For how many milliseconds after its first page a query that was left may show again. Default: 0. */
  cacheTime?: () => number
}

/** Reads a query from its start, one page at a time, and keeps every row. It loads nothing until asked. */
export class ListPager<T> extends Pager<T> {
  /** The rows on show. A new array whenever they change. */
  rows: T[] = []

  private key?: string
  /** Queries that were left, least recently used first. */
  private readonly cache = new Map<string, Listing<T>>()
  private pending = Promise.resolve()

  constructor (protected override readonly options: ListPagerOptions<T>) {
    super(options, Listing)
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
    cache.set(this.key!, this.listing)
    for (const [cachedKey, listing] of cache) if (!this.isFresh(listing)) cache.delete(cachedKey)
    this.listing = cache.get(key) ?? this.createListing()
    cache.delete(key)
    if (cache.size > MAX_CACHED_QUERIES) cache.delete(cache.keys().next().value!)

    this.key = key
    this.rows = this.collect()
    this.abort()
  }

  /** Takes a first page that was loaded elsewhere, on the server for example. */
  seed (page: Page<T> | T[]): void {
    this.listing.store(0, toPage(page))
    this.settled()
    this.options.onChange?.()
  }

  /** Loads the next page, or the one that failed. While a page is loading it waits for that one instead. */
  loadMore (): Promise<void> {
    if (!this.loading && this.hasMore) this.pending = this.load(this.listing.nextPage!)
    return this.loading ? this.pending : Promise.resolve()
  }

  /** Asks again for the page that failed. */
  async retry (): Promise<void> {
    if (this.error) await this.loadMore()
  }

  /** Forgets the cache and the pages. The rows stay on show until the first page has loaded again. */
  reset (): void {
    this.cache.clear()
    this.listing = this.createListing()
    this.abort()
  }

  /** Starts the current query again if it failed or is too old for the cache. Its rows stay until others come. */
  expire (): void {
    if (this.loading || this.isFresh(this.listing)) return
    this.listing = this.createListing()
    this.abort()
  }

  refresh (): Promise<void> {
    this.reset()
    return this.loadMore()
  }

  protected override settled (): void {
    if (this.loaded) this.rows = this.collect()
  }

  private isFresh (listing: Listing<T>): boolean {
    return Date.now() - listing.loadedAt! < (this.options.cacheTime?.() ?? 0)
  }

  private collect (): T[] {
    return ([] as T[]).concat(...Array.from(this.listing.pages.values(), page => page.rows ?? []))
  }
}
