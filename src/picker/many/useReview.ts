import { computed, onScopeDispose, reactive, shallowRef, watch } from 'vue'
import { SelectedRow } from '../base/option.ts'
import type { Action, OptionPager } from '../base/pickerContext.ts'
import type { CoreWith } from '../usePickerCore.ts'

type Parts<T> = CoreWith<T, 'search' | 'selected' | 'labels' | 'selection' | 'field' | 'inputModels' | 'reviewPager'>

export interface Review {
  action: () => Action | undefined
  open: () => void
}

/** Lists the selected values in the menu, a page of labels at a time. One that is unticked stays, to be ticked again. */
export function useReview<T> (picker: Parts<T>): Review {
  const { settings, host, t, search, selected, labels, selection, field } = picker
  /** The items that were selected when the list was opened. Undefined while it is closed. */
  const listed = shallowRef<readonly unknown[]>()
  const count = shallowRef(0)
  const error = shallowRef<Error>()
  const request = shallowRef<AbortController>()
  const total = (): number => listed.value?.length ?? 0

  /** A page whose labels cannot be had is listed all the same, so that its values can be unticked. */
  async function loadUpTo (end: number): Promise<void> {
    const controller = new AbortController()
    request.value?.abort()
    request.value = controller
    error.value = undefined
    const failure = await labels.lookUp(listed.value?.slice(0, end) ?? [], controller.signal)
    if (controller.signal.aborted) return
    request.value = undefined
    error.value = failure
    count.value = Math.min(end, total())
  }

  const pageSize = (): number => Math.max(1, Number(settings.pageSize) || 1)

  const pager: OptionPager<T> = reactive({
    rows: computed(() => (listed.value ?? []).slice(0, count.value).map(item => new SelectedRow(labels.optionOf(item)) as T)),
    total: computed(total),
    error,
    loaded: computed(() => count.value > 0),
    loading: computed(() => request.value !== undefined),
    hasMore: computed(() => count.value < total()),
    wantsMore: computed(() => pager.hasMore && !pager.loading && !pager.error),
    stalled: false,
    async loadMore () {
      if (!pager.loading) await loadUpTo(error.value ? count.value : count.value + pageSize())
    },
    reset: () => void loadUpTo(Math.max(count.value, pageSize())),
  }) as OptionPager<T>

  function close (): void {
    request.value?.abort()
    listed.value = undefined
    picker.reviewPager.value = undefined
  }

  function open (): void {
    if (!host.value || picker.isLocked()) return
    field.clear()
    host.value.menu = true
    listed.value = selected.all
    count.value = 0
    pager.reset()
    picker.reviewPager.value = pager
    selection.signal().addEventListener('abort', close)
  }

  watch([picker.inputModels.isMenuWanted, () => search.text], ([isMenuOpen, text]) => {
    if (!isMenuOpen || text) close()
  })
  onScopeDispose(close)

  return {
    open,
    action () {
      if (!settings.multiple || settings.maxChips == null) return undefined
      if (listed.value) return { name: 'review', title: t('showOptions'), icon: '$close', run: close }
      const { length } = selected.all
      return { name: 'review', title: t('showSelected', length), isDisabled: length === 0, run: open }
    },
  }
}
