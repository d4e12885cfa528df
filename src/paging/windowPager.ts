import type { Changes } from '../source/changes.ts'
import type { Range } from '../source/numbers.ts'
import type { Query } from '../source/source.ts'
import { ChainListing } from './chainListing.ts'
import type { Shift } from './drift.ts'
import type { Lines, Listing } from './listing.ts'
import { PageBudget } from './pageBudget.ts'
import { type Fetched, Pager, type PagerOptions } from './pager.ts'
import { PageWindow } from './pageWindow.ts'
import { type RefreshOptions, RefreshQueue } from './refreshQueue.ts'
import { type Answer, type Asking, requestPage } from './request.ts'
import { Stage } from './stage.ts'
import { Throttle } from './throttle.ts'

/** How often pages that disagree load again before the user moves. With a total that never rests they would for ever. */
const MAX_RELOADS = 2

/** Rows that have come in above the view, as far as can be told. A count below 0 takes back an earlier one. */
export interface Arrivals {
  count: number
  /** The line of the first of them, and that row if it is known. */
  line: number
  row?: unknown
}

export interface WindowPagerOptions<T> extends PagerOptions<T> {
  /** How many pages to keep. Those of the window stay even when they are more. */
  maxPages: () => number
  /** The lines in view, whose rows should stay there. Undefined at the very top, where new rows should show. */
  reading?: () => Range | undefined
  /** The rows being read are now on other lines. */
  onShift?: (shift: Shift, arrivals: Arrivals) => void
}

/**
 * Loads the pages under a window that may move anywhere, and aborts those that it has left. Its parts decide the rest:
 * `PageWindow` which pages are wanted, `PageBudget` which stay, `RefreshQueue` and `Throttle` when they load again,
 * and `Stage` what is on screen meanwhile.
 */
export class WindowPager<T> extends Pager<T> {
  private readonly budget = new PageBudget(() => this.options.maxPages())
  private readonly refreshes = new RefreshQueue()
  private readonly throttle = new Throttle(() => this.refresh({ isSilent: true }))
  private key?: string
  private stage = this.createStage()
  private window = new PageWindow(this.stage, this.budget)
  private reloads = 0
  /** For each request, by its signal, the rows that were replaced since it was sent. */
  private readonly updates = new WeakMap<AbortSignal, Map<unknown, T>>()

  constructor (protected override readonly options: WindowPagerOptions<T>) {
    super(options)
  }

  get shown (): Lines<T> {
    return this.stage.shown
  }

  get count (): number {
    return this.shown.count
  }

  get total (): number | undefined {
    return this.shown.total
  }

  get hasMore (): boolean {
    return this.shown.hasMore
  }

  override get error (): Error | undefined {
    return super.error ?? this.refreshes.previousError
  }

  /** Every row in memory, in order. */
  get rows (): T[] {
    return Array.from(this.shown.entries(), ([, row]) => row)
  }

  /** Whether a refresh is under way or waiting. */
  get refreshing (): boolean {
    return this.refreshes.isRunning || this.refreshes.isWaiting
  }

  /** Whether a refresh that somebody waits for is under way behind the rows on show. */
  get showsProgress (): boolean {
    return this.loaded && this.loading && this.refreshes.needsProgress
  }

  protected get listing (): Listing<T> {
    return this.stage.listing
  }

  at (line: number): T | undefined {
    return this.shown.at(line)
  }

  /** The error of the page that holds a line, and the lines of that page. Line `count` stands for the next page. */
  failureAt (line: number): (Range & { error: Error }) | undefined {
    const { listing, drift: { lines: drift } } = this.stage
    const index = listing.pageOf(Math.max(0, line + drift))
    const error = listing.errorOf(index) ?? (this.at(line) === undefined ? undefined : this.refreshes.previousError)
    return error && { error, start: listing.startOf(index) - drift, end: listing.startOf(index + 1) - drift }
  }

  /** Loads nothing until the next `show()`. */
  setQuery (query: Query, pageSize: number, key: string): void {
    this.query = query
    this.pageSize = pageSize
    if (key === this.key) return
    this.key = key
    this.stage = this.createStage()
    this.window = new PageWindow(this.stage, this.budget)
    this.budget.clear()
    this.reloads = 0
    this.abort()
  }

  override abort (): void {
    this.refreshes.clear()
    this.throttle.restart()
    super.abort()
  }

  /**
   * Moves the window. With a `direction` (1 or -1) the page after it is fetched ahead.
   * Without a window nothing is wanted: the user is passing through.
   */
  show (lines?: Range, direction = 0): void {
    const { window } = this
    const before = String(window.pagesInView())
    window.lines = lines
    window.direction = direction
    if (String(window.pagesInView()) !== before) this.reloads = 0
    this.settled()
  }

  /** Loads and keeps the pages of these lines too, wherever the window is. */
  demand (lines: number[]): void {
    this.window.demanded = lines
    this.settled()
  }

  /** Asks again for the page of one line, or for all that failed. */
  retry (line?: number): void {
    const { listing } = this
    const error = line === undefined ? undefined : this.failureAt(line)?.error
    const failed = [...listing.pages].filter(([, page]) => page.error && (!error || page.error === error))
    for (const [index] of failed) {
      if (this.wanted().includes(index) || listing.isBlockedByFailure) void this.load(index)
      else listing.drop(index)
    }
    this.options.onChange?.()
  }

