import type { Range } from '../source/numbers.ts'
import { Pager, type PagerOptions } from './pager.ts'
import { SeekableListing } from './seekableListing.ts'
import type { Query } from '../source/source.ts'

/** A source that gives nothing for this many pages in a row is taken to be stuck. */
const MAX_EMPTY_PAGES = 200

/** Reads rows that are not on show, page after page, keeping none. It throws rather than leave a row out. */
export class RowReader<T> extends Pager<T, SeekableListing<T>> {
  /** Without a range it reads every row. */
  constructor (options: PagerOptions<T>, private readonly range?: Range) {
    super(options, SeekableListing)
  }

  setQuery (query: Query, pageSize: number): void {
    this.query = query
    this.pageSize = pageSize
    this.listing = this.createListing()
    // Only a chain makes up for rows that come and go during a long read.
    if (!this.range) this.listing.seekable = false
  }

  async* read (signal: AbortSignal): AsyncGenerator<T[]> {
    const { listing, range: { start, end } = { start: 0, end: Infinity } } = this
    // A loader may ignore the signal and never answer.
    const aborted = new Promise(resolve => signal.addEventListener('abort', () => resolve(this.abort())))
    let promised = Infinity

    for (let index: number | undefined = 0; index !== undefined && listing.startOf(index) < end;) {
      signal.throwIfAborted()
      await Promise.race([this.load(index), aborted])
      signal.throwIfAborted()
      const page = listing.page(index)
      if (page.error) throw page.error
      if (listing.emptyPages >= MAX_EMPTY_PAGES) throw new Error(`The source gave ${MAX_EMPTY_PAGES} empty pages in a row.`)

      const first = listing.startOf(index)
      yield page.rows!.slice(Math.max(0, start - first), end - first)
      // Not `drop`: the listing must remember the keys, to know a row that comes twice.
      page.rows = []

      promised = Math.min(promised, listing.total ?? 0)
      const following: number = Math.max(index + 1, listing.pageOf(start))
      index = listing.seekable && following <= listing.lastPage ? following : listing.nextPage
    }
    // A source with cursors may leave rows out on purpose, so its total is no promise.
    if (!this.range && listing.count < promised && !listing.cursors.size) {
      throw new Error(`The source gave ${listing.count} different rows of ${promised}. Check that its order is stable and its ids are unique.`)
    }
  }
}
