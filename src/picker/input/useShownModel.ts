import type { Picker } from '../usePicker.ts'
import { toEntries } from '../selection/useSelectedItems.ts'

export interface ShownModel {
  /** The props that tell the wrapped input of the model. */
  props: () => Record<string, unknown>
  listeners: Record<string, unknown>
}

/**
 * The wrapped input does work for every value in its model at each render, so it is given only those that it shows.
 * Its changes are applied to the whole model, and its rules and counter are told of the whole model.
 */
export function useShownModel<T> ({ kind, settings, model, emit, entries, labels, selection }: Picker<T>): ShownModel {
  let lastEvent: Event | undefined

  /** The input empties its model both to remove its only chip and to clear the field. Only the cause tells them apart. */
  function isRemovingChip (): boolean {
    if (!lastEvent?.currentTarget) return false
    const clearsSelect = kind === 'select' && (lastEvent as KeyboardEvent).key === 'Backspace'
    return !clearsSelect && (lastEvent.target as Element).closest('.v-field__input') !== null
  }

  function update (value: unknown): void {
    const next = toEntries(value)
    const hidden = entries.all.slice(entries.shown.length)
    const isCleared = settings.multiple && next.length === 0 && !isRemovingChip()
    if (isCleared) {
      selection.supersede()
      for (const entry of hidden) emit('item:removed', labels.optionOf(entry))
    }
    if (isCleared || !entries.isCut) return selection.update(value)

    const isNew = (entry: unknown): boolean => !entries.values.has(entries.keyOfEntry(entry))
    const shownKeys = new Set(entries.shown.map(entries.keyOfEntry))
    const kept = next.filter(entry => shownKeys.has(entries.keyOfEntry(entry)))
    selection.update(kept.concat(hidden, next.filter(isNew)))
  }

  function count (): number {
    const { counterValue } = settings
    if (typeof counterValue === 'function') return counterValue(entries.all.map(labels.optionOf))
    return counterValue ?? entries.all.length
  }

  function noteEvent (event: Event): void {
    lastEvent = event
  }

  return {
    props () {
      if (!entries.isCut) return { modelValue: model.value, counterValue: settings.counterValue }
      // The last two are props of the text field, which they reach as attributes.
      return { modelValue: entries.shown, counterValue: count, validationValue: model.value, dirty: true }
    },
    listeners: { 'onUpdate:modelValue': update, onClickCapture: noteEvent, onKeydownCapture: noteEvent },
  }
}
