import { computed, getCurrentInstance, reactive, shallowRef, watch } from 'vue'
import { toError } from '../../source/errors.ts'
import type { OptionPager, PickerContext } from '../base/pickerContext.ts'
import type { Search } from './useSearch.ts'

/** After this many pages in a row that add nothing, the next one waits for the user. */
const MAX_EMPTY_PAGES = 10

/** Controlled mode: the parent owns the rows, and is asked for more through events. */
export function useControlledPager<T> ({ settings, host, emit, toOption }: PickerContext<T>, search: Search): OptionPager<T> {
  /** The search that the parent was last told of. */
  const emittedSearch = shallowRef('')
  /** What the parent was asked for and has not answered, by ending `loading` or by changing `items` or `error`. */
  const awaited = shallowRef<'search' | 'page'>()
  /** Pages asked for since the list last changed its length. */
  const emptyPages = shallowRef(0)

  const rows = computed(() => {
    const keys = new Set<string>()
    return (settings.items ?? []).filter(row => {
      const { key } = toOption(row)
      if (key === undefined) return true
      const isNew = !keys.has(key)
      keys.add(key)
      return isNew
    })
  })
  const instance = getCurrentInstance()
  const hasSearchListener = () => ['onUpdate:searchInput', 'onUpdate:search-input'].some(listener => instance?.vnode.props?.[listener])
  // `true` is Vuetify's flag for an invalid field, and says nothing about the list.
  const failure = computed(() => settings.error && settings.error !== true ? toError(settings.error) : undefined)
  const isWaiting = () => Boolean(settings.loading || awaited.value)
  const error = computed(() => isWaiting() ? undefined : failure.value)
  const isIdle = () => settings.hasMore && !isWaiting() && !error.value

  const pager: OptionPager<T> = reactive({
    rows,
    error,
    total: computed(() => settings.hasMore ? undefined : rows.value.length),
    loaded: computed(() => emittedSearch.value === search.query && awaited.value !== 'search'),
    loading: computed(() => Boolean(settings.loading)),
    hasMore: computed(() => settings.hasMore),
    wantsMore: computed(() => isIdle() && !pager.stalled),
    stalled: computed(() => isIdle() && emptyPages.value >= MAX_EMPTY_PAGES),

    loadMore () {
      const hasPageToAsk = settings.hasMore || error.value
      if (!hasPageToAsk || settings.loading) return
      if (emptyPages.value >= MAX_EMPTY_PAGES) emptyPages.value = 0
      emptyPages.value++
      awaited.value ??= 'page'
      emit('intersect')
    },
    reset () {
      emptyPages.value = 0
      if (hasSearchListener()) awaited.value = 'search'
      emit('update:searchInput', emittedSearch.value)
    },
  }) as OptionPager<T>

  watch(() => search.ready ? search.query : emittedSearch.value, query => {
    emittedSearch.value = query
    pager.reset()
  })
  watch([rows, () => settings.loading, () => settings.hasMore], ([now], [before]) => {
    if (now.length !== before.length) emptyPages.value = 0
    if (!settings.loading) awaited.value = undefined
  })
  watch(failure, error => {
    if (error) awaited.value = undefined
  })
  // A parent that let a request pass is asked again the next time.
  watch(() => host.value?.menu, isOpen => {
    if (!isOpen && awaited.value === 'page') awaited.value = undefined
  })

  return pager
}
