import { computed, type ComputedRef, mergeProps } from 'vue'
import { VDataTableServer } from 'vuetify/components/VDataTable'
import { useStable } from '../../host/useStable.ts'
import { isFixedHeight } from '../../window/scroller.ts'
import type { SortItem, TableProps } from '../base/props.ts'
import type { Attributes, TableHeader } from '../base/types.ts'
import { columnsContext } from '../columns/useColumns.ts'
import { sizesContext } from '../columns/useColumnSizes.ts'
import { columnWindowContext } from '../columns/useColumnWindow.ts'
import { isAwaitingRows } from '../rows/rows.ts'
import { queryContext } from '../rows/useQuery.ts'
import { rowsContext } from '../rows/useRows.ts'
import { expansionContext } from '../selection/useExpansion.ts'
import { rebaseSort } from './rebaseSort.ts'
import { useHostSelection } from './useHostSelection.ts'

const NONE: never[] = []
/** The rows' listeners are ours to bind, and `items-length` is ignored. */
const NOT_FOR_HOST = /:(row|groupHeader)$|^items-?length$/i

/** The headers for Vuetify. A pinned column gets its true `width`, from which Vuetify works out where the next one sticks. */
function useHostHeaders (): ComputedRef<TableHeader[]> {
  const { arranged, tracks } = columnsContext.inject()
  const { isWide, isArranged, settledWidths } = sizesContext.inject()

  return useStable(() => {
    if (!isWide.value && !isArranged.value) return arranged.value
    let next = 0
    function withWidth (header: TableHeader): TableHeader {
      if (header.children) return { ...header, children: header.children.map(withWidth) }
      const place = next++
      if (!tracks.value[place].side) return header
      // Vuetify reports an error for a missing width, but not for an empty one.
      return { ...header, width: settledWidths.value[place] ?? (parseFloat(String(header.width)) || '') }
    }
    return arranged.value.map(withWidth)
  })
}

/** The props of the `VDataTableServer` that draws the frame and the header. It is given no rows. */
export function useHostProps (props: TableProps, attrs: Attributes): () => Attributes {
  const { isWide, isArranged } = sizesContext.inject()
  const { isCrowded } = columnWindowContext.inject()
  const headers = useHostHeaders()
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
      const { multiSort } = props
      const keepsOthers = next.length > 1 || (typeof multiSort === 'object' ? !multiSort.key : Boolean(multiSort))
      sortBy.value = rebaseSort(sortBy.value, next, sortBy.latest(), keepsOthers)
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
        'v-infinite-table--wide': isWide.value,
        'v-infinite-table--arranged': isArranged.value,
        'v-infinite-table--crowded': isCrowded.value,
      }],
      items: NONE,
      itemsLength: 0,
      headers: headers.value,
      groupBy: props.source ? NONE : props.groupBy,
      loading: props.loading || isAwaiting.value,
      sortBy: sortBy.value,
      expanded: expanded.value,
    },
  )
}
