import { onMounted, onScopeDispose, shallowReactive, shallowRef, watch } from 'vue'
import { toError } from '../../source/errors.ts'
import { toSourceObject } from '../../source/source.ts'
import { valueKey } from '../../source/valueKey.ts'
import { bareOption, keyOf, type Option } from '../base/option.ts'
import type { PickerContext } from '../base/pickerContext.ts'
import { sourceKeyOf } from '../base/pickerQuery.ts'
import type { Entries } from './useSelectedItems.ts'
import { useResolver } from './useResolver.ts'

/** What is known of one value. */
interface Label<T> {
  /** Absent where a lookup failed or found nothing. */
  row?: T
  /** The `params` that the row came with. */
  paramsKey?: string
  checkedAt: number
  /** A stale label stays on show while it is looked up again. */
  state: 'fresh' | 'stale' | 'failed'
}

export interface Labels<T> {
  /** Whether an entry's row is being looked up for the first time. */
  isPending: (entry: unknown) => boolean
  optionOf: (entry: unknown) => Option<T>
  /** Keeps the rows of options that are about to be selected. */
  remember: (options: readonly Option<T>[]) => void
  /** Looks up those of the entries that need it. Gives the error if that fails. */
  lookUp: (wanted: readonly unknown[], signal: AbortSignal) => Promise<Error | undefined>
  /** Each makes labels stale: all, those that failed or were not found, and those that failed or are past `cache-time`. */
  refresh: () => void
  retry: () => void
  expire: () => void
}

/** Knows the row behind each selected value, whatever the list shows: from `rows` that have loaded, or through `resolve`. */
export function useLabels<T> (context: PickerContext<T>, entries: Entries<T>, rows: () => readonly T[]): Labels<T> {
  const { settings, host, emit, toOption, t } = context
  const resolve = useResolver()
  const labels = shallowReactive(new Map<string, Label<T>>())
  /** Counts calls of `refresh`, which make the answer to a lookup that is under way too old. */
  const refreshes = shallowRef(0)
  const source = () => settings.source && toSourceObject(settings.source)
  const paramsKey = (): string => valueKey(settings.params ?? {})

  const isValue = (entry: unknown): boolean => !entries.isRow(entry) && !entries.isText(entry)
  const canLookUp = (entry: unknown): boolean => entry !== '' && isValue(entry) && Boolean(source()?.resolve)
  const isPending = (entry: unknown): boolean => canLookUp(entry) && !labels.has(keyOf(entry))
  const isDue = (entry: unknown): boolean => canLookUp(entry) && (labels.get(keyOf(entry))?.state ?? 'stale') === 'stale'

  function keep (options: readonly Option<T>[], keyFor: (option: Option<T>) => string | undefined): void {
    const label = { paramsKey: paramsKey(), checkedAt: Date.now(), state: 'fresh' } as const
    for (const option of options) {
      const key = keyFor(option)
      if (key !== undefined) labels.set(key, { ...label, row: option.raw })
    }
  }

  function learn (found: readonly T[]): void {
    if (entries.values.size > 0) keep(found.map(toOption), entries.selectedKey)
  }

  /** A row that is gone loses its label. One that other `params` merely leave out, or that could not be asked for, keeps it. */
  function markMissing (entry: unknown, hasFailed: boolean): void {
    const before = labels.get(keyOf(entry))
    const isGone = !hasFailed && before?.paramsKey === paramsKey()
    labels.set(keyOf(entry), { ...isGone ? {} : before, checkedAt: Date.now(), state: hasFailed ? 'failed' : 'fresh' })
  }

  async function lookUp (wanted: readonly unknown[], signal: AbortSignal): Promise<Error | undefined> {
    const origin = source()
    const due = wanted.filter(isDue)
    if (!origin || due.length === 0) return undefined
    let error: Error | undefined
    try {
      const found = await resolve(origin, due, { params: settings.params ?? {}, signal })
      if (!signal.aborted) learn(found)
    } catch (thrown) {
      error = toError(thrown)
    }
    if (signal.aborted) return undefined
    for (const entry of due.filter(isDue)) markMissing(entry, error !== undefined)
    if (error) emit('error', error)
    return error
  }

  function makeStale (test: (label: Label<T>) => boolean): void {
    for (const [key, label] of labels) if (test(label)) labels.set(key, { ...label, state: 'stale' })
  }

  const hasFailed = (label: Label<T>): boolean => label.state === 'failed'
  const isOld = (label: Label<T>): boolean => Date.now() - label.checkedAt >= Number(settings.cacheTime)
  const retryFailed = (): void => makeStale(hasFailed)
  const expire = (): void => makeStale(label => hasFailed(label) || isOld(label))

  function refresh (): void {
    refreshes.value++
    makeStale(() => true)
  }

  watch(() => sourceKeyOf(settings), () => labels.clear())
  watch(paramsKey, refresh)
  watch([rows, () => entries.values], () => learn(rows()), { immediate: true })
  watch(() => host.value?.isFocused, isFocused => {
    if (isFocused) expire()
  })

  // There is no host on the server, so nothing is asked for there.
  const lookupKey = () => host.value && valueKey([entries.shown.filter(isDue), sourceKeyOf(settings), refreshes.value])
  watch(lookupKey, (key, _before, onCleanup) => {
    const controller = new AbortController()
    onCleanup(() => controller.abort())
    if (key) void lookUp(entries.shown, controller.signal)
  }, { flush: 'post' })

  onMounted(() => addEventListener('online', retryFailed))
  onScopeDispose(() => globalThis.removeEventListener?.('online', retryFailed))

  return {
    isPending,
    optionOf (entry) {
      if (entries.isRow(entry)) return toOption(entry)
      const row = entries.isText(entry) ? undefined : labels.get(keyOf(entry))?.row
      if (row !== undefined) return toOption(row)
      return isPending(entry) ? bareOption(entry, t('loading')) : bareOption(entry)
    },
    remember: options => keep(options, option => option.key === undefined ? undefined : keyOf(option.value)),
    lookUp,
    refresh,
    retry: () => makeStale(label => hasFailed(label) || label.row === undefined),
    expire,
  }
}
