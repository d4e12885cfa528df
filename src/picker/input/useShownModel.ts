import type { PickerWith } from '../usePicker.ts'
import { toItems } from '../selection/useSelectedItems.ts'

type Parts<T> = PickerWith<T, 'selected' | 'labels' | 'selection'>

export interface ShownModel {
  /** The props that tell the wrapped input of the model. */
  props: () => Record<string, unknown>
  listeners: Record<string, unknown>
}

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

  function noteEvent (event: Event): void {
    lastEvent = event
  }

  return {
    props () {
      if (!selected.isCut) return { modelValue: model.value, counterValue: settings.counterValue }
      // The last two are props of the text field, which they reach as attributes.
      return { modelValue: selected.shown, counterValue: count, validationValue: model.value, dirty: true }
    },
    listeners: { 'onUpdate:modelValue': update, onClickCapture: noteEvent, onKeydownCapture: noteEvent },
  }
}
