import { repeatedId } from '../source/errors.ts'
import { EndSearch, type Finding } from './endSearch.ts'
import { Listing, type PageState } from './listing.ts'
import { type Answer, findRepeatedId, ignoresPaging, isCounted, type PageAddress, pageSizeOf } from './request.ts'

/** The pages of a source that gives a total and no cursor. They can be asked for in any order. The total may be an estimate. */
export class SeekableListing<T> extends Listing<T> {
  readonly pages = new Map<number, PageState<T>>()
  readonly nextPage = undefined
  readonly isStalled = false
  readonly isBlockedByFailure = false

  /** The first line that holds each id. */
  private readonly lines = new Map<unknown, number>()
  private readonly end = new EndSearch()
  private maxOffset = Infinity
  private hasAnswer = false

  get lastPage (): number {
    return Math.min(this.pageOf(Math.max(0, this.count - 1)), Math.max(0, this.end.empty - 1))
  }

  get probe (): number | undefined {
    const { probe } = this.end
    return probe === undefined ? undefined : Math.min(probe, this.pageOf(this.maxOffset - 1))
  }

  /** A server may refuse to look far ahead. The list then grows as it is read, which is no failure. */
  override get error (): Error | undefined {
    for (const [index, { error }] of this.pages) if (error && this.startOf(index) < this.count) return error
    return undefined
  }

  /** Lines that may not exist wait for the search, and so share its failure. */
  override errorOf (index: number): Error | undefined {
    const { probe } = this
    const awaitsProbe = probe !== undefined && !this.end.isOpen && index >= Math.min(this.end.empty, probe - 1)
    return super.errorOf(index) ?? (awaitsProbe ? super.errorOf(probe) : undefined)
  }

  lineOf (id: unknown): number | undefined {
    return this.lines.get(id)
  }

  startOf (index: number): number {
    return index * this.limit
  }

  pageOf (line: number): number {
    return Math.floor(line / this.limit)
  }

  page (index: number): PageState<T> {
    const page = this.pages.get(index) ?? {}
    this.pages.set(index, page)
    return page
  }

  addressOf (index: number): PageAddress {
    return { offset: this.startOf(index), limit: this.limit, page: index + 1, cursor: undefined }
  }

  canLoad (): boolean {
    return true
  }

  /** A short list hides the server's own page size, so that may show only once the list has grown. */
  successorFor (first: Answer<T>): Listing<T> | undefined {
    const limit = pageSizeOf(first, this.limit)
    return isCounted(first) && limit !== this.limit ? new SeekableListing(limit, this.idOf) : undefined
  }

  arrivalsAbove (distance: number): number {
    return distance
  }

  store (index: number, answer: Answer<T>): Error | undefined {
    this.loadedAt ??= Date.now()
    const rows = answer.items.slice(0, this.limit)
    const error = this.faultOf(index, rows, answer)
    this.pages.set(index, error ? { error } : { rows })
    this.indexRows()
    if (!error || this.statedTotal === undefined) this.measure(index, rows.length, answer)
    return error ?? this.failShortPages()
  }

  drop (index: number): void {
    if (this.pages.delete(index)) this.indexRows()
  }

  isContradictedBy (index: number, answer: Answer<T>): boolean {
    if (!this.hasAnswer || this.repeatsFirstPage(index, answer)) return false
    const { items, total = this.statedTotal } = answer
    const isPastEnd = items.length > 0 && index >= this.end.empty
    const isBeforeEnd = items.length === 0 && index <= this.end.filled
    return total !== this.statedTotal || isPastEnd || isBeforeEnd || items.some(row => this.lines.has(this.idOf(row)))
  }

  renewed (): SeekableListing<T> {
    const { count, isCapped, statedTotal, loadedAt } = this
    return Object.assign(new SeekableListing<T>(this.limit, this.idOf), { count, isCapped, statedTotal, loadedAt })
  }

  private indexRows (): void {
    this.lines.clear()
    for (const [index, { rows = [] }] of this.pages) {
      rows.forEach((row, at) => {
        const id = this.idOf(row)
        if (id !== undefined) this.lines.set(id, Math.min(this.startOf(index) + at, this.lines.get(id) ?? Infinity))
      })
    }
  }

  private repeatsFirstPage (index: number, { items, total }: Answer<T>): boolean {
    const isOnFirstPage = (row: T): boolean => (this.lineOf(this.idOf(row)) ?? Infinity) < this.limit
    return index > 0 && total === this.statedTotal && items.length > 1 && items.every(isOnFirstPage)
  }

  /** A few repeated rows become gaps. Pages full of gaps would have no height, and the view would never stop loading them. */
  private faultOf (index: number, rows: T[], answer: Answer<T>): Error | undefined {
    if (this.repeatsFirstPage(index, answer)) return ignoresPaging()
    const ids = rows.map(this.idOf).filter(id => id !== undefined)
    const repeated = ids.length - new Set(ids).size
    if (repeated <= this.limit / 2) return undefined
    const { message } = repeatedId(findRepeatedId(ids))
    return new Error(`${repeated} of the ${rows.length} rows at offset ${this.startOf(index)} repeat an id. ${message}`)
  }

  private findingOf (length: number, end: number, { hasMore, total = this.statedTotal ?? 0 }: Answer<T>): Finding {
    if (length === 0) return 'empty'
    const isShort = length < this.limit
    const isLastByTotal = end === total || (isShort && end > total)
    if (hasMore === undefined ? isLastByTotal : !hasMore) return 'last'
    const wasEnd = end === this.count && end < total && total === this.statedTotal && hasMore === undefined
    if (isShort || wasEnd) return 'doubtful'
    return end >= total ? 'beyond' : 'full'
  }

  private measure (index: number, length: number, answer: Answer<T>): void {
    const { end } = this
    const { total = this.statedTotal ?? 0, maxOffset = Infinity } = answer
    const endLine = this.startOf(index) + length
    const hasNewTotal = total !== this.statedTotal
    const finding = this.findingOf(length, endLine, answer)
    const fitsTotal = end.filledEnd <= total && (hasNewTotal || this.count <= total)
    const isPastTotal = length === 0 && this.startOf(index) >= total && fitsTotal
    // An empty page past the total only agrees with it.
    if (!isPastTotal) end.record(index, endLine, finding)

    // While the total stays the same, so does what an earlier listing found in its place.
    const isOutgrown = endLine >= this.count && finding === 'full'
    const expected = hasNewTotal || isOutgrown ? total : this.count
    const known = end.filledEnd + (end.isOpen ? 1 : 0)
    this.count = Math.min(maxOffset, end.isFound ? end.filledEnd : Math.max(expected, known))
    if (endLine >= maxOffset) this.isCapped = Boolean(answer.isCapped)
    else if (hasNewTotal || this.count < maxOffset) this.isCapped = this.count === maxOffset && total > maxOffset
    this.statedTotal = total
    this.maxOffset = maxOffset
    this.hasAnswer = true
  }

  /** A page that is not full, and has proved not to be the last, has left rows out. */
  private failShortPages (): Error | undefined {
    for (const [index, page] of this.pages) {
      const length = page.rows?.length ?? this.limit
      if (page.error || length === this.limit || index >= this.end.filled) continue
      page.error = new Error(
        `The source gave ${length} of ${this.limit} rows at offset ${this.startOf(index)}, though more follow. `
        + 'A source that leaves rows out must return `next`.',
      )
      return page.error
    }
    return undefined
  }
}
