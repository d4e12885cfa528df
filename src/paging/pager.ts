import { toError, unexpected } from '../source/errors.ts'
import { checkFilters } from '../source/filter.ts'
import type { Listing } from './listing.ts'
import { loadPage } from '../source/page.ts'
import type { LoadEvent, Query, Source } from '../source/source.ts'

/** After this many empty pages in a row, loading waits for the user. */
export const MAX_EMPTY_PAGES = 10

export interface PagerOptions<T> {
  /** Read at each request, so that an inline source may be new on every render. */
  source: () => Source<T>
  /** A row's identity, by which a row that two pages hold is shown once. */
  keyOf?: (row: T) => unknown
  onChange?: () => void
  onLoad?: (event: LoadEvent<T>) => void
  onError?: (error: Error) => void
}

/**
 * Makes the requests for the current query's listing and discards every other answer.
 * `ListPager` and `WindowPager` decide which pages to ask for and which to keep.
 */
export abstract class Pager<T, L extends Listing<T> = Listing<T>> {
  protected query: Query = { search: '', sortBy: [], params: {} }
  protected pageSize = 1
  protected listing: L
  protected readonly requests = new Map<number, AbortController>()

  constructor (
    protected readonly options: PagerOptions<T>,
    private readonly Kind: new (pageSize: number, idOf: (row: T) => unknown) => L,
  ) {
    this.listing = this.createListing()
  }

  /** Whether the current query has been answered at all. */
  get loaded (): boolean {
    return this.listing.loadedAt !== undefined
  }

  get loading (): boolean {
    return this.requests.size > 0
  }

  /** The number of matching rows: the source's word, or our count once the list has ended. */
  get total (): number | undefined {
    return this.hasMore ? this.listing.total : this.listing.count
  }

  /** Whether the list may grow. */
  get hasMore (): boolean {
    return this.listing.nextPage !== undefined
  }

  get error (): Error | undefined {
    for (const page of this.listing.pages.values()) if (page.error) return page.error
    return undefined
  }

  /** So many pages came empty that the next one waits for `loadMore()`. */
  get stalled (): boolean {
    const { emptyPages } = this.listing
    return this.hasMore && !this.loading && emptyPages > 0 && emptyPages % MAX_EMPTY_PAGES === 0
  }

  /** Aborts every request. */
  abort (): void {
    for (const request of this.requests.values()) request.abort()
    this.requests.clear()
    this.options.onChange?.()
  }

  protected createListing (): L {
    return new this.Kind(this.pageSize, row => this.options.keyOf?.(row))
  }

  /** Never rejects: a failure becomes the page's `error`. */
  protected async load (index: number): Promise<void> {
    const { listing, options } = this
    const controller = new AbortController()
    const { signal } = controller
    const requestFor = (page: number) => ({
      ...listing.request(page),
      search: this.query.search,
      sortBy: this.query.sortBy.map(sort => ({ ...sort })),
      filters: (this.query.filters ?? []).map(filter => ({ ...filter })),
      params: { ...this.query.params },
      signal,
    })
    this.requests.set(index, controller)
    listing.page(index).error = undefined
    options.onChange?.()

    let event: LoadEvent<T> | undefined
    try {
      checkFilters(this.query.filters ?? [])
      const request = requestFor(index)
      if (!(Number.isInteger(request.limit) && request.limit > 0)) {
        throw unexpected('The page size must be a whole number from 1', request.limit)
      }
      const answer = await loadPage(options.source(), request)
      if (signal.aborted) return

      // When rows were deleted, the first rows of this page have slid into the previous one.
      const [first] = answer.items
      const shrank = index > 0 && index === listing.nextPage && answer.next === undefined && answer.total! < listing.total!
      const slid = shrank && (first === undefined || listing.idOf(first) !== undefined)
        ? (await loadPage(options.source(), requestFor(index - 1))).items.filter(row => listing.idOf(row) !== undefined)
        : []
      if (signal.aborted) return

      listing.store(index, answer, slid)
      event = { ...answer, request }
    } catch (thrown) {
      if (signal.aborted) return
      listing.page(index).error = toError(thrown)
    }

    const { error } = listing.page(index)
    this.requests.delete(index)
    this.settled()
    options.onChange?.()
    if (error) options.onError?.(error)
    else options.onLoad?.(event!)
  }

  /** A request has ended, with rows or with an error. */
  protected settled (): void {}

  /** Turns to another query. `key` is equal for queries whose rows are the same. */
  abstract setQuery (query: Query, pageSize: number, key: string): void
}
