import { toError } from './errors.ts'
import { optionKey } from './valueKey.ts'

/** What is known of one value. */
export interface Label<Row> {
  /** Absent where a lookup failed or found nothing. */
  row?: Row
  /** The `params` that the row came with. */
  paramsKey?: string
  checkedAt: number
  /** A stale label stays on show while it is looked up again. */
  state: 'fresh' | 'stale' | 'failed'
}

export const hasFailed = (label: Label<unknown> | undefined): boolean => label?.state === 'failed'

/** The rows behind some values, for the pickers and the table. Give it a reactive map, and it is reactive too. */
export class LabelStore<Row> {
  constructor (readonly labels: Map<string, Label<Row>>, private readonly paramsKey: () => string = () => '') {}

  get (value: unknown): Label<Row> | undefined {
    return this.labels.get(optionKey(value))
  }

  /** Whether a value has not been looked up yet, or is to be again. */
  isDue (value: unknown): boolean {
    return (this.get(value)?.state ?? 'stale') === 'stale'
  }

  /** Takes rows, each with the `optionKey` of its value. */
  put (entries: Iterable<readonly [key: string, row: Row]>): void {
    const label = { paramsKey: this.paramsKey(), checkedAt: Date.now(), state: 'fresh' } as const
    for (const [key, row] of entries) this.labels.set(key, { ...label, row })
  }

  /** Keeps what `find` gives for some values, and notes those that it does not. Gives the error if it fails. */
  async lookUp (
    values: readonly unknown[], find: () => Promise<(readonly [key: string, row: Row])[]>, signal: AbortSignal,
  ): Promise<Error | undefined> {
    let error: Error | undefined
    try {
      const found = await find()
      if (!signal.aborted) this.put(found)
    } catch (thrown) {
      error = toError(thrown)
    }
    if (signal.aborted) return undefined
    for (const value of values) if (this.get(value)?.state !== 'fresh') this.markMissing(value, error !== undefined)
    return error
  }

  /** Has some labels looked up again. Returns whether there were any. */
  makeStale (test: (label: Label<Row>) => boolean): boolean {
    const stale = [...this.labels].filter(([, label]) => test(label))
    for (const [key, label] of stale) this.labels.set(key, { ...label, state: 'stale' })
    return stale.length > 0
  }

  /** A row that is gone loses its label. One that other `params` merely leave out, or that could not be asked for, keeps it. */
  private markMissing (value: unknown, isFailure: boolean): void {
    const before = this.get(value)
    const isGone = !isFailure && before?.paramsKey === this.paramsKey()
    this.labels.set(optionKey(value), { ...isGone ? {} : before, checkedAt: Date.now(), state: isFailure ? 'failed' : 'fresh' })
  }
}
