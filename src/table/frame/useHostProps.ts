import { computed, mergeProps } from 'vue'
import { VDataTableServer } from 'vuetify/components/VDataTable'
import { isFixedHeight } from '../../window/scroller.ts'
import { addOnsContext } from '../addOns/useAddOns.ts'
import { expansionContext } from '../selection/useExpansion.ts'
import { columnsContext } from '../columns/useColumns.ts'
import type { SortItem, TableProps } from '../base/props.ts'
import { isAwaitingRows } from '../rows/rows.ts'
import { queryContext } from '../rows/useQuery.ts'
import { rowsContext } from '../rows/useRows.ts'
import type { Attributes } from '../base/types.ts'
import { useHostSelection } from './useHostSelection.ts'

const NONE: never[] = []
/** The rows' listeners are ours to bind, and `items-length` is ignored. */
const NOT_FOR_HOST = /:(row|groupHeader)$|^items-?length$/i

/** The props of the `VDataTableServer` that draws the frame and the header. It is given no rows. */
export function useHostProps (props: TableProps, attrs: Attributes): () => Attributes {
  const { current: addOns, isAwaited } = addOnsContext.inject()
  const { arranged } = columnsContext.inject()
  const { sortBy } = queryContext.inject()
  const { expanded } = expansionContext.inject()
  const rows = rowsContext.inject()
  const selectionProps = useHostSelection(props)

  const hostNames = Object.keys(VDataTableServer.props as object) as (keyof TableProps)[]
  // The app's comparator would be handed our token for the selection.
  const sharedNames = hostNames.filter(name => name in props && name !== 'valueComparator')
  const isAwaiting = computed(() => isAwaitingRows(rows))
  const showsOldRows = computed(() => rows.pending() && rows.progress() !== undefined)
  const listeners = {
    'onUpdate:sortBy' (next: SortItem[]) {
      sortBy.value = next
    },
    'onUpdate:expanded' (values: unknown[]) {
      expanded.value = values
    },
  }

  return () => mergeProps(
    Object.fromEntries(sharedNames.map(name => [name, props[name]])),
    Object.fromEntries(Object.entries(attrs).filter(([name]) => !NOT_FOR_HOST.test(name))),
    listeners,
    selectionProps(),
    {
      class: ['v-infinite-table', {
        'v-infinite-table--fill': !isFixedHeight(props.height),
        'v-data-table--loading': showsOldRows.value,
        'v-data-table--show-select': props.showSelect,
      }, addOns.value?.classes()],
      items: NONE,
      itemsLength: 0,
      headers: isAwaited.value ? NONE : (addOns.value?.hostHeaders ?? arranged).value,
      groupBy: props.source || isAwaited.value ? NONE : props.groupBy,
      loading: props.loading || isAwaiting.value,
      sortBy: sortBy.value,
      expanded: expanded.value,
    },
  )
}
