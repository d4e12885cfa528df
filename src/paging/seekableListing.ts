import { ignoresPaging, isCounted, Listing } from './listing.ts'
import { lastAtMost } from '../source/numbers.ts'
import type { Page } from '../source/source.ts'

/** A listing that is read by row. When the source gives a total and no cursor, its pages lie anywhere and need no chain. */
export class SeekableListing<T> extends Listing<T> {
  /** Any page can be asked for. Unless it is set before, the first answer decides. */
  seekable?: boolean

  override get nextPage (): number | undefined {
    return this.seekable ? undefined : super.nextPage
  }

  /** The last page that can be asked for now. */
  get lastPage (): number {
    return this.seekable ? this.pageOf(Math.max(0, this.count - 1)) : this.pages.size - 1
  }

  override startOf (index: number): number {
    return this.seekable ? index * this.limit : super.startOf(index)
  }

  /** The page that holds a row. Past the end of a chain, its last page. */
  pageOf (row: number): number {
    return this.seekable ? Math.floor(row / this.limit) : lastAtMost(this.pages.size, index => this.startOf(index), row)
  }

  at (row: number): T | undefined {
    const index = this.pageOf(row)
    const page = this.pages.get(index)
    const item = row < this.count ? page?.rows?.[row - this.startOf(index)] : undefined
    // A newer page may hold this row by now.
    return item !== undefined && page!.stale && (this.owners.get(this.idOf(item)) ?? index) !== index ? undefined : item
  }

  override request (index: number): ReturnType<Listing<T>['request']> {
    return { ...super.request(index), ...this.seekable && { offset: this.startOf(index) } }
  }

  override store (index: number, answer: Page<T>, slid?: T[]): void {
    this.seekable ??= isCounted(answer)
    super.store(index, answer, slid)
  }

  override drop (index: number): void {
    super.drop(index)
    if (this.seekable) this.pages.delete(index)
  }

  /** Marks every page for loading again. */
  expire (): void {
    for (const page of this.pages.values()) {
      page.stale = true
      page.error = undefined
    }
  }

  protected override place (index: number, answer: Page<T>, slid: T[]): void {
    if (!this.seekable) return super.place(index, answer, slid)

    const { items, total = this.total!, hasMore } = answer
    const isFirstLoad = !this.page(index).stale && this.total !== undefined
    this.drop(index)
    if (isFirstLoad && total === this.total && items.length > 1 && items.every(row => this.owners.get(this.idOf(row)) === 0)) {
      this.page(index).error = ignoresPaging()
      return
    }
    // Rows came or went since the other pages loaded. Only a first load may say so: with a total that never rests,
    // reloads would expire each other for ever.
    if (isFirstLoad && (total !== this.total || items.some(row => this.isHeld(row)))) this.expire()

    const page = this.page(index)
    page.rows = items.slice(0, this.limit)
    for (const row of page.rows) this.own(index, row)

    const offset = this.startOf(index)
    const end = offset + page.rows.length
    const isLast = hasMore === undefined ? offset + this.limit >= total : !hasMore
    if (isLast) this.count = items.length ? end : Math.min(offset, total)
    else if (end >= total) this.count = Math.max(this.count, end + 1)
    else if (total !== this.total) this.count = total

    if (!isLast && items.length < this.limit) {
      page.error = new Error(
        `The source gave ${items.length} of ${this.limit} rows at offset ${offset}, though more follow. `
        + 'A source that leaves rows out must return `next`.',
      )
    }
  }
}
