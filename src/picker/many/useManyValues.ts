import type { Action } from '../pickerContext.ts'
import type { PickerCore } from '../usePicker.ts'
import { useOnDemand } from './useOnDemand.ts'

export interface ManyValues {
  actions: () => (Action | undefined)[]
  /** An action is about to appear above the rows, so keys cannot count on their places yet. */
  isLoading: () => boolean
  isWorking: () => boolean
  /** Opens the list of the selected values. */
  review: () => void
  onPaste: (event: ClipboardEvent) => void
}

/** Text with a line break or a tab between two of its characters. One cell with a line break after it is a search. */
const isList = (text: string): boolean => /[\t\n\r]/.test(text.trim())

/** The features of a `multiple` picker that load on demand: the list of selected values, select all, and paste. */
export function useManyValues<T> (picker: PickerCore<T>): ManyValues {
  const { kind, settings, t, selection, notice } = picker
  const hasReview = (): boolean => settings.multiple && settings.maxChips != null
  const hasSelectAll = (): boolean => settings.multiple && settings.selectAll
  const takesLists = (): boolean => kind === 'autocomplete' && settings.multiple && Boolean(settings.source)
  const mayPaste = (): boolean => takesLists() && Boolean(picker.host.value?.isFocused)

  const review = useOnDemand(picker, hasReview, async () => (await import('./useReview.ts')).useReview<T>)
  const selectAll = useOnDemand(picker, hasSelectAll, async () => (await import('./useSelectMatches.ts')).useSelectMatches<T>)
  const paste = useOnDemand(picker, mayPaste, async () => (await import('./usePaste.ts')).usePaste<T>)

  async function takeList (text: string): Promise<void> {
    const claim = selection.claim()
    const feature = await paste.load()
    if (feature) feature.take(text, claim)
    else notice.add(t('notLookedUp', text))
  }

  return {
    actions: () => [
      hasReview() ? review.feature.value?.action() : undefined,
      hasSelectAll() && !review.feature.value?.isOpen() ? selectAll.feature.value?.action() : undefined,
    ],
    isLoading: () => review.isLoading.value || selectAll.isLoading.value,
    isWorking: () => Boolean(notice.progress || selectAll.feature.value?.isRunning()),
    async review () {
      picker.host.value?.focus()
      const feature = await review.load()
      if (feature) feature.open()
      else notice.add(t('loadFailed'))
    },
    onPaste (event) {
      const text = event.clipboardData?.getData('text/plain') ?? ''
      const isOurs = takesLists() && isList(text)
      if (!isOurs || picker.isLocked()) return
      event.preventDefault()
      void takeList(text)
    },
  }
}
