/** A source that says "more" wherever it is asked is taken to end at this page. */
const MAX_PAGE = 2 ** 26

/** What a page shows about the end of the list. */
export type Finding =
  | 'empty'
  /** It has rows and says that none follow. */
  | 'last'
  /** It looks like the last, though the total says that more follow. */
  | 'doubtful'
  /** It is full, and more may follow, though the total says otherwise. */
  | 'beyond'
  | 'full'

/** Finds the last page of a list whose total has proved wrong: by doubling while no page is empty, and then by halving. */
export class EndSearch {
  /** The highest page that had rows, and the line after them. */
  filled = -1
  filledEnd = 0
  /** The lowest page that has none. */
  empty = Infinity
  private finding: Finding = 'full'

  get isFound (): boolean {
    return this.empty === this.filled + 1
  }

  /** The list has more rows than its total, and no end is in sight. */
  get isOpen (): boolean {
    return this.finding === 'beyond' && this.empty === Infinity
  }

  /** The page to ask for next, if the total is in doubt. */
  get probe (): number | undefined {
    if (this.isFound) return undefined
    if (this.finding === 'doubtful') return this.filled + 1
    if (this.empty < Infinity) return Math.floor((this.filled + this.empty) / 2)
    return this.isOpen ? Math.min(2 * this.filled + 1, MAX_PAGE) : undefined
  }

  /** The latest answer is right where it disagrees with earlier ones. */
  record (index: number, end: number, finding: Finding): void {
    if (finding === 'empty') {
      if (index <= this.filled) Object.assign(this, { filled: -1, filledEnd: 0, finding: 'full' })
      this.empty = Math.min(this.empty, index)
      return
    }
    const isLast = finding === 'last' || index >= MAX_PAGE
    if (isLast) this.empty = index + 1
    else if (index >= this.empty) this.empty = Infinity
    if (isLast || index >= this.filled) Object.assign(this, { filled: index, filledEnd: end, finding })
  }
}
