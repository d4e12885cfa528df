import { isAxiosError } from 'axios'
import { describe } from '../../source/errors.ts'
import type { Answer } from '../dialect.ts'
import type { Endpoint } from '../endpoint.ts'
import type { Call } from '../request/call.ts'
import { splitUrl } from '../request/url.ts'
import { attempt, type Failure } from './attempt.ts'
import { pauseAfter, wait } from './retry.ts'
import { hasContent } from './status.ts'
import type { Reply } from './witness.ts'

export interface Job {
  /** Run for each attempt, since the instance's defaults may change during a pause. Null when there is nothing to ask. */
  buildCall: () => Call | null
  signal: AbortSignal
  /** Whether a refusal is an answer to the caller, and no fault. */
  isExpected: (answer: Answer) => boolean
}

export interface Exchange {
  call: Call
  reply: Reply
}

function checkIsJson (reply: Reply): void {
  if (!hasContent(reply) || typeof reply.body !== 'string') return
  throw new Error(
    `Expected JSON from ${splitUrl(reply.sentTo).path}, but got ${describe(reply.body)}. `
    + 'Check the URL, and that the user is still logged in.',
  )
}

/** An error that an interceptor made is left as it is. */
function explained ({ error, reply }: Failure, { dialect }: Endpoint): unknown {
  const reason = reply && dialect.explain?.(reply)
  if (reason && isAxiosError(error)) error.message += `: ${reason}`
  return error
}

/** Sends a call, and again after a fault that may pass. */
export async function send ({ buildCall, signal, isExpected }: Job, endpoint: Endpoint): Promise<Exchange | null> {
  for (let attempts = 0; ; attempts++) {
    signal.throwIfAborted()
    const call = buildCall()
    if (!call) return null
    const outcome = await attempt(call, endpoint, signal)
    signal.throwIfAborted()
    if (!('error' in outcome)) {
      checkIsJson(outcome)
      return { call, reply: outcome }
    }

    const { reply, isNetworkError } = outcome
    if (reply && isExpected(reply)) return { call, reply }
    const pause = reply || isNetworkError ? pauseAfter(attempts, reply, endpoint) : undefined
    if (pause === undefined) throw explained(outcome, endpoint)
    await wait(pause, signal)
  }
}
