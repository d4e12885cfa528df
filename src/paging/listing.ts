import type { Answer, PageAddress } from './request.ts'

/** Rows by their line in a list, some of which are in memory. */
export interface Lines<T> {
  /** Rows that have a place in the list, loaded or not. */
  readonly count: number
  /** The number of matching rows, if it is known. */
  readonly total: number | undefined
  /** Whether the list may grow. */
  readonly hasMore: boolean
  /** More rows match than the source lets us reach. */
  readonly isCapped: boolean
  at: (line: number) => T | undefined
  /** The line of a row that is in memory. */
  lineOf: (id: unknown) => number | undefined
  /** A line whose row is on an earlier line too. It shows nothing. */
  isGap: (line: number) => boolean
  /** The rows in memory with their lines, in order. */
  entries: () => Iterable<[number, T]>
  /** Replaces the row that has this row's id. Returns whether there was one. */
  update: (row: T) => boolean
}

/** What is known of one page. */
export interface PageState<T> {
  /** Absent before the page loads and after it is dropped. */
  rows?: T[]
  error?: Error
}

export type IdOf<T> = (row: T) => unknown

/** The pages of one query, as the server gave them. A listing makes no requests. */
export abstract class Listing<T> implements Lines<T> {
  count = 0
  isCapped = false
  /** The latest total that the source gave. */
  statedTotal?: number
  /** When the first page arrived. */
  loadedAt?: number
  abstract readonly pages: Map<number, PageState<T>>

  constructor (public limit: number, readonly idOf: IdOf<T>) {}

  /** The source's word, or our count once the list has ended. */
  get total (): number | undefined {
    return this.hasMore || this.isCapped ? this.statedTotal : this.count
  }

  get hasMore (): boolean {
    return this.nextPage !== undefined
  }

  get error (): Error | undefined {
    for (const page of this.pages.values()) if (page.error) return page.error
    return undefined
  }

  at (line: number): T | undefined {
    return line < this.count && !this.isGap(line) ? this.storedAt(line) : undefined
  }

  isGap (line: number): boolean {
    const row = this.storedAt(line)
    return row !== undefined && (this.lineOf(this.idOf(row)) ?? line) !== line
  }

  * entries (): Iterable<[number, T]> {
    for (const [index, { rows = [] }] of [...this.pages].sort(([a], [b]) => a - b)) {
      const start = this.startOf(index)
      for (const [at, row] of rows.entries()) if (!this.isGap(start + at)) yield [start + at, row]
    }
  }

  update (row: T): boolean {
    const line = this.lineOf(this.idOf(row))
    if (line === undefined) return false
    const index = this.pageOf(line)
    this.page(index).rows?.splice(line - this.startOf(index), 1, row)
    return true
  }

  /** Why a page's rows are not there. */
  errorOf (index: number): Error | undefined {
    return this.pages.get(index)?.error
  }

  protected storedAt (line: number): T | undefined {
    const index = this.pageOf(line)
    return this.pages.get(index)?.rows?.[line - this.startOf(index)]
  }

  /** The page that would make the list longer. */
  abstract get nextPage (): number | undefined
  /** A page to load, in view or not, to learn where the list really ends. */
  abstract get probe (): number | undefined
  /** Whether a failed page keeps the later ones from loading, so that a retry must ask for it even out of view. */
  abstract get isBlockedByFailure (): boolean
  /** The last page that can be asked for now. */
  abstract get lastPage (): number
  /** So many pages came empty that the next one should wait for the user. */
  abstract get isStalled (): boolean
  abstract lineOf (id: unknown): number | undefined
  abstract startOf (index: number): number
  abstract pageOf (line: number): number
  abstract page (index: number): PageState<T>
  abstract addressOf (index: number): PageAddress
  /** Whether a page may be asked for now, without the user asking. `isLoading` tells that another is on its way. */
  abstract canLoad (index: number, isLoading: boolean): boolean
  /** The listing that must take over if the first page shows that the list is paged in another way. */
  abstract successorFor (first: Answer<T>): Listing<T> | undefined
  /** How many rows have come in above rows that a refresh has moved down by `distance` lines. */
  abstract arrivalsAbove (distance: number): number
  /** Takes in an answer. Returns the error of a page that cannot be trusted. */
  abstract store (index: number, answer: Answer<T>): Error | undefined
  /** Forgets a page's rows and error. */
  abstract drop (index: number): void
  /** Whether an answer shows that the list has moved since the other pages loaded. */
  abstract isContradictedBy (index: number, answer: Answer<T>): boolean
  /** A listing with no rows that knows how to ask for the same pages. */
  abstract renewed (): Listing<T>
}
