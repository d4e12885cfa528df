/** Bounds the pages in memory: those that were wanted longest ago go first. */
export class PageBudget {
  /** Pages that were wanted and not evicted since, least recently wanted first. */
  private readonly pages = new Set<number>()

  constructor (private readonly maxPages: () => number) {}

  /** How many pages may be in memory now. Those in view stay even when they are more than the budget. */
  get capacity (): number {
    return Math.max(this.pages.size, this.maxPages())
  }

  /** Whether one more page fits beside so many. */
  hasRoomBeside (count: number): boolean {
    return count < this.maxPages()
  }

  markWanted (index: number): void {
    this.pages.delete(index)
    this.pages.add(index)
  }

  /** Returns the pages to drop, which are never among the wanted ones. */
  evict (wanted: number[]): number[] {
    const excess = Math.max(0, this.pages.size - this.maxPages())
    const evicted = [...this.pages].filter(index => !wanted.includes(index)).slice(0, excess)
    for (const index of evicted) this.pages.delete(index)
    return evicted
  }

  clear (): void {
    this.pages.clear()
  }
}
