import { onBeforeUpdate, onMounted, onUpdated, watch } from 'vue'
import type { PaginatedList } from './usePaginatedList.ts'
import type { WindowElements } from '../window/elements.ts'
import { useFocusedRow } from '../window/useFocusedRow.ts'
import { useTopIndex } from '../window/useTopIndex.ts'
import { type RowWindow, useWindow } from '../window/useWindow.ts'
import { valueKey } from '../source/valueKey.ts'
import type { InfiniteListProps } from './types.ts'

export interface ListWindow extends RowWindow {
  /** Turns a row's index into its line on screen, and back. A chat shows the source's order upside down. */
  flip: (index: number) => number
  /** To be called when the focus moves. The row that holds it stays drawn. */
  trackFocus: () => void
}

/** The table's geometry under a list: it keeps the place as pages are added, and with `virtual` draws only a slice. */
export function useListWindow (
  props: InfiniteListProps<unknown>,
  list: PaginatedList<unknown>,
  elements: () => WindowElements | undefined,
  report: (index: number) => void,
): ListWindow {
  const count = (): number => list.items.value.length
  const isUpward = (): boolean => props.side === 'start'
  const focused = useFocusedRow(elements)
  const window = useWindow({
    elements,
    count,
    isLoaded: index => index < count() || !list.hasMore.value,
    estimate: () => Number(props.itemHeight) || 72,
    height: () => props.height,
    drawsAll: () => !props.virtual,
    kept: () => focused.index.value,
  })
  onMounted(window.afterRender)
  onBeforeUpdate(window.beforeRender)
  onUpdated(window.afterRender)
  onUpdated(focused.look)

  useTopIndex(window, {
    model: () => isUpward() ? undefined : props.topIndex,
    report (index) {
      if (!isUpward()) report(index)
    },
    askedQuery: () => valueKey([props.search, props.sortBy, props.filters, props.params]),
    shownQuery: () => list.queryKey.value,
  })

  function showNewest (): void {
    if (isUpward() && count() > 0) window.scrollToIndex(count() - 1, { align: 'end' })
  }
  onMounted(showNewest)
  watch(list.items, (items, previous) => {
    const isOtherList = previous.length === 0 || items[0] !== previous[0]
    if (isOtherList) {
      focused.index.value = undefined
      showNewest()
    } else if (isUpward()) {
      const added = items.length - previous.length
      const { start } = window.visible.value
      if (focused.index.value !== undefined) focused.index.value += added
      window.follow(start, start + added)
    }
  })

  return { ...window, trackFocus: focused.look, flip: index => isUpward() ? count() - 1 - index : index }
}
