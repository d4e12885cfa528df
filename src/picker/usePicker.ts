import { computed, getCurrentScope } from 'vue'
import type { Action, PickerContext } from './base/pickerContext.ts'
import { usePaste } from './many/usePaste.ts'
import { useReview } from './many/useReview.ts'
import { useSelectMatches } from './many/useSelectMatches.ts'
import { type Creation, useCreate } from './useCreate.ts'
import { type PickerCore, usePickerCore } from './usePickerCore.ts'

export interface Picker<T> extends PickerCore<T> {
  creation: Creation
  /** The options above the rows. */
  actions: () => readonly Action[]
  /** Whether a page, a new row, a paste or a select-all is under way. */
  isWorking: () => boolean
  /** Opens the list of the selected values. */
  openReview: () => void
  onPaste: (event: ClipboardEvent) => void
  refresh: () => Promise<void>
  retry: () => Promise<void>
  loadMore: () => Promise<void>
}

/** The context, and those parts of the picker that its keyboard, menu or input say they need. */
export type PickerWith<T, Parts extends keyof Picker<T>> = PickerContext<T> & Pick<Picker<T>, Parts>

/** The core with its features: everything that a picker knows and does, apart from its keys and how it looks. */
export function usePicker<T> (context: PickerContext<T>): Picker<T> {
  const scope = getCurrentScope()
  const core = usePickerCore(context)
  const { settings, host, labels, notice, list, optionPager, reviewPager, pager } = core
  const creation = useCreate(core)
  const review = useReview(core)
  const selectAll = useSelectMatches(core)
  const onPaste = usePaste(core)
  const actions = computed(() => [creation.action, review.action(), selectAll.action()].filter(action => action !== undefined))

  async function loadMore (): Promise<void> {
    // The app may have kept the methods of a picker that is gone.
    if (scope?.active && list.status !== 'short') await pager().loadMore()
  }

  return {
    ...core,
    creation,
    actions: () => actions.value,
    isWorking: () => pager().loading || creation.running || selectAll.isRunning() || notice.progress !== undefined,
    openReview: review.open,
    onPaste,
    loadMore,
    async refresh () {
      labels.refresh()
      optionPager().reset()
      reviewPager.value?.reset()
      if (settings.source && host.value?.menu) await loadMore()
    },
    async retry () {
      labels.retry()
      if (pager().error) await loadMore()
    },
  }
}
