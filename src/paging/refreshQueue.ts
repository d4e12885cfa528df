export interface RefreshOptions {
  /** Nobody waits for it, so it needs no sign of progress. */
  isSilent?: boolean
}

/** The refresh that is under way, and the one that waits for it. Any number of calls meanwhile merge into that one. */
export class RefreshQueue {
  /** The failure that a silent refresh is trying to mend. It stays on show meanwhile, or it would blink. */
  previousError?: Error
  private running?: RefreshOptions
  private waiting?: RefreshOptions

  get isRunning (): boolean {
    return this.running !== undefined
  }

  get isWaiting (): boolean {
    return this.waiting !== undefined
  }

  /** Whether somebody waits for either refresh. */
  get needsProgress (): boolean {
    return [this.running, this.waiting].some(refresh => refresh && !refresh.isSilent)
  }

  add ({ isSilent = false }: RefreshOptions): void {
    this.waiting = { isSilent: isSilent && this.waiting?.isSilent !== false }
  }

  /** The waiting refresh starts. `error` is the failure on show. */
  start (error: Error | undefined): void {
    this.running = this.waiting
    this.previousError = this.waiting?.isSilent ? error : undefined
    this.waiting = undefined
  }

  finish (): void {
    this.running = undefined
    this.previousError = undefined
  }

  clear (): void {
    this.finish()
    this.waiting = undefined
  }
}
