import { untilAborted } from '../../source/errors.ts'
import { hasFailed, type Label, type LabelStore } from '../../source/labelStore.ts'
import { isEmpty } from '../../source/typedValues.ts'
import { optionKey } from '../../source/valueKey.ts'
import type { Choice } from './choice.ts'

/** The most values in one call of `resolve`. */
const CHUNK = 500
/** Cells start no further lookup for a column while this many are under way. */
const MAX_RUNNING = 2

export interface LabelsOptions {
  store: LabelStore<Choice>
  /** The choices of `options` that are an array, by id. */
  listed: () => ReadonlyMap<string, Choice> | undefined
  /** Undefined unless the options are a source that has `resolve`. */
  resolver: () => ((values: unknown[]) => Promise<Choice[]>) | undefined
  /** Ends every lookup. */
  signal: AbortSignal
  /** There may be something for `lookUpWanted` to do. It is called as cells render. */
  onWanted: () => void
}

/** The labels of one `select` column, for its cells, editor, filter, search, copy and export. */
export class ColumnLabels {
  private wanted = new Set<unknown>()
  private readonly underway = new Map<string, Promise<Error | undefined>>()

  constructor (private readonly options: LabelsOptions) {}

  get hasResolver (): boolean {
    return this.options.resolver() !== undefined
  }

  get listed (): ReadonlyMap<string, Choice> | undefined {
    return this.options.listed()
  }

  /** A value's choice, as far as it is known now. */
  find (value: unknown): Choice | undefined {
    return this.listed?.get(optionKey(value)) ?? this.options.store.get(value)?.row
  }

  /** Has a value that is on show looked up if need be. Returns whether it is waiting for its first lookup. */
  ask (value: unknown): boolean {
    if (!this.isDue(value)) return false
    this.wanted.add(value)
    this.options.onWanted()
    return !this.options.store.get(value)
  }

  isDue (value: unknown): boolean {
    return this.canLookUp(value) && this.options.store.isDue(value)
  }

  /** Whether `load` has anything to ask for. */
  lacks (value: unknown): boolean {
    return this.isDue(value) || hasFailed(this.options.store.get(value))
  }

  /** Keeps choices that the user has picked, so that they need no request. */
  remember (choices: readonly Choice[]): void {
    this.options.store.put(choices.map(choice => [choice.id, choice]))
  }

  /** Has some labels looked up again when they are next wanted. Returns whether there were any. */
  makeStale (test: (label: Label<Choice>) => boolean): boolean {
    return this.hasResolver && this.options.store.makeStale(test)
  }

  /** Forgets all labels if there are more than this. */
  dropBeyond (count: number): void {
    const { labels } = this.options.store
    if (labels.size > count) labels.clear()
  }

  /** Looks up what `ask` has been asked for, together with values that may soon be. Undefined if it starts nothing. */
  lookUpWanted (around: () => unknown[]): Promise<Error | undefined> | undefined {
    if (new Set(this.underway.values()).size >= MAX_RUNNING) return undefined
    const isUnasked = (value: unknown): boolean => this.isDue(value) && !this.underway.has(optionKey(value))
    const wanted = [...this.wanted].filter(isUnasked)
    this.wanted = new Set(wanted.splice(CHUNK))
    return wanted.length > 0 ? this.request([...new Set([...wanted, ...around().filter(isUnasked)])]) : undefined
  }

  /** Resolves when these values have their labels, or are known to have none. Rejects if a lookup fails. */
  async load (values: Iterable<unknown>, signal: AbortSignal): Promise<void> {
    const lacking = [...new Set(values)].filter(value => this.lacks(value))
    for (let start = 0; start < lacking.length; start += CHUNK) {
      const chunk = lacking.slice(start, start + CHUNK)
      const unasked = chunk.filter(value => this.lacks(value) && !this.underway.has(optionKey(value)))
      if (unasked.length > 0) void this.request(unasked)
      const errors = await untilAborted(Promise.all(new Set(chunk.map(value => this.underway.get(optionKey(value))))), signal)
      const error = errors.find(Boolean)
      if (error) throw error
    }
  }

  private canLookUp (value: unknown): boolean {
    return !isEmpty(value) && typeof value !== 'object' && this.hasResolver
  }

  private request (values: unknown[]): Promise<Error | undefined> {
    const { store, resolver, signal, onWanted } = this.options
    const find = async (): Promise<[string, Choice][]> => (await resolver()?.(values) ?? []).map(choice => [choice.id, choice])
    const done = store.lookUp(values, find, signal).finally(() => {
      for (const value of values) this.underway.delete(optionKey(value))
      onWanted()
    })
    for (const value of values) this.underway.set(optionKey(value), done)
    return done
  }
}
