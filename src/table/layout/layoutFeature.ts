import { h } from 'vue'
import { isBuiltIn } from '../columns/headers.ts'
import { type Additions, defineFeature, type TableCore } from '../core/feature.ts'
import { arrange } from './arrange.ts'
import HiddenSorts from './HiddenSorts.vue'
import ColumnButton from './menu/ColumnButton.vue'
import ColumnMenus from './menu/ColumnMenus.vue'
import ColumnMoving from './move/ColumnMoving.vue'
import ColumnGrip from './resize/ColumnGrip.vue'
import type { LayoutProps } from './types.ts'
import { useLayout } from './useLayout.ts'
import { useStoredView } from './useStoredView.ts'

function useLayoutControls ({ props, modelOf, markup: { slots }, query: { sorts } }: TableCore<LayoutProps>): Additions {
  const { current } = useLayout(modelOf('columnLayout'))
  const hasControls = (): boolean => Boolean(props.resizable || props.reorderable || props.showColumnMenu)
  const hasHiddenSort = (): boolean => sorts.value.some(({ key }) => current.value.hidden?.includes(key))

  return {
    columnPlan () {
      const isInUse = hasControls() || Object.keys(current.value).length > 0
      return isInUse ? { arrange: headers => arrange(headers, current.value), widths: current.value.widths } : undefined
    },
    headerControls: [{
      isFor: ({ key }) => Boolean(props.showColumnMenu) && !isBuiltIn(key),
      render: column => h('span', { class: 'v-infinite-column-button' }, h(ColumnButton, { column })),
    }, {
      isFor: ({ key }) => Boolean(props.resizable) && !isBuiltIn(key) && !slots.value.colgroup,
      render: column => h(ColumnGrip, { column }),
    }],
    headerAttributes: ({ key }) => props.reorderable && !isBuiltIn(key ?? '') ? { tabindex: 0 } : {},
    parts: {
      buttons: () => props.showColumnMenu && h(ColumnMenus, { settings: props }),
      chips: () => hasHiddenSort() && h(HiddenSorts),
      aboveRows: () => props.reorderable && h(ColumnMoving),
    },
  }
}

/** Columns that users resize, move, hide and pin, and the view that `storage-key` keeps. */
export const layoutFeature = /* @__PURE__ */ defineFeature('layoutFeature', {
  props: { resizable: Boolean, reorderable: Boolean, showColumnMenu: Boolean, columnLayout: Object, storageKey: String },
  events: ['update:columnLayout'],
  prepare: useStoredView,
  setup: useLayoutControls,
})
