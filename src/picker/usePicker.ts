import { computed, reactive } from 'vue'
import type { Option } from './option.ts'
import type { Feed, PickerContext } from './pickerContext.ts'
import { useControlledFeed } from './useControlledFeed.ts'
import { type Creation, useCreate } from './useCreate.ts'
import { type Search, useSearch } from './useSearch.ts'
import { type Selection, useSelection } from './usePickerSelection.ts'
import { useSourceFeed } from './useSourceFeed.ts'

/** What the menu says under its rows. `more` is a list that goes on but is not loading. */
export type Status = 'short' | 'error' | 'stalled' | 'loading' | 'more' | 'empty' | 'end'

export interface Picker<T> extends PickerContext<T> {
  search: Search
  selection: Selection<T>
  creation: Creation
  feed: () => Feed<T>
  list: {
    /** The rows on show. */
    readonly rows: readonly T[]
    /** They belong to what is typed, not to an earlier search. */
    readonly current: boolean
    readonly status: Status
    /** Changes when another list takes the place of this one. */
    readonly key: string
  }
  pick: (option: Option<T>, selected?: boolean | null) => void
  refresh: () => Promise<void>
  retry: () => Promise<void>
  loadMore: () => Promise<void>
}

/** Everything that a picker knows and does, apart from how it looks. `placeholder` labels a value that is being looked up. */
export function usePicker<T> (context: PickerContext<T>, placeholder: () => string): Picker<T> {
  const { settings, host, toOption } = context
  const search = useSearch(context)
  const { pager, queryKey } = useSourceFeed(context, search)
  const controlled = useControlledFeed(context, search)
  const feed = () => settings.source ? pager.value : controlled

  // While the user types, the last rows stay until there is a request to wait for.
  const rows = computed<readonly T[]>((before = []) => {
    if (search.tooShort) return []
    return search.ready || feed().loaded ? feed().rows : before
  })
  const selection = useSelection(context, () => feed().rows, placeholder)

  const list = reactive({
    rows: computed(() => settings.hideSelected ? rows.value.filter(row => !selection.isSelected(row)) : rows.value),
    current: computed(() => feed().loaded && !search.tooShort),
    status: computed((): Status => {
      const { error, stalled, loading, hasMore } = feed()
      if (search.tooShort) return 'short'
      if (error) return 'error'
      if (stalled) return 'stalled'
      if (loading || (search.typing && !list.current && !list.rows.length)) return 'loading'
      if (hasMore) return 'more'
      return list.rows.length > 0 ? 'end' : 'empty'
    }),
    key: computed(() => queryKey.value + (rows.value.length ? toOption(rows.value[0]).key : '')),
  }) as Picker<T>['list']

  function pick (option: Option<T>, selected: boolean | null = null): void {
    selection.remember(option)
    if (!settings.multiple) search.drop()
    host.value!.select(option, selected)
  }

  const creation = useCreate(context, () => list.current ? search.text : '', () => rows.value, row => {
    pick(toOption(row), true)
    if (settings.multiple) host.value!.search = ''
    pager.value.reset()
  })

  async function loadMore (): Promise<void> {
    if (!search.tooShort) await feed().loadMore()
  }

  return {
    ...context,
    search,
    selection,
    creation,
    feed,
    list,
    pick,
    loadMore,
    async refresh () {
      selection.retry()
      feed().reset()
      if (settings.source && host.value?.menu) await loadMore()
    },
    async retry () {
      selection.retry()
      if (feed().error) await loadMore()
    },
  }
}
