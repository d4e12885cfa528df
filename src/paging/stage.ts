import type { Changes } from '../source/changes.ts'
import { indexesOf, type Range } from '../source/numbers.ts'
import { findShift, type Shift } from './findShift.ts'
import type { Lines, Listing } from './listing.ts'
import { Snapshot } from './snapshot.ts'

/** How many other places are loaded in search of the rows being read. */
const MAX_GUESSES = 4

/**
 * Decides what is on screen. That is the listing itself, or a snapshot while a newer listing loads behind it or while
 * there are changes that the listing may lack. One gives way to the next in a single step.
 */
export class Stage<T> {
  /** How many lines further down the rows on show are, or are guessed to be, in the listing. */
  drift = 0
  private snapshot?: Snapshot<T>
  /** The changes since the listing's requests began. */
  private log: Required<Changes<T>>[] = []
  /** The listing has answers that are not on show. */
  private hasNews = false
  private guesses: number[] = []
  private holdsPlace = true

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
    this.drift = 0
    this.guesses = []
    this.holdsPlace = true
  }

  /** The same, because an answer has shown that the list has moved. A view that still has skeletons is not being read. */
  startOver (reading: Range | undefined): void {
    if (!this.snapshot) this.holdsPlace = reading !== undefined && indexesOf(reading).every(line => this.isLoaded(line))
    this.replaceListing()
  }

  /** To be called when the listing has taken in an answer. */
  hear (): void {
    if (this.log.length > 0) this.snapshot ??= new Snapshot(this.listing, this.listing.idOf)
    this.hasNews = this.isFrozen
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
    this.holdsPlace = true
    const moved = this.snapshot.apply(changes, line)
    this.snapshot.trim(moved, room)
    return moved
  }

  /**
   * Shows the listing if that takes no row from the window, with the logged changes on top of it.
   * Returns the move that keeps the rows being read in place.
   */
  swap (window: Range, reading: Range | undefined): Shift | undefined {
    const { snapshot, listing } = this
    if (!snapshot || !this.hasNews) return undefined
    const isRead = reading !== undefined && this.holdsPlace && indexesOf(reading).some(line => snapshot.at(line) !== undefined)
    const shift = isRead ? findShift(snapshot, listing, reading, listing.idOf) : undefined
    if (!isRead) this.drift = 0
    else if (shift && this.guesses.length <= MAX_GUESSES) this.aimAt(shift.to - shift.from)
    if (!this.covers(window, snapshot)) return undefined
    if (isRead && !shift && this.guess(reading, snapshot)) return this.swap(window, reading)

    this.snapshot = this.log.length > 0 ? new Snapshot(listing, listing.idOf) : undefined
    const line = shift?.to ?? 0
    const to = this.log.reduce((current, changes) => this.snapshot?.apply(changes, current) ?? current, line)
    this.drift = shift ? line - to : 0
    this.hasNews = false
    this.guesses = []
    return shift && { from: shift.from, to }
  }

  private isLoaded (line: number): boolean {
    return this.shown.at(line) !== undefined || this.shown.isGap(line)
  }

  private replaceListing (): void {
    if (this.listing.loadedAt !== undefined) this.snapshot ??= new Snapshot(this.listing, this.listing.idOf)
    this.listing = this.listing.renewed()
    this.hasNews = false
  }

  private aimAt (drift: number): void {
    if (drift !== this.drift) this.guesses.push(drift)
    this.drift = drift
  }

  private covers (window: Range, snapshot: Snapshot<T>): boolean {
    const { listing } = this
    const hasEnded = !listing.hasMore || listing.isStalled
    return indexesOf(window).filter(line => snapshot.at(line) !== undefined).every(shownLine => {
      const line = shownLine + this.drift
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
    const isInList = (drift: number): boolean => reading.end + drift > 0 && (hasMore || reading.start + drift < count)
    const untried = [growth, limit, 2 * limit, -limit].find(drift => drift !== 0 && isInList(drift) && !this.guesses.includes(drift))
    const hasTriedAll = !hasIds || untried === undefined || this.guesses.length >= MAX_GUESSES
    const wasElsewhere = this.drift !== 0
    if (hasTriedAll) {
      this.holdsPlace = false
      return wasElsewhere
    }
    this.guesses.push(untried)
    this.drift = untried
    return true
  }
}
