import { shallowReactive, shallowRef, watch } from 'vue'
import { useListeners } from '../../host/useListeners.ts'
import { useResolver } from '../../host/useResolver.ts'
import { hasFailed, type Label, LabelStore } from '../../source/labelStore.ts'
import { toSourceObject } from '../../source/source.ts'
import { optionKey, valueKey } from '../../source/valueKey.ts'
import { bareOption, type Option } from '../base/option.ts'
import type { PickerContext } from '../base/pickerContext.ts'
import { sourceKeyOf } from '../base/pickerQuery.ts'
import type { SelectedItems } from './useSelectedItems.ts'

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
  /** Counts calls of `refresh`, which make the answer to a lookup that is under way too old. */
  const refreshes = shallowRef(0)
  const source = () => settings.source && toSourceObject(settings.source)
  const paramsKey = (): string => valueKey(settings.params ?? {})
  const store = new LabelStore<T>(shallowReactive(new Map()), paramsKey)

  const isValue = (item: unknown): boolean => !selected.isRow(item) && !selected.isText(item)
  const canLookUp = (item: unknown): boolean => item !== '' && isValue(item) && Boolean(source()?.resolve)
  const isPending = (item: unknown): boolean => canLookUp(item) && !store.get(item)
  const isDue = (item: unknown): boolean => canLookUp(item) && store.isDue(item)

  function withKeys (options: readonly Option<T>[], keyFor: (option: Option<T>) => string | undefined): [string, T][] {
    return options.flatMap(option => {
      const key = keyFor(option)
      return key === undefined ? [] : [[key, option.raw]]
    })
  }

  const selectedAmong = (found: readonly T[]): [string, T][] =>
    selected.values.size > 0 ? withKeys(found.map(toOption), selected.findKey) : []

  async function lookUp (wanted: readonly unknown[], signal: AbortSignal): Promise<Error | undefined> {
    const origin = source()
    const due = wanted.filter(isDue)
    if (!origin || due.length === 0) return undefined
    const find = async (): Promise<[string, T][]> =>
      selectedAmong(await resolve(origin, due, { params: settings.params ?? {}, signal }))
    const error = await store.lookUp(due, find, signal)
    if (error) emit('error', error)
    return error
  }

  const isOld = (label: Label<T>): boolean => Date.now() - label.checkedAt >= Number(settings.cacheTime)
  const expire = (): void => void store.makeStale(label => hasFailed(label) || isOld(label))

  function refresh (): void {
    refreshes.value++
    store.makeStale(() => true)
  }

  watch(() => sourceKeyOf(settings), () => store.labels.clear())
  watch(paramsKey, refresh)
  watch([rows, () => selected.values], () => store.put(selectedAmong(rows())), { immediate: true })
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

  useListeners(() => host.value && window, { online: () => store.makeStale(hasFailed) })

  return {
    isPending,
    optionOf (item) {
      if (selected.isRow(item)) return toOption(item)
      const row = selected.isText(item) ? undefined : store.get(item)?.row
      if (row !== undefined) return toOption(row)
      return isPending(item) ? bareOption(item, t('loading')) : bareOption(item)
    },
    remember: options => store.put(withKeys(options, option => option.key === undefined ? undefined : optionKey(option.value))),
    lookUp,
    refresh,
    retry: () => void store.makeStale(label => hasFailed(label) || label.row === undefined),
    expire,
  }
}
