import { computed, type ComputedRef, getCurrentInstance, inject, type InjectionKey, shallowReactive, watch } from 'vue'
import { toError } from '../source/errors.ts'
import { bareOption, isObject, keyOf, type Option } from './option.ts'
import { createResolver, type Resolver } from './resolver.ts'
import { toSourceObject } from '../source/source.ts'
import { valueKey } from '../source/valueKey.ts'
import type { PickerContext } from './pickerContext.ts'

const resolverKey: InjectionKey<Resolver> = Symbol.for('vuetify-infinite:resolver')

/** The app's resolver, which the first picker to need it provides. */
function useResolver (): Resolver {
  const provided = inject(resolverKey, null)
  const resolver = provided ?? createResolver()
  if (!provided) getCurrentInstance()!.appContext.app.provide(resolverKey, resolver)
  return resolver
}

export interface Selection<T> {
  /** The model as a list: values, or rows with `return-object`. */
  entries: ComputedRef<unknown[]>
  /** Whether an entry's row is still being looked up. */
  isPending: (entry: unknown) => boolean
  optionOf: (entry: unknown) => Option<T>
  isSelected: (row: T) => boolean
  /** Keeps the row of an option that is about to be selected. */
  remember: (option: Option<T>) => void
  /** The option that was remembered last. */
  picked: () => Option<T> | undefined
  /** Takes a new value from the input. */
  update: (value: unknown) => void
  /** Looks once more for the rows that were not found. */
  retry: () => void
}

/** Knows the row behind each selected value, whatever the list shows: from earlier rows, or through `resolve`. */
export function useSelection<T> (
  { kind, settings, model, host, emit, toOption }: PickerContext<T>,
  rows: () => readonly T[],
  placeholder: () => string,
): Selection<T> {
  const resolve = useResolver()
  /** Rows by the key of their value. A value that has no row is here too, once that is known. */
  const known = shallowReactive(new Map<string, T | undefined>())
  /** What the user wrote into a combobox. It names no row, even where it spells a row's value. */
  const typed: Set<unknown> = shallowReactive(new Set())
  let picked: Option<T> | undefined
  const source = () => settings.source && toSourceObject(settings.source)
  const paramsKey = () => valueKey(settings.params ?? {})

  const entries = computed<unknown[]>(() => [model.value ?? []].flat())
  const isRow = (entry: unknown): entry is T => settings.returnObject && isObject(entry)
  const isText = (entry: unknown) => kind === 'combobox' && typeof entry === 'string' && (settings.returnObject || typed.has(entry))
  const isPending = (entry: unknown) => Boolean(source()?.resolve) && entry !== '' && !isRow(entry) && !isText(entry) && !known.has(keyOf(entry))
  const values = computed(() => new Map(entries.value.map(entry => {
    const value = isRow(entry) ? toOption(entry).value : entry
    return [keyOf(value), value]
  })))

  /** The key of the selected value that a row has, if it has one. */
  const selectedKey = computed(() => {
    const selected = values.value
    const { valueComparator } = settings
    return (row: T): string | undefined => {
      const { value } = toOption(row)
      const key = keyOf(value)
      return selected.has(key) ? key : valueComparator && [...selected].find(([, other]) => valueComparator(other, value))?.[0]
    }
  })

  function learn (found: readonly T[]): void {
    if (!values.value.size) return
    const keyFor = selectedKey.value
    for (const row of found) {
      const key = keyFor(row)
      if (key !== undefined) known.set(key, row)
    }
  }

  function retry (): void {
    for (const [key, row] of known) if (row === undefined) known.delete(key)
  }

  watch(() => source()?.key, () => known.clear())
  watch([rows, values], () => learn(rows()), { immediate: true })

  watch([paramsKey, () => valueKey([...values.value.keys()])], ([params, selected], [paramsBefore, selectedBefore]) => {
    if (params === paramsBefore) return
    retry()
    // A value that arrives together with its params belongs to them.
    const isLeftOver = selected === selectedBefore && values.value.size > 0
    if (settings.clearOnParamsChange && isLeftOver) model.value = settings.multiple ? [] : null
  })

  const pending = () => entries.value.filter(isPending)
  watch(() => host.value && valueKey([pending(), paramsKey(), source()?.key]), async (_now, _before, onCleanup) => {
    const wanted = pending()
    if (!host.value || !wanted.length) return
    const controller = new AbortController()
    const { signal } = controller
    onCleanup(() => controller.abort())
    try {
      const found = await resolve(source()!, wanted, { params: settings.params ?? {}, signal })
      if (signal.aborted) return
      learn(found)
    } catch (thrown) {
      if (signal.aborted) return
      emit('error', toError(thrown))
    }
    for (const key of wanted.map(keyOf)) known.set(key, known.get(key))
  }, { flush: 'post' })

  return {
    entries,
    isPending,
    optionOf (entry) {
      if (isRow(entry)) return toOption(entry)
      const row = isText(entry) ? undefined : known.get(keyOf(entry))
      return row === undefined ? bareOption(entry, isPending(entry) ? placeholder() : undefined) : toOption(row)
    },
    isSelected: row => selectedKey.value(row) !== undefined,
    remember (option) {
      picked = option
      known.set(keyOf(option.value), option.raw)
      typed.delete(option.value)
    },
    picked: () => picked,
    update (value) {
      for (const entry of [value].flat()) if (kind === 'combobox' && entry !== picked?.value && !entries.value.includes(entry)) typed.add(entry)
      model.value = value
    },
    retry,
  }
}
