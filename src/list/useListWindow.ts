import { onBeforeUpdate, onMounted, onUpdated, watch } from 'vue'
import type { PaginatedList } from './usePaginatedList.ts'
import type { WindowElements } from '../window/scroller.ts'
import { useTopIndex } from '../window/useTopIndex.ts'
import { type RowWindow, useWindow } from '../window/useWindow.ts'
import { valueKey } from '../source/valueKey.ts'
import type { InfiniteListProps } from './types.ts'

export interface ListWindow extends RowWindow {
  /** Turns a row's index into its line on screen, and back. A chat shows the source's order upside down. */
  flip: (index: number) => number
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
  const window = useWindow({
    elements,
    count,
    isLoaded: index => index < count() || !list.hasMore.value,
    estimate: () => Number(props.itemHeight) || 72,
    height: () => props.height,
    drawsAll: () => !props.virtual,
  })
  onMounted(window.afterRender)
  onBeforeUpdate(window.beforeRender)
  onUpdated(window.afterRender)

  useTopIndex(window, {
    model: () => isUpward() ? undefined : props.topIndex,
    report: index => isUpward() || report(index),
    askedQuery: () => valueKey([props.search, props.sortBy, props.params]),
    shownQuery: () => list.queryKey.value,
  })

  const showNewest = (): unknown => isUpward() && count() && window.scrollToIndex(count() - 1, { align: 'end' })
  onMounted(showNewest)
  watch(list.items, (items, previous) => {
    const { start } = window.visible.value
    if (!previous.length || items[0] !== previous[0]) showNewest()
    else if (isUpward()) window.follow(start, start + items.length - previous.length)
  })

  return { ...window, flip: index => isUpward() ? count() - 1 - index : index }
}
