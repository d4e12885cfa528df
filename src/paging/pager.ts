import { repeatedId, toError } from '../source/errors.ts'
import type { LoadEvent, Query, Source } from '../source/source.ts'
import { toId } from '../source/valueKey.ts'
import type { IdOf, Listing } from './listing.ts'
import { type Answer, type Asking, findRepeatedId } from './request.ts'

/** A refresh waits this many milliseconds for a request that is under way before it takes that one for lost. */
const FIRST_PATIENCE = 10_000

export interface PagerOptions<T> {
  /** Read at each request, so that an inline source may be new on every render. */
  source: () => Source<T>
  /** A row's identity, by which a row that two pages hold is shown once. */
  keyOf?: (row: T) => unknown
  /** Two rows with one id are the same to the user, as two options with one value are, and so no error. */
  mayRepeatIds?: boolean
  onChange?: () => void
  onLoad?: (event: LoadEvent<T>) => void
  /** A page has failed, or has loaded with two rows of one id, of which it shows the first. */
  onError?: (error: Error) => void
}

interface Request {
  controller: AbortController
  sentAt: number
}

/** An answer, and how to take it in. That gives the error of a page that cannot be trusted. */
export interface Fetched<T> {
  answer: Answer<T>
  store: () => Error | undefined
}

/**
 * Makes the requests for the current query's listing and discards every other answer.
 * `ListPager` and `WindowPager` decide which pages to ask for and which to keep.
 */
export abstract class Pager<T> {
  protected query: Query = { search: '', sortBy: [], params: {} }
  protected pageSize = 1
  protected readonly requests = new Map<number, Request>()
  protected readonly idOf: IdOf<T> = row => toId(this.options.keyOf?.(row))
  protected abstract listing: Listing<T>
  private patience = FIRST_PATIENCE
  private readonly reportedIds = new Set<unknown>()

  constructor (protected readonly options: PagerOptions<T>) {}

  /** Whether the current query has been answered at all. */
  get loaded (): boolean {
    return this.listing.loadedAt !== undefined
  }

  get loading (): boolean {
    return this.requests.size > 0
  }

  get error (): Error | undefined {
    return this.listing.error
  }

  /** So many pages came empty that the next one waits for `loadMore()`. */
  get stalled (): boolean {
    return !this.loading && this.listing.isStalled
  }

  /** An answer has held two rows with one id, so the rows in memory may lack one. */
  get hasRepeatedIds (): boolean {
    return this.reportedIds.size > 0
  }

  /** Aborts every request. */
  abort (): void {
    for (const { controller } of this.requests.values()) controller.abort()
    this.requests.clear()
    this.options.onChange?.()
  }

  protected cancel (index: number): void {
    this.requests.get(index)?.controller.abort()
    this.requests.delete(index)
  }

  /** Cancels requests that seem lost. The next ones get twice as long, so that even the slowest server gets to answer. */
  protected cancelOverdue (): void {
    const overdue = [...this.requests].filter(([, { sentAt }]) => Date.now() - sentAt > this.patience)
    for (const [index] of overdue) this.cancel(index)
    if (overdue.length > 0) this.patience *= 2
  }

  /** Never rejects: a failure becomes the page's `error`. */
  protected async load (index: number): Promise<void> {
    const { options } = this
    const controller = new AbortController()
    const { signal } = controller
    this.requests.set(index, { controller, sentAt: Date.now() })
    this.listing.page(index).error = undefined
    options.onChange?.()

    let event: LoadEvent<T> | undefined
    let error: Error | undefined
    let repeat: Error | undefined
    try {
      const { answer, store } = await this.fetch(index, { source: options.source(), query: this.query, signal })
      if (signal.aborted) return
      event = answer.event
      error = store()
      if (!error) repeat = this.noteRepeatedId(answer.items)
    } catch (thrown) {
      if (signal.aborted) return
      error = toError(thrown)
      this.listing.page(index).error = error
    }

    this.requests.delete(index)
    this.settled()
    options.onChange?.()
    if (error) options.onError?.(error)
    else if (event) options.onLoad?.(event)
    if (repeat) options.onError?.(repeat)
  }

  /** The error to report if an answer repeats an id. Each id is reported once, however often its page loads. */
  protected noteRepeatedId (rows: T[]): Error | undefined {
    const id = this.options.mayRepeatIds ? undefined : findRepeatedId(rows.map(this.idOf))
    if (id === undefined || this.reportedIds.has(id)) return undefined
    this.reportedIds.add(id)
    return repeatedId(id)
  }

  protected abstract fetch (index: number, asking: Asking<T>): Promise<Fetched<T>>
  /** A request has ended, with rows or with an error. */
  protected abstract settled (): void
  /** Turns to another query. `key` is equal for queries whose rows are the same. */
  abstract setQuery (query: Query, pageSize: number, key: string): void
}
