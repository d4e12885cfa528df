import { defineAsyncComponent, h, type VNodeChild, watch } from 'vue'
import { toError } from '../../source/errors.ts'
import type { TableParts } from '../addOns/types.ts'
import type { HeaderControl } from '../frame/useHeaderContent.ts'
import FilterButton from './FilterButton.vue'
import type { Filters } from './useFilters.ts'

export interface FilterParts {
  headerButton: HeaderControl
  /** The chips, the menu and an error: what stands between the app's `top` slot and the header. */
  renderAboveRows: () => VNodeChild
}

/** What filters add to the table's frame. */
export function useFilterParts ({ settings, onError }: TableParts, { columns, opening, error }: Filters): FilterParts {
  // Only a table with `show-filters` renders this, and so loads it.
  const FilterControls = defineAsyncComponent({
    loader: () => import('./FilterControls.vue'),
    onError (thrown, retry) {
      opening.value = undefined
      onError(toError(thrown))
      // The network may be back by the next press of a button.
      retryLoading = retry
    },
  })
  let retryLoading: (() => void) | undefined
  watch(opening, isAsked => {
    if (!isAsked) return
    retryLoading?.()
    retryLoading = undefined
  })

  return {
    headerButton: {
      isFor: ({ key }) => columns.value.has(key),
      render: ({ key, title }) => h(FilterButton, { columnKey: key, title: title || key }),
    },
    renderAboveRows: () => [
      settings.showFilters && h(FilterControls, { settings }),
      error.value && h('div', { class: 'v-infinite-failure v-infinite-filter-error', role: 'alert' }, error.value.message),
    ],
  }
}
