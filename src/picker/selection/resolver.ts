import { unexpected } from '../../source/errors.ts'
import { keyOf } from '../options/option.ts'
import type { ResolveContext, SourceObject } from '../../source/source.ts'
import { valueKey } from '../../source/valueKey.ts'

/** Finds the rows that have these values. The answer may also hold rows that others asked for. */
export type Resolver = <T>(source: SourceObject<T>, values: unknown[], context: ResolveContext) => Promise<T[]>

interface Batch {
  /** The source's key or, where it has none, its `resolve` function. */
  origin: unknown
  paramsKey: string
  values: Map<string, unknown>
  signals: AbortSignal[]
  controller: AbortController
  rows: Promise<unknown[]>
}

/**
 * Joins the calls that are made in one tick, for the same source and params, into one call of the source's
 * `resolve`. That call is aborted once all of its callers are.
 */
export function createResolver (): Resolver {
  let gathering: Batch[] = []

  return <T>(source: SourceObject<T>, values: unknown[], { params, signal }: ResolveContext) => {
    const origin = source.key ?? source.resolve
    const paramsKey = valueKey(params)

    async function send (): Promise<T[]> {
      gathering = []
      const rows = await source.resolve!([...batch.values.values()], { params: { ...params }, signal: batch.controller.signal })
      if (!Array.isArray(rows)) throw unexpected('`resolve` must return an array of rows', rows)
      return rows
    }

    const batch: Batch = gathering.find(other => other.origin === origin && other.paramsKey === paramsKey)
      ?? {
        origin, paramsKey, values: new Map(), signals: [], controller: new AbortController(), rows: Promise.resolve().then(send),
      }
    if (batch.signals.push(signal) === 1) gathering.push(batch)
    for (const value of values) batch.values.set(keyOf(value), value)
    signal.addEventListener('abort', () => batch.signals.every(each => each.aborted) && batch.controller.abort())
    return batch.rows as Promise<T[]>
  }
}
