/** How many other places are loaded in search of the rows being read. */
const MAX_TRIES = 4

/** How many lines further down the rows on show are in a listing that loads behind them. It is a guess until they turn up. */
export class Drift {
  lines = 0
  /** What it is if the server puts changed rows where they are shown, and if it moves no row in view at all. */
  private ifAgreed = 0
  private ifUnmoved = 0
  /** Which of these was nearer the truth last time. */
  private expectsAgreement = true
  private tried: number[] = []

  /** A new listing is about to be asked for. */
  renew (): void {
    this.ifUnmoved = this.lines
    this.ifAgreed = 0
    this.lines = this.expectsAgreement ? 0 : this.ifUnmoved
    this.tried = [this.lines]
  }

  /** A change has moved the rows on show down by this many lines. */
  allowFor (distance: number): void {
    this.lines -= distance
    this.ifAgreed -= distance
    this.ifUnmoved -= distance
    this.tried = this.tried.map(lines => lines - distance)
  }

  /** The rows have turned up. */
  aimAt (lines: number): void {
    if (lines === this.lines || this.tried.length > 2 * MAX_TRIES) return
    this.tried.push(lines)
    this.lines = lines
  }

  /** Goes on to the first likely value, or else one of `others`, that is possible and untried. Returns whether there is one. */
  guess (others: number[], isPossible: (lines: number) => boolean): boolean {
    const untried = [this.ifAgreed, this.ifUnmoved, ...others].find(lines => isPossible(lines) && !this.tried.includes(lines))
    if (untried === undefined || this.tried.length > MAX_TRIES) return false
    this.tried.push(untried)
    this.lines = untried
    return true
  }

  /** The listing is on show, under changes that leave it this far off. */
  settle (lines: number): void {
    const [toAgreed, toUnmoved] = [this.ifAgreed, this.ifUnmoved].map(guess => Math.abs(guess - this.lines))
    if (toAgreed !== toUnmoved) this.expectsAgreement = toAgreed < toUnmoved
    Object.assign(this, { lines, ifAgreed: lines, ifUnmoved: lines, tried: [lines] })
  }
}
