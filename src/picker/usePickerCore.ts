import { computed, type Ref, shallowRef } from 'vue'
import { isEnabled, type Option } from './base/option.ts'
import type { OptionPager, PickerContext } from './base/pickerContext.ts'
import { type FieldText, useFieldText } from './field/useFieldText.ts'
import { type InputModels, useInputModels } from './field/useInputModels.ts'
import { type Notice, useNotice } from './field/useNotice.ts'
import { useControlledPager } from './options/useControlledPager.ts'
import { type OptionList, useOptionList } from './options/useOptionList.ts'
import { type Search, useSearch } from './options/useSearch.ts'
import { useSourcePager } from './options/useSourcePager.ts'
import { type Labels, useLabels } from './selection/useLabels.ts'
import { type Selection, usePickerSelection } from './selection/usePickerSelection.ts'
import { type SelectedItems, useSelectedItems } from './selection/useSelectedItems.ts'

export interface PickerCore<T> extends PickerContext<T> {
  search: Search
  selected: SelectedItems<T>
  labels: Labels<T>
  selection: Selection<T>
  field: FieldText
  inputModels: InputModels
  notice: Notice
  list: OptionList<T>
  /** The options: the source's, or without a source the parent's. */
  optionPager: () => OptionPager<T>
  /** While it is set, the menu lists its rows in place of the options. */
  reviewPager: Ref<OptionPager<T> | undefined>
  /** The one of those two that the menu lists. */
  pager: () => OptionPager<T>
  /** What a click on an option does. */
  pick: (option: Option<T>, selects?: boolean) => void
  /** Selects an option that was asked for when the field held `text`. Text that is newer stays. */
  pickLate: (option: Option<T>, text: string) => void
}

/** The context, and those parts of the core that a feature says it needs. */
export type CoreWith<T, Parts extends keyof PickerCore<T>> = PickerContext<T> & Pick<PickerCore<T>, Parts>

const NO_ROWS: readonly never[] = []

/** Searching, listing and selecting: what every picker does, and its features build on. */
export function usePickerCore<T> (context: PickerContext<T>): PickerCore<T> {
  const { settings, host, isLocked } = context
  const search = useSearch(context)
  const controlledPager = useControlledPager(context, search)
  const { pager: sourcePager, queryKey } = useSourcePager(context, search)
  const reviewPager = shallowRef<OptionPager<T>>()
  const optionPager = (): OptionPager<T> => settings.source ? sourcePager.value : controlledPager
  const pager = (): OptionPager<T> => reviewPager.value ?? optionPager()
  /** The rows that stay on show after a refresh are too old to take labels from. */
  const freshRows = computed(() => settings.source && !optionPager().loaded ? NO_ROWS : optionPager().rows)

  const notice = useNotice()
  const selected = useSelectedItems(context, context.model)
  const labels = useLabels(context, selected, () => freshRows.value)
  const selection = usePickerSelection(context, selected, labels, notice.clear)
  const field = useFieldText(context, { search, selected, labels, selection, notice })
  const inputModels = useInputModels(context, selection)
  const list = useOptionList(context, { search, selected, pager, queryKey, isReview: () => Boolean(reviewPager.value) })

  function pick (option: Option<T>, selects = !selected.has(option)): void {
    if (!isEnabled(option)) return
    if (!settings.multiple) {
      selection.abortPending()
      search.drop()
      return selection.choose(option)
    }
    if (selects) selection.add([option])
    else selection.remove([option])
    if (settings.clearOnSelect) field.clear()
  }

  function pickLate (option: Option<T>, text: string): void {
    if (isLocked()) return
    const isAsLeft = host.value?.isFocused && [text, ''].includes(search.text)
    if (settings.multiple || !isAsLeft) return selection.add([option])
    field.blockMenu()
    search.drop()
    selection.choose(option)
  }

  return {
    ...context,
    search, selected, labels, selection, field, inputModels, notice, list, optionPager, reviewPager, pager, pick, pickLate,
  }
}
