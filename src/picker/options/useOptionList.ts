import { computed, reactive, type Ref } from 'vue'
import type { OptionPager, PickerContext } from '../base/pickerContext.ts'
import type { SelectedItems } from '../selection/useSelectedItems.ts'
import type { Search } from './useSearch.ts'

/** What the menu says under its rows. `more` is a list that goes on but is not loading. */
export type Status = 'short' | 'error' | 'stalled' | 'loading' | 'more' | 'empty' | 'end'

export interface OptionList<T> {
  /** The rows on show. */
  readonly rows: readonly T[]
  /** They belong to the search's query, not to an earlier one. */
  readonly answered: boolean
  /** They also belong to what is in the field: no key is waiting for an earlier text. */
  readonly current: boolean
  /** More rows may be asked for. */
  readonly mayLoad: boolean
  readonly status: Status
  /** Changes when another list takes the place of this one. */
  readonly key: string
}

interface Parts<T> {
  search: Search
  selected: SelectedItems<T>
  pager: () => OptionPager<T>
  queryKey: Readonly<Ref<string>>
  /** The pager holds the selected values, so the search and `hide-selected` do not apply. */
  isReview: () => boolean
}

/** What the menu lists. */
export function useOptionList<T> ({ settings, toOption }: PickerContext<T>, parts: Parts<T>): OptionList<T> {
  const { search, selected, pager, queryKey, isReview } = parts
  const isTooShort = (): boolean => search.tooShort && !isReview()

  // While the user types, the last rows stay until there is a request to wait for.
  const listed = computed<readonly T[]>((before = []) => {
    if (isTooShort()) return []
    return list.mayLoad || pager().loaded ? pager().rows : before
  })

  function readRows (): readonly T[] {
    if (!settings.hideSelected || isReview()) return listed.value
    return listed.value.filter(row => !selected.has(toOption(row)))
  }

  function readStatus (): Status {
    const { error, stalled, loading, hasMore } = pager()
    const isAboutToLoad = search.typing && !list.answered
    if (isTooShort()) return 'short'
    if (error) return 'error'
    if (stalled) return 'stalled'
    if (loading || (isAboutToLoad && list.rows.length === 0)) return 'loading'
    if (hasMore) return 'more'
    return list.rows.length > 0 ? 'end' : 'empty'
  }

  function readKey (): string {
    const firstKey = listed.value.length > 0 ? toOption(listed.value[0]).key : ''
    return isReview() ? 'review' : queryKey.value + firstKey
  }

  const list: OptionList<T> = reactive({
    rows: computed(readRows),
    answered: computed(() => pager().loaded && !isTooShort()),
    current: computed(() => list.answered && search.awaited === undefined),
    mayLoad: computed(() => search.ready || isReview()),
    status: computed(readStatus),
    key: computed(readKey),
  }) as OptionList<T>
  return list
}
