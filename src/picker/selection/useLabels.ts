import { onMounted, onScopeDispose, shallowReactive, shallowRef, watch } from 'vue'
import { toError } from '../../source/errors.ts'
import { toSourceObject } from '../../source/source.ts'
import { valueKey } from '../../source/valueKey.ts'
import { bareOption, keyOf, type Option } from '../base/option.ts'
import type { PickerContext } from '../base/pickerContext.ts'
import { sourceKeyOf } from '../base/pickerQuery.ts'
import type { SelectedItems } from './useSelectedItems.ts'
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
  /** Whether an item's row is being looked up for the first time. */
  isPending: (item: unknown) => boolean
  optionOf: (item: unknown) => Option<T>
  /** Keeps the rows of options that are about to be selected. */
  remember: (options: readonly Option<T>[]) => void
  /** Looks up those of the items that need it. Gives the error if that fails. */
  lookUp: (wanted: readonly unknown[], signal: AbortSignal) => Promise<Error | undefined>
  /** Each makes labels stale: all, those that failed or were not found, and those that failed or are past `cache-time`. */
  refresh: () => void
  retry: () => void
  expire: () => void
}

/** Knows the row behind each selected value, whatever the list shows: from `rows` that have loaded, or through `resolve`. */
export function useLabels<T> (context: PickerContext<T>, selected: SelectedItems<T>, rows: () => readonly T[]): Labels<T> {
  const { settings, host, emit, toOption, t } = context
  const resolve = useResolver()
  const labels = shallowReactive(new Map<string, Label<T>>())
  /** Counts calls of `refresh`, which make the answer to a lookup that is under way too old. */
  const refreshes = shallowRef(0)
  const source = () => settings.source && toSourceObject(settings.source)
  const paramsKey = (): string => valueKey(settings.params ?? {})

  const isValue = (item: unknown): boolean => !selected.isRow(item) && !selected.isText(item)
  const canLookUp = (item: unknown): boolean => item !== '' && isValue(item) && Boolean(source()?.resolve)
  const isPending = (item: unknown): boolean => canLookUp(item) && !labels.has(keyOf(item))
  const isDue = (item: unknown): boolean => canLookUp(item) && (labels.get(keyOf(item))?.state ?? 'stale') === 'stale'

  function store (options: readonly Option<T>[], keyFor: (option: Option<T>) => string | undefined): void {
    const label = { paramsKey: paramsKey(), checkedAt: Date.now(), state: 'fresh' } as const
    for (const option of options) {
      const key = keyFor(option)
      if (key !== undefined) labels.set(key, { ...label, row: option.raw })
    }
  }

  function storeSelected (found: readonly T[]): void {
    if (selected.values.size > 0) store(found.map(toOption), selected.findKey)
  }

  /** A row that is gone loses its label. One that other `params` merely leave out, or that could not be asked for, keeps it. */
  function markMissing (item: unknown, hasFailed: boolean): void {
    const before = labels.get(keyOf(item))
    const isGone = !hasFailed && before?.paramsKey === paramsKey()
    labels.set(keyOf(item), { ...isGone ? {} : before, checkedAt: Date.now(), state: hasFailed ? 'failed' : 'fresh' })
  }

  async function lookUp (wanted: readonly unknown[], signal: AbortSignal): Promise<Error | undefined> {
    const origin = source()
    const due = wanted.filter(isDue)
    if (!origin || due.length === 0) return undefined
    let error: Error | undefined
    try {
      const found = await resolve(origin, due, { params: settings.params ?? {}, signal })
      if (!signal.aborted) storeSelected(found)
    } catch (thrown) {
      error = toError(thrown)
    }
    if (signal.aborted) return undefined
    for (const item of due.filter(isDue)) markMissing(item, error !== undefined)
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
  watch([rows, () => selected.values], () => storeSelected(rows()), { immediate: true })
  watch(() => host.value?.isFocused, isFocused => {
    if (isFocused) expire()
  })

  // There is no host on the server, so nothing is asked for there.
  const lookupKey = () => host.value && valueKey([selected.shown.filter(isDue), sourceKeyOf(settings), refreshes.value])
  watch(lookupKey, (key, _before, onCleanup) => {
    const controller = new AbortController()
    onCleanup(() => controller.abort())
    if (key) void lookUp(selected.shown, controller.signal)
  }, { flush: 'post' })

  onMounted(() => addEventListener('online', retryFailed))
  onScopeDispose(() => globalThis.removeEventListener?.('online', retryFailed))

  return {
    isPending,
    optionOf (item) {
      if (selected.isRow(item)) return toOption(item)
      const row = selected.isText(item) ? undefined : labels.get(keyOf(item))?.row
      if (row !== undefined) return toOption(row)
      return isPending(item) ? bareOption(item, t('loading')) : bareOption(item)
    },
    remember: options => store(options, option => option.key === undefined ? undefined : keyOf(option.value)),
    lookUp,
    refresh,
    retry: () => makeStale(label => hasFailed(label) || label.row === undefined),
    expire,
  }
}
