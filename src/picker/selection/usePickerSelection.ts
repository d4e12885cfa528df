import { onScopeDispose, toRaw, watch } from 'vue'
import type { Option } from '../base/option.ts'
import type { PickerContext } from '../base/pickerContext.ts'
import { conditionsKeyOf, sourceKeyOf } from '../base/pickerQuery.ts'
import { type SelectedItems, toItems } from './useSelectedItems.ts'
import type { Labels } from './useLabels.ts'

export interface Selection<T> {
  /** Each is one update of the model. Without `multiple`, `add` replaces the value. */
  add: (options: readonly Option<T>[]) => void
  remove: (options: readonly Option<T>[]) => void
  /** Selects through the wrapped input, which also shows the label and closes its menu. Not for `multiple`. */
  choose: (option: Option<T>) => void
  /** The option that was chosen last. */
  chosen: () => Option<T> | undefined
  /** Takes a new value from the wrapped input. */
  update: (value: unknown) => void
  /**
   * For work that will change the model later. The signal is aborted once its result would overwrite something newer:
   * when the parent sets another value or query, or the user clears the field or replaces a single value.
   */
  signal: () => AbortSignal
  /** Aborts the signals given so far. */
  abortPending: () => void
}

/** A parent that refuses every change must not make the record of them grow for ever. */
const MAX_UNANSWERED = 20

const hasSameKeys = (values: ReadonlyMap<string, unknown>, keys: readonly string[]): boolean =>
  new Set(keys).size === values.size && keys.every(key => values.has(key))

/** Writes the model, and tells its own changes from the parent's. `onReplaced` is called for the parent's. */
export function usePickerSelection<T> (
  { kind, settings, model, host, emit }: PickerContext<T>,
  selected: SelectedItems<T>,
  labels: Labels<T>,
  onReplaced: () => void,
): Selection<T> {
  let pendingWork = new AbortController()
  let chosen: Option<T> | undefined
  /** What was emitted and has not come back yet, oldest first. A parent may take its time. */
  let unanswered: unknown[] = []

  const itemOf = (option: Option<T>): unknown => settings.returnObject ? option.raw : option.value

  function abortPending (): void {
    pendingWork.abort()
    pendingWork = new AbortController()
  }

  function write (value: unknown): void {
    unanswered = [...unanswered.slice(-MAX_UNANSWERED), value]
    model.value = value
  }

  function remember (options: readonly Option<T>[]): void {
    labels.remember(options)
    for (const { key, value } of options) if (key !== undefined) selected.typed.delete(value)
  }

  function add (options: readonly Option<T>[]): void {
    const added = options.filter(option => !selected.has(option))
    if (added.length === 0) return
    remember(added)
    if (!settings.multiple) for (const item of selected.all) emit('item:removed', labels.optionOf(item))
    for (const option of added) emit('item:added', option)
    write(settings.multiple ? selected.all.concat(added.map(itemOf)) : itemOf(added[0]))
  }

  function remove (options: readonly Option<T>[]): void {
    const removed = options.filter(selected.has)
    if (removed.length === 0) return
    const keys = new Set(removed.map(selected.findKey))
    for (const option of removed) emit('item:removed', option)
    write(settings.multiple ? selected.all.filter(item => !keys.has(selected.keyOfItem(item))) : null)
  }

  function update (value: unknown): void {
    const next = toItems(value)
    const isChosen = chosen !== undefined && toRaw(value) === toRaw(itemOf(chosen))
    if (!isChosen && !settings.multiple) abortPending()
    if (!isChosen && kind === 'combobox') {
      for (const item of next) if (!selected.values.has(selected.keyOfItem(item))) selected.typed.add(item)
    }
    write(value)
  }

  /** Whether the model holds something that was emitted. A parent may have copied or sorted it. */
  function takeAnswer (): boolean {
    const isModel = (value: unknown): boolean =>
      value === toRaw(model.value) || hasSameKeys(selected.values, toItems(value).map(selected.keyOfItem))
    const index = unanswered.findIndex(isModel)
    unanswered = index < 0 ? [] : unanswered.slice(index + 1)
    return index >= 0
  }

  watch(() => selected.values, (values, before) => {
    if (takeAnswer() || hasSameKeys(values, [...before.keys()])) return
    for (const text of selected.typed) if (!before.has(String(text))) selected.typed.delete(text)
    abortPending()
    labels.expire()
    onReplaced()
  })

  watch([() => conditionsKeyOf(settings), () => selected.values], ([conditions, values], [conditionsBefore, before]) => {
    if (conditions === conditionsBefore) return
    // A value that arrives together with its params belongs to them.
    const isLeftOver = values.size > 0 && hasSameKeys(values, [...before.keys()])
    if (settings.clearOnParamsChange && isLeftOver) write(settings.multiple ? [] : null)
    abortPending()
  })
  watch(() => sourceKeyOf(settings), abortPending)
  onScopeDispose(abortPending)

  return {
    add,
    remove,
    choose (option) {
      chosen = option
      remember([option])
      host.value?.select(option, true)
    },
    chosen: () => chosen,
    update,
    signal: () => pendingWork.signal,
    abortPending,
  }
}
