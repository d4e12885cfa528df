import type { Changes } from '../source/changes.ts'
import { indexesOf, type Range } from '../source/numbers.ts'
import { Drift, findShift, type Shift } from './drift.ts'
import type { Lines, Listing } from './listing.ts'
import { Snapshot } from './snapshot.ts'

/**
 * Decides what is on screen. That is the listing itself, or a snapshot while a newer listing loads behind it or while
 * there are changes that the listing may lack. One gives way to the next in a single step.
 */
export class Stage<T> {
  readonly drift = new Drift()
  private snapshot?: Snapshot<T>
  /** The changes since the listing's requests began. */
  private log: Required<Changes<T>>[] = []
  /** The listing has answers that are not on show. */
  private hasUnshownRows = false
  /** Whether the rows being read are to be followed. */
  private followsReading = true

  constructor (public listing: Listing<T>) {}

  get shown (): Lines<T> {
    return this.snapshot ?? this.listing
  }

  get isFrozen (): boolean {
    return this.snapshot !== undefined
  }

  /** Starts on an empty listing, for a refresh. No request may be under way. */
  renew (): void {
    this.replaceListing()
    this.log = []
    this.drift.renew()
    this.followsReading = true
  }

  /** The same, because an answer has shown that the list has moved. A view that still has skeletons is not being read. */
  startOver (reading: Range | undefined): void {
    if (!this.snapshot) this.followsReading = reading !== undefined && indexesOf(reading).every(line => this.isLoaded(line))
    this.replaceListing()
  }

  /** To be called when the listing has taken in an answer. */
  onResponse (): void {
    if (this.log.length > 0) this.snapshot ??= new Snapshot(this.listing, this.listing.idOf)
    this.hasUnshownRows = this.isFrozen
  }

  update (row: T): boolean {
    if (this.log.length > 0) this.log.push({ add: [], update: [row], remove: [], index: 0 })
    const isListed = this.listing.update(row)
    return this.snapshot?.update(row) ?? isListed
  }

  /** Shows changes at once, and keeps at most `room` rows. Returns the line that `line` has moved to. */
  apply (changes: Required<Changes<T>>, line: number, room: number): number {
    this.log.push(changes)
    if (this.listing.loadedAt === undefined) return line
    this.snapshot ??= new Snapshot(this.listing, this.listing.idOf)
    this.followsReading = true
    const moved = this.snapshot.apply(changes, line)
    this.snapshot.trim(moved, room)
    return moved
  }

  /**
   * Shows the listing if that takes no row from the window, with the logged changes on top of it.
   * Returns the move that keeps the rows being read in place.
   */
  swap (window: Range, reading: Range | undefined): Shift | undefined {
    const { snapshot, listing, drift } = this
    if (!snapshot || !this.hasUnshownRows) return undefined
    const isShown = (line: number): boolean => snapshot.at(line) !== undefined
    const isRead = reading !== undefined && this.followsReading && indexesOf(reading).some(isShown)
    const shift = isRead ? findShift(snapshot, listing, reading, listing.idOf) : undefined
    if (shift) drift.aimAt(shift.to - shift.from)
    else if (!isRead) drift.lines = 0
    if (!this.covers(window, snapshot)) return undefined
    if (isRead && !shift) {
      this.followsReading = this.guess(reading, snapshot)
      return this.swap(window, reading)
    }

    this.snapshot = this.log.length > 0 ? new Snapshot(listing, listing.idOf) : undefined
    this.hasUnshownRows = false
    const line = shift?.to ?? 0
    const to = this.log.reduce((current, changes) => this.snapshot?.apply(changes, current) ?? current, line)
    drift.settle(shift ? line - to : 0)
    return shift && { from: shift.from, to }
  }

  private isLoaded (line: number): boolean {
    return this.shown.at(line) !== undefined || this.shown.isGap(line)
  }

  private replaceListing (): void {
    if (this.listing.loadedAt !== undefined) this.snapshot ??= new Snapshot(this.listing, this.listing.idOf)
    this.listing = this.listing.renewed()
    this.hasUnshownRows = false
  }

  private covers (window: Range, snapshot: Snapshot<T>): boolean {
    const { listing } = this
    const hasEnded = !listing.hasMore || listing.isStalled
    return indexesOf(window).filter(line => snapshot.at(line) !== undefined).every(shownLine => {
      const line = shownLine + this.drift.lines
      if (line >= listing.count) return hasEnded
      return line < 0 || listing.at(line) !== undefined || listing.isGap(line)
    })
  }

  /**
   * None of the rows on show is where it was. Most likely they have moved by as much as the total has, or else new rows
   * have pushed them on by a page or two. Returns whether there is such a place left to look.
   */
  private guess (reading: Range, snapshot: Snapshot<T>): boolean {
    const { total, count, hasMore, limit, idOf } = this.listing
    const hasIds = indexesOf(reading).map(line => snapshot.at(line)).some(row => row !== undefined && idOf(row) !== undefined)
    const growth = total === undefined || snapshot.total === undefined ? 0 : total - snapshot.total
    const isInList = (lines: number): boolean => reading.end + lines > 0 && (hasMore || reading.start + lines < count)
    return hasIds && this.drift.guess([growth, limit, 2 * limit, -limit], isInList)
  }
}
