import { unexpected } from './errors.ts'
import type { ResolveContext, SourceObject } from './source.ts'
import { optionKey, valueKey } from './valueKey.ts'

/** Finds the rows that have these values. The answer may also hold rows that others asked for. */
export type Resolver = <T>(source: SourceObject<T>, values: unknown[], context: ResolveContext) => Promise<T[]>

interface Batch {
  origin: unknown
  paramsKey: string
  values: Map<string, unknown>
  signals: AbortSignal[]
  controller: AbortController
  rows: Promise<unknown[]>
}

/** Equal for sources that can share a call. */
const originOf = <T>(source: SourceObject<T>): unknown => source.key ?? source.resolve

/**
 * Joins the calls that are made in one tick, for the same source and params, into one call of the source's
 * `resolve`. That call is aborted once all of its callers are.
 */
export function createResolver (): Resolver {
  let gathering: Batch[] = []

  function startBatch<T> (source: SourceObject<T>, params: ResolveContext['params']): Batch {
    const values = new Map<string, unknown>()
    const controller = new AbortController()

    async function send (): Promise<T[]> {
      gathering = []
      if (controller.signal.aborted) return []
      const rows = await source.resolve?.([...values.values()], { params: { ...params }, signal: controller.signal })
      if (!Array.isArray(rows)) throw unexpected('`resolve` must return an array of rows', rows)
      return rows
    }

    const rows = Promise.resolve().then(send)
    const batch: Batch = { origin: originOf(source), paramsKey: valueKey(params), values, signals: [], controller, rows }
    gathering.push(batch)
    return batch
  }

  return <T>(source: SourceObject<T>, values: unknown[], { params, signal }: ResolveContext) => {
    const paramsKey = valueKey(params)
    const fits = (other: Batch): boolean => other.origin === originOf(source) && other.paramsKey === paramsKey
    const batch = gathering.find(fits) ?? startBatch(source, params)

    for (const value of values) batch.values.set(optionKey(value), value)
    batch.signals.push(signal)
    signal.addEventListener('abort', () => {
      if (batch.signals.every(each => each.aborted)) batch.controller.abort()
    })
    return batch.rows as Promise<T[]>
  }
}
