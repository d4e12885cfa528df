import { computed, shallowRef } from 'vue'
import { type ManyValues, useManyValues } from './many/useManyValues.ts'
import { isEnabled, type Option } from './base/option.ts'
import type { Action, Feed, PickerContext } from './base/pickerContext.ts'
import { type Entries, useEntries } from './selection/useSelectedItems.ts'
import { type Labels, useLabels } from './selection/useLabels.ts'
import { type Selection, usePickerSelection } from './selection/usePickerSelection.ts'
import { type Creation, useCreate } from './useCreate.ts'
import { type FieldText, useFieldText } from './field/useFieldText.ts'
import { type Notice, useNotice } from './field/useNotice.ts'
import { useControlledFeed } from './options/useControlledPager.ts'
import { useSourceFeed } from './options/useSourcePager.ts'
import { type OptionList, useOptionList } from './options/useOptionList.ts'
import { type Search, useSearch } from './options/useSearch.ts'

/** What the optional features build on. */
export interface PickerCore<T> extends PickerContext<T> {
  search: Search
  entries: Entries<T>
  labels: Labels<T>
  selection: Selection<T>
  field: FieldText
  notice: Notice
  list: OptionList<T>
  feed: () => Feed<T>
  /** Lists these rows in place of the options, or the options again. */
  showReview: (review: Feed<T> | undefined) => void
  /** What a click on an option does. */
  pick: (option: Option<T>, selected?: boolean) => void
  /** Selects an option that was asked for when the field held `text`. Text that is newer stays. */
  pickLate: (option: Option<T>, text: string) => void
}

export interface Picker<T> extends PickerCore<T> {
  creation: Creation
  many: ManyValues
  /** The options above the rows. */
  actions: () => readonly Action[]
  refresh: () => Promise<void>
  retry: () => Promise<void>
  loadMore: () => Promise<void>
}

const NO_ROWS: readonly never[] = []

/** Everything that a picker knows and does, apart from how it looks. */
export function usePicker<T> (context: PickerContext<T>): Picker<T> {
  const { settings, host, isLocked } = context
  const search = useSearch(context)
  const controlled = useControlledFeed(context, search)
  const ofSource = useSourceFeed(context, search)
  const options = (): Feed<T> => settings.source ? ofSource.pager.value : controlled
  const queryKey = (): string => ofSource.queryKey.value
  const review = shallowRef<Feed<T>>()
  const feed = (): Feed<T> => review.value ?? options()
  /** The rows that stay on show after a refresh are too old to take labels from. */
  const freshRows = computed(() => settings.source && !options().loaded ? NO_ROWS : options().rows)

  const notice = useNotice()
  const entries = useEntries(context)
  const labels = useLabels(context, entries, () => freshRows.value)
  const selection = usePickerSelection(context, entries, labels, notice.clear)
  const field = useFieldText(context, { search, entries, labels, selection, notice })
  const list = useOptionList(context, { search, entries, feed, queryKey, isReview: () => Boolean(review.value) })

  function pick (option: Option<T>, selected = !entries.isSelected(option)): void {
    if (!isEnabled(option)) return
    if (!settings.multiple) {
      selection.supersede()
      search.drop()
      return selection.choose(option)
    }
    if (selected) selection.add([option])
    else selection.remove([option])
    if (settings.clearOnSelect) field.clear()
  }

  function pickLate (option: Option<T>, text: string): void {
    if (isLocked()) return
    const isAsLeft = host.value?.isFocused && [text, ''].includes(search.text)
    if (settings.multiple || !isAsLeft) return selection.add([option])
    field.holdMenu()
    search.drop()
    selection.choose(option)
  }

  function showReview (rows: Feed<T> | undefined): void {
    review.value = rows
  }

  const core = { ...context, search, entries, labels, selection, field, notice, list, feed, showReview, pick, pickLate }
  const creation = useCreate(core, () => {
    if (settings.source) options().reset()
  })
  const many = useManyValues(core)
  const actions = computed(() => [creation.action, ...many.actions()].filter(action => action !== undefined))

  async function loadMore (): Promise<void> {
    if (list.status !== 'short') await feed().loadMore()
  }

  return {
    ...core,
    creation,
    many,
    actions: () => actions.value,
    loadMore,
    async refresh () {
      labels.refresh()
      options().reset()
      review.value?.reset()
      if (settings.source && host.value?.menu) await loadMore()
    },
    async retry () {
      labels.retry()
      if (feed().error) await loadMore()
    },
  }
}
