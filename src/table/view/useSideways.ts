import { watch, watchPostEffect } from 'vue'
import { useListeners } from '../../host/useListeners.ts'
import type { Markup } from '../base/useMarkup.ts'
import type { Track } from '../columns/headers.ts'
import type { Columns } from '../columns/useColumns.ts'
import type { ColumnSizes } from '../columns/useColumnSizes.ts'
import type { ColumnWindow } from '../columns/useColumnWindow.ts'
import { placeOf } from '../columns/useShownColumns.ts'
import type { TableWindow } from './useTableWindow.ts'

export interface SidewaysOptions {
  markup: Markup
  columns: Columns
  sizes: ColumnSizes
  columnWindow: ColumnWindow
  window: TableWindow
}

/** Ties the window of columns to the page: it follows the scroller and the focus, and tells screen readers of all columns. */
export function useSideways (options: SidewaysOptions): void {
  const { markup: { slots }, columns: { tracks }, sizes: { isWide, isArranged }, columnWindow, window: { elements } } = options

  function followFocus (event: Event): void {
    const scroller = event.currentTarget as HTMLElement
    const path = event.composedPath() as HTMLElement[]
    // From the scroller inwards: the table, a section, a row and a cell.
    const [section, , cell] = path.slice(0, path.indexOf(scroller) - 1).reverse()
    const isInColumn = cell?.matches('[aria-colindex], [data-place]')
    if (!isInColumn) return

    const place = placeOf(cell)
    const hasTabStop = ({ id, header }: Track): boolean =>
      section.matches('thead') ? header.sortable !== false : `item.${id}` in slots.value
    const before = tracks.value.slice(0, place)
    const after = tracks.value.slice(place + (cell as HTMLTableCellElement).colSpan)
    const around = [before.findLast(hasTabStop), before.at(-1), tracks.value[place], after[0], after.find(hasTabStop)]
    columnWindow.aroundFocus.value = around.flatMap(track => track?.id ?? [])
    if (path[0].matches(':focus-visible')) columnWindow.reveal(place, scroller)
  }

  useListeners(() => (isWide.value || isArranged.value) && elements.value?.container, {
    scroll: event => columnWindow.followScroll(event.currentTarget as HTMLElement),
    focusin: followFocus,
    // The browser brings back a field that is typed in, but leaves it under the pinned columns.
    beforeinput: followFocus,
  })

  watchPostEffect(onCleanup => {
    const table = isWide.value ? elements.value?.body.parentElement : undefined
    table?.setAttribute('aria-colcount', String(tracks.value.length))
    onCleanup(() => table?.removeAttribute('aria-colcount'))
  })
}

/**
 * A row would shrink when its tallest cell leaves the window. So it keeps its height, until the columns take other widths.
 * The result says whether any row of the body is held.
 */
export function useHeldHeights (options: SidewaysOptions): () => boolean {
  const { markup: { look }, sizes: { widths }, columnWindow: { drawn }, window: { elements } } = options
  let held: HTMLElement[] = []

  watch([drawn, widths, () => look.density], ([, ...sizes], [drawnBefore, ...sizesBefore]) => {
    const areResized = sizes.some((size, at) => size !== sizesBefore[at])
    if (areResized || !drawnBefore) {
      for (const row of held.splice(0)) row.style.blockSize = ''
      return
    }
    held = [...elements.value?.container.querySelectorAll<HTMLElement>(':scope > table > * > [aria-rowindex]') ?? []]
    const heights = held.map(row => getComputedStyle(row).height)
    held.forEach((row, at) => {
      row.style.blockSize = heights[at]
    })
  })

  return () => held.some(row => row.isConnected && row.dataset.index !== undefined)
}
