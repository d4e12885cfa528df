import type { AxiosInstance } from 'axios'
import type { Dialect, Params } from './dialect.ts'
import type { RetryOptions } from './transport/retry.ts'

/** A collection on a server, and how to talk to it. */
export interface Endpoint extends RetryOptions {
  instance: AxiosInstance
  path: string
  /** The parameters written in the source's URL. */
  params: Params
  dialect: Dialect
  timeout?: number
  maxRows: number
  maxOffset?: number
}
