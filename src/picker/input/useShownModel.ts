import { computed } from 'vue'
import { optionKey } from '../../source/valueKey.ts'
import { isObject } from '../base/option.ts'
import type { PickerWith } from '../usePicker.ts'
import { toItems } from '../selection/useSelectedItems.ts'

type Parts<T> = PickerWith<T, 'selected' | 'labels' | 'selection'>

export interface ShownModel {
  /** The props that tell the wrapped input of the model. */
  props: () => Record<string, unknown>
  listeners: Record<string, unknown>
}

/** Vuetify compares objects by their own keys, so to it all URLs are one value, as are instances with private fields. */
const isSameValue = (a: unknown, b: unknown): boolean => optionKey(a) === optionKey(b)

/**
 * The wrapped input does work for every value in its model at each render, so it is given only those that it shows.
 * Its changes are applied to the whole model, with those that the parent has not taken yet. Its rules and counter are
 * told of the whole model.
 */
export function useShownModel<T> (picker: Parts<T>): ShownModel {
  const { kind, settings, model, emit, showsLabel, selected, labels, selection } = picker
  const shownKeys = computed(() => new Set(selected.shown.map(selected.keyOfItem)))
  const isShown = (item: unknown): boolean => shownKeys.value.has(selected.keyOfItem(item))
  let lastEvent: Event | undefined

  /** The input empties its model both to remove its only chip and to clear the field. Only the cause tells them apart. */
  function isRemovingChip (): boolean {
    if (!lastEvent?.currentTarget) return false
    const clearsSelect = kind === 'select' && (lastEvent as KeyboardEvent).key === 'Backspace'
    return !clearsSelect && (lastEvent.target as Element).closest('.v-field__input') !== null
  }

  function update (value: unknown): void {
    const next = toItems(value)
    const hidden = selected.all.slice(selected.shown.length)
    const isCleared = settings.multiple && next.length === 0 && !isRemovingChip()
    if (isCleared) {
      selection.abortPending()
      for (const item of hidden) emit('item:removed', labels.optionOf(item))
    }
    const { expected } = selection
    const isAllShown = expected.all.length === selected.shown.length && expected.all.every(isShown)
    if (isCleared || !settings.multiple || isAllShown) return selection.update(value)

    const nextKeys = new Set(next.map(selected.keyOfItem))
    const stays = (item: unknown): boolean => !isShown(item) || nextKeys.has(selected.keyOfItem(item))
    const isNew = (item: unknown): boolean => !isShown(item) && !expected.values.has(selected.keyOfItem(item))
    selection.update(expected.all.filter(stays).concat(next.filter(isNew)))
  }

  /** A combobox writes its model into the field, so a change that comes back late would wipe out the letters after it. */
  function wholeModel (): unknown {
    const isTextBehind = kind === 'combobox' && showsLabel() && selection.isCatchingUp()
    return isTextBehind ? selection.expected.all[0] ?? null : model.value
  }

  function count (): number {
    const { counterValue } = settings
    if (typeof counterValue === 'function') return counterValue(selected.all.map(labels.optionOf))
    return counterValue ?? selected.all.length
  }

  // Only for objects, since any comparator makes the input compare every pair of values.
  const comparator = computed(() => {
    const hasObjects = [...selected.values.values()].some(isObject)
    return settings.valueComparator ?? (hasObjects ? isSameValue : undefined)
  })

  function noteEvent (event: Event): void {
    lastEvent = event
  }

  return {
    props () {
      const valueComparator = comparator.value
      if (!selected.isCut) return { valueComparator, modelValue: wholeModel(), counterValue: settings.counterValue }
      // The last two are props of the text field, which they reach as attributes.
      return { valueComparator, modelValue: selected.shown, counterValue: count, validationValue: model.value, dirty: true }
    },
    listeners: { 'onUpdate:modelValue': update, onClickCapture: noteEvent, onKeydownCapture: noteEvent },
  }
}
