/** Milliseconds for which changes gather, and which each request then keeps the next refresh away. */
const PAUSE = 300
/** Requests beyond these were the user's scrolling. */
const MAX_COUNTED = 6

/** Merges the calls for a refresh, so that a stream of changes costs fewer than four requests a second. */
export class Throttle {
  private timer?: ReturnType<typeof setTimeout>
  private startedAt = -Infinity
  private requests = 0

  constructor (private readonly run: () => void) {}

  ask (): void {
    this.timer ??= setTimeout(() => this.runWhenAllowed(), PAUSE)
  }

  countRequest (): void {
    this.requests = Math.min(this.requests + 1, MAX_COUNTED)
  }

  /** A server that fails is asked as seldom as any. */
  slowDown (): void {
    this.requests = MAX_COUNTED
  }

  /** A refresh starts, which serves every call so far. */
  restart (): void {
    clearTimeout(this.timer)
    this.timer = undefined
    this.startedAt = performance.now()
    this.requests = 0
  }

  private runWhenAllowed (): void {
    const wait = this.startedAt + this.requests * PAUSE - performance.now()
    this.timer = wait > 0 ? setTimeout(() => this.runWhenAllowed(), wait) : undefined
    if (wait <= 0) this.run()
  }
}
