import { h } from 'vue'
import { type Additions, defineFeature, type TableCore } from '../core/feature.ts'
import FilterButton from './FilterButton.vue'
import FilterControls from './FilterControls.vue'
import type { FilterProps } from './types.ts'
import { useFilters } from './useFilters.ts'

function useFilterControls (core: TableCore<FilterProps>): Additions {
  const { columns } = useFilters(core)
  return {
    headerControls: [{
      isFor: ({ key }) => columns.value.has(key),
      render: ({ key, title }) => h(FilterButton, { columnKey: key, title: title || key }),
    }],
    parts: { chips: () => core.props.showFilters && h(FilterControls, { settings: core.props }) },
  }
}

/** `show-filters`: a button in each header, its menu, and chips. A table applies `filters` without it. */
export const filtersFeature = /* @__PURE__ */ defineFeature('filtersFeature', {
  props: { showFilters: Boolean },
  setup: useFilterControls,
})
