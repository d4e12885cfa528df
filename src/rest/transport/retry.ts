import type { Answer } from '../dialect.ts'
import { parseHttpDate } from './httpDate.ts'
import { mayPass } from './status.ts'

/** A server that wants a longer pause than this, in milliseconds, gets it from the user: the page shows Retry. */
const MAX_PAUSE = 30_000

export interface RetryOptions {
  /** How often a request is sent again after a network error, a 429 or a 5xx, before Retry shows. Default: 2. */
  retries?: number
  /** Milliseconds before the first of those. The pause doubles each time, and varies by a quarter. Default: 300. */
  retryDelay?: number
}

/** `Retry-After` in milliseconds. It holds seconds or a date, which is compared with the server's own clock. */
function requestedPause ({ header }: Answer): number {
  const value = header('retry-after') ?? ''
  if (/^\s*\d+(\.\d+)?\s*$/.test(value)) return Number(value) * 1000
  const until = parseHttpDate(value)
  const now = parseHttpDate(header('date')) ?? Date.now()
  return until === undefined ? 0 : until - now
}

/** Milliseconds to wait after a failed attempt (from 0), or undefined to give up. A network error has no answer. */
export function pauseAfter (attempt: number, answer: Answer | undefined, options: RetryOptions): number | undefined {
  const { retries = 2, retryDelay = 300 } = options
  if (attempt >= retries) return undefined
  if (answer && !mayPass(answer)) return undefined
  const requested = answer ? requestedPause(answer) : 0
  const backOff = retryDelay * 2 ** attempt * (0.75 + Math.random() / 2)
  return requested > MAX_PAUSE ? undefined : Math.max(requested, Math.min(backOff, MAX_PAUSE))
}

/** Waits, or rejects as soon as the signal aborts. */
export function wait (milliseconds: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted()
    const timer = setTimeout(() => {
      signal.removeEventListener('abort', cancel)
      resolve()
    }, milliseconds)
    function cancel (): void {
      clearTimeout(timer)
      reject(signal.reason)
    }
    signal.addEventListener('abort', cancel, { once: true })
  })
}
