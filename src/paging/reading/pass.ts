import type { Range } from '../../source/numbers.ts'
import { valueKey } from '../../source/valueKey.ts'
import { ignoresPaging } from '../request.ts'
import { OrderedRows } from './orderedRows.ts'
import type { Reader, Run } from './reader.ts'

/** A source that gives nothing for this many pages in a row is taken to be stuck. */
const MAX_EMPTY_PAGES = 200
/** How often a pass may step back without getting further than before. */
const MAX_SLIPS = 40

export interface PassOptions<T> {
  /** The positions to cover. */
  span: Range
  /** Called with each page that is taken. Returns whether the pass has what it came for. */
  onRun: (run: Run<T>, rows: OrderedRows<T>) => boolean
}

export const neverStill = (): Error =>
  new Error('The rows kept moving while they were read. Try again, and check that the order is stable and the ids are unique.')

/**
 * One reading of a list, from page to page. Where the source allows it, a page is taken only once it is seen to join the
 * rows before it, so that no row that stayed in its place can lie between them.
 */
export class Pass<T> {
  readonly rows = new OrderedRows<T>()
  /** The list was seen to move. A row may then have moved into the part that was already read. */
  isDisturbed = false
  /** Rows may be missing between two pages. */
  isBroken = false
  /** Some pages were taken on trust, or there is no total to show that rows came and went. */
  isUnchecked = false
  /** How many rows came a second time, and the last total. */
  repeated = 0
  total?: number

  private readonly cursors = new Set<string>()
  private samePages = 0
  private emptyPages = 0
  private slips = 0
  private furthestPage = 0

  constructor (private readonly reader: Reader<T>, private readonly options: PassOptions<T>) {}

  /** `firstPage` spares a request if it has been read already. */
  async read (firstPage?: Run<T>): Promise<void> {
    const { reader } = this
    let run: Run<T> | undefined = firstPage ?? await reader.page(reader.addressOf(0))
    const canJump = reader.canProbe && run.total !== undefined
    const first = canJump ? Math.floor(this.options.span.start / reader.limit) : 0
    if (first > 0) run = await reader.page(reader.addressOf(first))

    while (run && !this.take(run)) {
      const following = await this.following(run)
      run = following && await this.joined(following, first)
    }
  }

  /** Returns whether the pass is over. */
  private take (run: Run<T>): boolean {
    this.reader.checkIds(run)
    const { entries, address, total = this.total } = run
    const repeated = entries.filter(([id]) => this.rows.has(id)).length
    this.repeated += repeated
    this.isDisturbed ||= repeated > 0 || total !== (this.total ?? total)
    this.isUnchecked ||= total === undefined && this.reader.hasIds && address.page > 1
    this.total = total
    this.rows.add(entries)
    if (address.page > this.furthestPage) this.slips = 0
    this.furthestPage = Math.max(this.furthestPage, address.page)
    return this.options.onRun(run, this.rows) || address.offset + entries.length >= this.options.span.end
  }

  private async following (run: Run<T>): Promise<Run<T> | undefined> {
    const { entries: { length }, address, next, total } = run
    const goesOn = this.reader.goesOn(run)
    if (goesOn === false) return undefined
    this.emptyPages = length > 0 ? 0 : this.emptyPages + 1
    if (this.emptyPages >= MAX_EMPTY_PAGES) throw new Error(`The source gave ${MAX_EMPTY_PAGES} empty pages in a row.`)
    if (next != null && this.cursors.has(valueKey(next))) {
      if (length === 0) return undefined
      throw ignoresPaging()
    }
    if (next != null) this.cursors.add(valueKey(next))

    const nextAddress = { ...address, offset: address.offset + length, page: address.page + 1, cursor: next ?? undefined }
    const isPastTotal = goesOn === undefined && total !== undefined
    const following = await this.reader.page(nextAddress).catch((error: Error) => {
      // The total was right, and the server refuses to look past it.
      if (!isPastTotal || error.name === 'AbortError' || nextAddress.offset !== total) throw error
    })
    if (!following) return undefined
    if (!this.repeats(run, following)) return following
    // Some servers end a list by giving the last page again.
    if (goesOn === undefined) return undefined
    throw ignoresPaging()
  }

  /** One page that equals the one before may only mean that as many rows were inserted. */
  private repeats (run: Run<T>, following: Run<T>): boolean {
    const fingerprintOf = ({ entries }: Run<T>): string => valueKey([entries[0]?.[1], entries.at(-1)?.[1]])
    const isComparable = following.entries.length > 0 && following.next == null
    const isSame = isComparable && fingerprintOf(following) === fingerprintOf(run)
    this.samePages = isSame ? this.samePages + 1 : 0
    return this.samePages > (this.reader.hasIds ? 2 : 0)
  }

  /** The page itself if it joins the rows so far. If rows have slid back past it, the nearest earlier page that does. */
  private async joined (given: Run<T>, first: number): Promise<Run<T> | undefined> {
    const { reader } = this
    const { offset, page } = given.address
    const isAligned = offset === (page - 1) * reader.limit
    if (!isAligned && given.entries.length > 0) reader.canProbe = false

    let run = given
    for (let step = 1; !await this.joins(run); step *= 2) {
      this.isDisturbed = true
      if (++this.slips > MAX_SLIPS) throw neverStill()
      const index = Math.max(first, run.address.page - 1 - step)
      run = await reader.page(reader.addressOf(index))
      if (index > first || this.rows.has(run.entries[0]?.[0])) continue
      this.isBroken = index > 0
      this.rows.rewind()
      return this.isBroken ? undefined : run
    }
    return run
  }

  private async joins (run: Run<T>): Promise<boolean> {
    const { reader } = this
    if (this.rows.has(run.entries[0]?.[0]) || !reader.hasIds) return true
    for (const width of this.isDisturbed ? ['wide'] as const : ['narrow', 'wide'] as const) {
      const probe = reader.canProbe ? await reader.across(run.address.offset, width) : undefined
      if (!probe) break
      this.reader.checkIds(probe)
      if (this.bridge(probe, run)) return true
      this.isDisturbed = true
      await reader.testSize()
      if (width === 'wide' && reader.canProbe) return false
    }
    this.isUnchecked = true
    return true
  }

  /** Takes the rows of a probe that lead from a known row to a page, or to the end of the list. Returns whether any do. */
  private bridge ({ entries, address, total = this.total }: Run<T>, run: Run<T>): boolean {
    const ids = new Set(run.entries.map(([id]) => id))
    const reachesEnd = ids.size === 0 && entries.length < address.limit
    const end = reachesEnd ? entries.length : entries.findIndex(([id]) => ids.has(id))
    if (entries.length > address.limit || end < 1 || !this.rows.has(entries[0][0])) return false

    const { size, lastId } = this.rows
    const isAsRead = entries[end - 1][0] === lastId && address.offset + end === run.address.offset && total === this.total
    this.rows.add(entries.slice(0, end))
    this.isDisturbed ||= !isAsRead || this.rows.size > size
    return true
  }
}
