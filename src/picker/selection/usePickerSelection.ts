import { onScopeDispose, type Ref, shallowRef, toRaw, watch } from 'vue'
import type { Option } from '../base/option.ts'
import type { PickerContext } from '../base/pickerContext.ts'
import { conditionsKeyOf, sourceKeyOf } from '../base/pickerQuery.ts'
import { useLateModel } from '../../host/useLateModel.ts'
import { type SelectedItems, toItems, useSelectedItems } from './useSelectedItems.ts'
import type { Labels } from './useLabels.ts'

export interface Selection<T> {
  /** The selection with the changes that the parent has not taken yet. Each further change is made to this one. */
  expected: SelectedItems<T>
  /** The model holds an earlier change, and newer ones are still to come. */
  isCatchingUp: () => boolean
  /** Each is one update of the model. Without `multiple`, `add` replaces the value. */
  add: (options: readonly Option<T>[]) => void
  remove: (options: readonly Option<T>[]) => void
  /** Selects through the wrapped input, which also shows the label and closes its menu. Not for `multiple`. */
  choose: (option: Option<T>) => void
  /** The option that was chosen last. */
  chosen: Readonly<Ref<Option<T> | undefined>>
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

/** Writes the model, and tells its own changes from the parent's. `onReplaced` is called for the parent's. */
export function usePickerSelection<T> (
  context: PickerContext<T>,
  selected: SelectedItems<T>,
  labels: Labels<T>,
  onReplaced: () => void,
): Selection<T> {
  const { kind, settings, model, host, emit } = context
  let pendingWork = new AbortController()
  const chosen = shallowRef<Option<T>>()
  const late = useLateModel(() => selected.all, isSameSelection, onReplacedByParent)
  const expected = useSelectedItems(context, late.expected)

  const itemOf = (option: Option<T>): unknown => settings.returnObject ? option.raw : option.value

  function abortPending (): void {
    pendingWork.abort()
    pendingWork = new AbortController()
  }

  function write (value: unknown): void {
    late.expect(toItems(value))
    model.value = value
  }

  function remember (options: readonly Option<T>[]): void {
    labels.remember(options)
    for (const { key, value } of options) if (key !== undefined) selected.typed.delete(value)
  }

  function add (options: readonly Option<T>[]): void {
    const added = options.filter(option => !expected.has(option))
    if (added.length === 0) return
    remember(added)
    if (!settings.multiple) for (const item of expected.all) emit('item:removed', labels.optionOf(item))
    for (const option of added) emit('item:added', option)
    write(settings.multiple ? expected.all.concat(added.map(itemOf)) : itemOf(added[0]))
  }

  function remove (options: readonly Option<T>[]): void {
    const removed = options.filter(expected.has)
    if (removed.length === 0) return
    const keys = new Set(removed.map(expected.findKey))
    for (const option of removed) emit('item:removed', option)
    write(settings.multiple ? expected.all.filter(item => !keys.has(expected.keyOfItem(item))) : null)
  }

  function update (value: unknown): void {
    const next = toItems(value)
    const isChosen = chosen.value !== undefined && toRaw(value) === toRaw(itemOf(chosen.value))
    if (!isChosen && !settings.multiple) abortPending()
    if (!isChosen && kind === 'combobox') {
      for (const item of next) if (!expected.values.has(expected.keyOfItem(item))) selected.typed.add(item)
    }
    write(value)
  }

  /** A parent may have copied or sorted what it was given. */
  function isSameSelection (items: readonly unknown[], others: readonly unknown[]): boolean {
    const keys = new Set(items.map(selected.keyOfItem))
    const otherKeys = new Set(others.map(selected.keyOfItem))
    return keys.size === otherKeys.size && [...keys].every(key => otherKeys.has(key))
  }

  function onReplacedByParent (before: readonly unknown[]): void {
    for (const text of selected.typed) if (!before.includes(text)) selected.typed.delete(text)
    abortPending()
    labels.expire()
    onReplaced()
  }

  watch([() => conditionsKeyOf(settings), () => selected.all], ([conditions, items], [conditionsBefore, before]) => {
    if (conditions === conditionsBefore) return
    // A value that arrives together with its params belongs to them.
    const isLeftOver = items.length > 0 && isSameSelection(items, before)
    if (settings.clearOnParamsChange && isLeftOver) write(settings.multiple ? [] : null)
    abortPending()
  })
  watch(() => sourceKeyOf(settings), abortPending)
  onScopeDispose(abortPending)

  return {
    expected,
    isCatchingUp: () => late.isCatchingUp.value,
    add,
    remove,
    choose (option) {
      chosen.value = option
      remember([option])
      host.value?.select(option, true)
    },
    chosen,
    update,
    signal: () => pendingWork.signal,
    abortPending,
  }
}