  /** Goes on after a stall. */
  loadMore (): void {
    const { nextPage } = this.listing
    if (this.stalled && nextPage !== undefined) void this.load(nextPage)
  }

  /** Loads the window again, once the requests under way have ended. Its rows stay on show meanwhile. */
  refresh (options: RefreshOptions = {}): void {
    this.refreshes.add(options)
    this.cancelOverdue()
    this.settled()
    this.options.onChange?.()
  }

  /** Replaces the row that has this row's id, also in answers that are on their way. Returns whether it is in memory. */
  update (row: T): boolean {
    const id = this.idOf(row)
    if (id === undefined) return false
    for (const { controller } of this.requests.values()) this.updates.get(controller.signal)?.set(id, row)
    const isFound = this.stage.update(row)
    if (isFound) this.options.onChange?.()
    return isFound
  }

  /** Shows changes at once, and soon asks the server for the true order. */
  applyChanges (changes: Required<Changes<T>>): void {
    const { stage } = this
    const reading = this.options.reading?.()
    const from = reading?.start ?? this.window.lines?.start ?? 0
    const unknown = new Set(changes.add.map(this.idOf).filter(id => stage.shown.lineOf(id) === undefined))
    const room = (this.budget.capacity + 1) * this.listing.limit
    const to = stage.apply(changes, from, room)
    this.throttle.ask()
    this.options.onChange?.()
    if (!reading) return
    stage.drift.allowFor(to - from)
    this.follow({ from, to }, { count: changes.index < to ? unknown.size : 0, line: changes.index })
  }

  protected async fetch (index: number, asking: Asking<T>): Promise<Fetched<T>> {
    const updates = new Map<unknown, T>()
    this.updates.set(asking.signal, updates)
    this.throttle.countRequest()
    const answer = await requestPage(asking, this.listing.addressOf(index))
    const updated = (row: T): T => updates.get(this.idOf(row)) ?? row
    return { answer, store: () => this.store(index, updates.size > 0 ? { ...answer, items: answer.items.map(updated) } : answer) }
  }

  protected settled (): void {
    this.swap()
    this.loadWanted()
    if (this.loading) return
    if (this.refreshes.isRunning) this.options.onChange?.()
    this.refreshes.finish()
    if (this.listing.error) this.throttle.slowDown()
    if (this.refreshes.isWaiting && this.window.lines) this.startRefresh()
  }

  private createStage (): Stage<T> {
    return new Stage(new ChainListing(this.pageSize, this.idOf))
  }

  private store (index: number, answer: Answer<T>): Error | undefined {
    const { stage } = this
    if (index === 0) this.adaptTo(answer)
    if (this.reloads < MAX_RELOADS && stage.listing.isContradictedBy(index, answer)) {
      this.reloads++
      this.startOver(index)
    }
    const error = stage.listing.store(index, answer)
    stage.onResponse()
    return error
  }

  /** The first page tells how the list is paged. */
  private adaptTo (first: Answer<T>): void {
    const successor = this.listing.successorFor(first)
    if (!successor) return
    for (const index of this.requests.keys()) if (index > 0) this.cancel(index)
    if (this.loaded) this.startOver(0)
    this.stage.listing = successor
  }

  /** Forgets every page but the one that has just come. */
  private startOver (index: number): void {
    this.stage.startOver(this.options.reading?.())
    this.budget.clear()
    this.budget.markWanted(index)
  }

  private startRefresh (): void {
    this.refreshes.start(this.error)
    this.throttle.restart()
    this.stage.renew()
    this.budget.clear()
    this.reloads = 0
    this.window.direction = 0
    this.loadWanted()
  }

  private swap (): void {
    const { stage, window: { lines } } = this
    if (!lines || !stage.isFrozen) return
    const before = stage.shown
    const shift = stage.swap(lines, this.options.reading?.())
    if (stage.shown !== before) this.options.onChange?.()
    if (!shift) return
    this.follow(shift, { count: this.listing.arrivalsAbove(shift.to - shift.from), line: 0 })
  }

  private follow (shift: Shift, arrivals: Arrivals): void {
    const distance = shift.to - shift.from
    if (distance === 0 && arrivals.count === 0) return
    this.window.moveBy(distance)
    this.options.onShift?.(shift, arrivals)
  }

  private loadWanted (): void {
    const { listing, requests, budget } = this
    const wanted = this.wanted()
    for (const index of requests.keys()) {
      if (wanted.includes(index)) continue
      this.cancel(index)
      this.options.onChange?.()
    }
    for (const index of wanted) {
      budget.markWanted(index)
      const { rows, error } = listing.page(index)
      const isMissing = !rows && !error && !requests.has(index)
      if (isMissing && listing.canLoad(index, this.loading)) void this.load(index)
    }
    for (const index of budget.evict(wanted)) listing.drop(index)
  }

  /** The first page comes before any other, since it tells how to ask for them. */
  private wanted (): number[] {
    if (this.loaded) return this.window.wantedPages()
    return this.window.lines || this.loading ? [0] : []
  }
}
