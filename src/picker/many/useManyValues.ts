import type { Action } from '../base/pickerContext.ts'
import type { PickerCore } from '../usePicker.ts'
import { usePaste } from './usePaste.ts'
import { useReview } from './useReview.ts'
import { useSelectMatches } from './useSelectMatches.ts'

export interface ManyValues {
  actions: () => (Action | undefined)[]
  isWorking: () => boolean
  /** Opens the list of the selected values. */
  review: () => void
  onPaste: (event: ClipboardEvent) => void
}

/** The features of a `multiple` picker: the list of selected values, select all, and paste. */
export function useManyValues<T> (picker: PickerCore<T>): ManyValues {
  const { settings, notice } = picker
  const review = useReview(picker)
  const selectAll = useSelectMatches(picker)
  const hasReview = (): boolean => settings.multiple && settings.maxChips != null
  const hasSelectAll = (): boolean => settings.multiple && settings.selectAll && !review.isOpen()

  return {
    actions: () => [hasReview() ? review.action() : undefined, hasSelectAll() ? selectAll.action() : undefined],
    isWorking: () => notice.progress !== undefined || selectAll.isRunning(),
    review () {
      picker.host.value?.focus()
      review.open()
    },
    onPaste: usePaste(picker),
  }
}
