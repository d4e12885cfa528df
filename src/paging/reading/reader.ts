import { repeatedId, untilAborted } from '../../source/errors.ts'
import { statesMore } from '../../source/page.ts'
import type { IdOf } from '../listing.ts'
import { type Answer, type Asking, findRepeatedId, pageSizeOf, type PageAddress, requestPage } from '../request.ts'

/** A row with its id. A row that has none gets its position instead. */
export type IdAndRow<T> = [id: unknown, row: T]

export interface Run<T> extends Omit<Answer<T>, 'items'> {
  address: PageAddress
  entries: IdAndRow<T>[]
}

export interface ReaderOptions<T> extends Asking<T> {
  pageSize: number
  idOf: IdOf<T>
  /** Two rows with one id are the same to the user, as two options with one value are, and so no error. */
  mayRepeatIds?: boolean
  /** Pages are as large as the source turns out to give, and at least `pageSize`. */
  triesLargePages?: boolean
}

/** Limits that servers commonly have, the largest first. */
const LARGE_PAGES = [1000, 100]

/** Asks for the pages of one long read, and learns how the source behaves. */
export class Reader<T> {
  /** The length of a full page. */
  limit: number
  /** Whether a page can be asked for by its position, at any size. If not, pages can only be read in order. */
  canProbe = true
  hasIds = true
  private hasTestedSize = false
  private untriedSizes: number[]

  constructor (private readonly options: ReaderOptions<T>) {
    const { pageSize } = options
    this.limit = pageSize
    this.untriedSizes = options.triesLargePages ? LARGE_PAGES.filter(size => size > pageSize) : []
  }

  addressOf (index: number): PageAddress {
    return { offset: index * this.limit, limit: this.limit, page: index + 1, cursor: undefined }
  }

  async page (address: PageAddress): Promise<Run<T>> {
    const large = address.page === 1 ? await this.largeFirstPage() : undefined
    if (large) return large
    const answer = await this.ask(address)
    if (address.page === 1) this.limit = pageSizeOf(answer, this.limit)
    if (answer.next !== undefined) this.canProbe = false
    return this.toRun(answer, { ...address, limit: this.limit })
  }

  /**
   * Reads across the seam before `offset`: a few rows, or as many on both sides as one request can hold. Its offset is a
   * multiple of its limit, as a server that counts pages needs.
   */
  async across (offset: number, width: 'narrow' | 'wide'): Promise<Run<T> | undefined> {
    const sides = (limit: number): number => Math.min(offset % limit, limit - offset % limit)
    const limits = Array.from({ length: Math.min(this.limit, 1000) - 1 }, (_, at) => at + 2).filter(limit => sides(limit) > 0)
    const limit = width === 'narrow' ? limits[0] : limits.sort((a, b) => sides(b) - sides(a))[0]
    if (limit === undefined) return undefined

    const page = Math.floor(offset / limit)
    const address = { offset: page * limit, limit, page: page + 1, cursor: undefined }
    try {
      return this.toRun(await this.ask(address), address)
    } catch (error) {
      await this.testSize()
      if (this.canProbe) throw error
      return undefined
    }
  }

  /** A server with a page size of its own gives other rows than a probe asks for, or refuses it. */
  async testSize (): Promise<void> {
    if (this.hasTestedSize) return
    const answer = await this.ask({ offset: 0, limit: 2, page: 1, cursor: undefined }).catch(() => undefined)
    this.options.signal.throwIfAborted()
    if (!answer || answer.items.length > 2) this.canProbe = false
    // A list that short hides the server's page size.
    this.hasTestedSize = !this.canProbe || (answer?.total ?? Infinity) > 2
  }

  /** Whether rows follow a page; undefined if only asking can tell. A total that is met may still be too low. */
  goesOn (run: Run<T>): boolean | undefined {
    const { entries: { length }, address, total, next, hasMore } = run
    if (hasMore !== undefined || next !== undefined) return statesMore({ ...run, items: [] }, address.offset)
    if (length === 0) return false
    if (total !== undefined && address.offset + length < total) return true
    return length >= address.limit ? undefined : false
  }

  /** Rows are kept by id, so one of two that share it would be lost. */
  checkIds ({ entries }: Run<T>): void {
    const id = this.options.mayRepeatIds ? undefined : findRepeatedId(entries.map(([id]) => id))
    if (id !== undefined) throw repeatedId(id)
  }

  /**
   * A server may refuse a large page, fall back to a small one, or cut it short and not say so. So the length that it gives
   * becomes the page size, and only the next page shows whether the list has ended.
   */
  private async largeFirstPage (): Promise<Run<T> | undefined> {
    for (const limit of this.untriedSizes.splice(0)) {
      const answer = await this.ask({ ...this.addressOf(0), limit }).catch(() => undefined)
      this.options.signal.throwIfAborted()
      if (!answer || answer.items.length < this.limit) continue
      this.limit = answer.items.length
      if (answer.next !== undefined) this.canProbe = false
      return this.toRun(answer, this.addressOf(0))
    }
    return undefined
  }

  private ask (address: PageAddress): Promise<Answer<T>> {
    this.options.signal.throwIfAborted()
    // A loader may ignore the signal and never answer.
    return untilAborted(requestPage(this.options, address), this.options.signal)
  }

  private toRun ({ items, ...rest }: Answer<T>, address: PageAddress): Run<T> {
    const entries = items.map((row, at): IdAndRow<T> => {
      const id = this.options.idOf(row)
      if (id === undefined) this.hasIds = false
      return [id ?? `\0${address.page}:${at}`, row]
    })
    return { ...rest, address, entries }
  }
}
