import { computed, mergeProps } from 'vue'
import { VDataTableServer } from 'vuetify/components/VDataTable'
import type { Selectable } from './selection/useTableSelection.ts'
import { useStable } from '../host/useStable.ts'
import { isFixedHeight } from '../window/scroller.ts'
import { indexesOf } from '../source/numbers.ts'
import type { Attributes } from './columns/cells.ts'
import type { TableContext } from './context.ts'

/** Stands for our selection inside Vuetify's table, which has no rows of its own to select. */
const TOKEN: Selectable = { value: 'vuetify-infinite:selection', selectable: true }
const NO_ROWS: never[] = []

/** The props of the `VDataTableServer` that draws the frame and the header. */
export function useHostProps (table: TableContext, attrs: Attributes): () => Attributes {
  const { props, selection, rows, window } = table

  // Through a select strategy, Vuetify's header box shows and drives our selection.
  const selectStrategy = {
    get showSelectAll () {
      return typeof props.selectStrategy === 'object' ? props.selectStrategy.showSelectAll : props.selectStrategy !== 'single'
    },
    allSelected: () => selection.allSelected.value ? [TOKEN] : [],
    select ({ items, value, selected }: { items: Selectable[], value: boolean, selected: Set<unknown> }) {
      selection.select(items, value)
      return selected
    },
    selectAll ({ value, selected }: { value: boolean, selected: Set<unknown> }) {
      selection.selectAll(value)
      return selected
    },
  }

  // An `item` slot may draw a `VDataTableRow`, which asks Vuetify's table whether it is selected.
  const modelValue = useStable(() => {
    if (!selection.someSelected.value) return []
    const drawn = table.slots.value.item ? indexesOf(window.slice.value).flatMap(index => rows.value.at(index) ?? []) : []
    return [TOKEN, ...drawn.map(table.columns.toSelectable).filter(item => selection.isSelected(item))].map(item => item.value)
  })

  const showsOldRows = computed(() => table.local.pending() && table.local.progress.value !== undefined)

  const fixed = {
    items: NO_ROWS,
    itemsLength: 0,
    selectStrategy,
    'onUpdate:modelValue': () => {},
    'onUpdate:sortBy': (sortBy: typeof props.sortBy) => table.sortBy.value = sortBy,
    'onUpdate:expanded': (values: unknown[]) => table.expanded.value = values,
  }

  return () => {
    const names = Object.keys(VDataTableServer.props as object).filter(name => name in props && !(name in fixed) && name !== 'valueComparator')
    return mergeProps(
      Object.fromEntries(names.map(name => [name, props[name as keyof typeof props]])),
      Object.fromEntries(Object.entries(attrs).filter(([name]) => !/:(row|groupHeader)$|^items-?length$/i.test(name))),
      fixed,
      {
        class: ['v-infinite-table', {
          'v-infinite-table--fill': !isFixedHeight(props.height),
          'v-data-table--loading': showsOldRows.value,
          'v-data-table--show-select': props.showSelect,
        }],
        headers: table.columns.headers.value,
        groupBy: props.source ? NO_ROWS : props.groupBy,
        loading: props.loading || table.isLoading.value,
        modelValue: modelValue.value,
        sortBy: table.sortBy.value,
        expanded: table.expanded.value,
      },
    )
  }
}
