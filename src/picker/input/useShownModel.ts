import { computed } from 'vue'
import { isObject, keyOf } from '../base/option.ts'
import type { PickerWith } from '../usePicker.ts'
import { toItems } from '../selection/useSelectedItems.ts'

type Parts<T> = PickerWith<T, 'selected' | 'labels' | 'selection'>

export interface ShownModel {
  /** The props that tell the wrapped input of the model. */
  props: () => Record<string, unknown>
  listeners: Record<string, unknown>
}

/** Vuetify compares objects by their own keys, so to it all URLs are one value, as are instances with private fields. */
const isSameValue = (a: unknown, b: unknown): boolean => keyOf(a) === keyOf(b)

/**
 * The wrapped input does work for every value in its model at each render, so it is given only those that it shows.
 * Its changes are applied to the whole model, and its rules and counter are told of the whole model.
 */
export function useShownModel<T> ({ kind, settings, model, emit, selected, labels, selection }: Parts<T>): ShownModel {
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
    if (isCleared || !selected.isCut) return selection.update(value)

    const isNew = (item: unknown): boolean => !selected.values.has(selected.keyOfItem(item))
    const shownKeys = new Set(selected.shown.map(selected.keyOfItem))
    const kept = next.filter(item => shownKeys.has(selected.keyOfItem(item)))
    selection.update(kept.concat(hidden, next.filter(isNew)))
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
      if (!selected.isCut) return { valueComparator, modelValue: model.value, counterValue: settings.counterValue }
      // The last two are props of the text field, which they reach as attributes.
      return { valueComparator, modelValue: selected.shown, counterValue: count, validationValue: model.value, dirty: true }
    },
    listeners: { 'onUpdate:modelValue': update, onClickCapture: noteEvent, onKeydownCapture: noteEvent },
  }
}
