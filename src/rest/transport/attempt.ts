import { type AxiosResponse, isAxiosError } from 'axios'
import type { Endpoint } from '../endpoint.ts'
import type { Call } from '../request/call.ts'
import { isRecord } from '../request/plainValue.ts'
import { toAxiosConfig } from './axiosConfig.ts'
import { isSuccess } from './status.ts'
import { type Reply, Witness } from './witness.ts'

export interface Failure {
  /** As axios or an interceptor threw it. */
  error: unknown
  /** The answer, if the server refused. */
  reply?: Reply
  isNetworkError?: boolean
}

const TIMEOUT_AND_ABORT_CODES = ['ECONNABORTED', 'ETIMEDOUT', 'ERR_CANCELED']

const isResponse = (value: unknown): value is AxiosResponse =>
  isRecord(value) && ['status', 'headers', 'config'].every(member => member in value)

function isNetworkError (error: unknown): boolean {
  if (!isAxiosError(error) || TIMEOUT_AND_ABORT_CODES.includes(error.code ?? '')) return false
  return Boolean(error.request) || error.code === 'ERR_NETWORK'
}

/** The reply behind what the interceptors made of a request. They may also answer by themselves, from a cache for example. */
function replyBehind (result: unknown, witness: Witness, { path, baseURL }: Call): Reply {
  if (isResponse(result)) return witness.record(result)
  // An interceptor that only logs errors resolves to nothing.
  if (result === undefined && witness.error) throw witness.error
  const { reply } = witness
  if (!reply) return witness.record({ config: { url: path, baseURL }, data: result, headers: {}, status: 200 })
  return isSuccess(reply) ? { ...reply, body: result } : reply
}

/** Sends a call once, through the app's instance. */
export async function attempt (call: Call, endpoint: Endpoint, signal: AbortSignal): Promise<Reply | Failure> {
  const { instance } = endpoint
  const witness = new Witness(instance)
  const config = { ...toAxiosConfig(call, endpoint), ...witness.hooks(), signal }
  try {
    const result: unknown = await (call.body ? instance.post(call.path, call.body, config) : instance.get(call.path, config))
    const reply = replyBehind(result, witness, call)
    return isSuccess(reply) ? reply : { reply, error: new Error(`Request failed with status code ${reply.status}`) }
  } catch (error) {
    if (witness.reply && !isSuccess(witness.reply)) return { error, reply: witness.reply }
    // This includes a connection that breaks during the body, which has a status of success.
    return { error, isNetworkError: isNetworkError(witness.error ?? error) }
  }
}
