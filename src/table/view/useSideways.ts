import { watch, watchPostEffect } from 'vue'
import type { TableParts } from '../addOns/types.ts'
import type { Track } from '../columns/headers.ts'
import type { ColumnSizes } from '../columns/useColumnSizes.ts'
import type { ColumnWindow } from '../columns/useColumnWindow.ts'
import { placeOf } from '../columns/useShownColumns.ts'

/** Ties the window of columns to the page: it follows the scroller and the focus, and tells screen readers of all columns. */
export function useSideways (table: TableParts, { isWide, isArranged }: ColumnSizes, window: ColumnWindow): void {
  const { markup: { slots }, columns: { tracks }, window: { elements } } = table

  function followFocus (event: Event, element: HTMLElement): void {
    const path = event.composedPath() as HTMLElement[]
    // From the scroller inwards: the table, a section, a row and a cell.
    const [section, , cell] = path.slice(0, path.indexOf(element) - 1).reverse()
    const isInColumn = cell?.matches('[aria-colindex], [data-place]')
    if (!isInColumn) return

    const place = placeOf(cell)
    const hasTabStop = ({ id, header }: Track): boolean =>
      section.matches('thead') ? header.sortable !== false : `item.${id}` in slots.value
    const before = tracks.value.slice(0, place)
    const after = tracks.value.slice(place + (cell as HTMLTableCellElement).colSpan)
    const around = [before.findLast(hasTabStop), before.at(-1), tracks.value[place], after[0], after.find(hasTabStop)]
    window.aroundFocus.value = around.flatMap(track => track?.id ?? [])
    if (path[0].matches(':focus-visible')) window.reveal(place, element)
  }

  watch(() => (isWide.value || isArranged.value) && elements.value?.container, (element, _previous, onCleanup) => {
    if (!element) return
    const stop = new AbortController()
    element.addEventListener('scroll', () => window.look(element), { signal: stop.signal })
    // The browser brings back a field that is typed in, but leaves it under the pinned columns.
    for (const type of ['focusin', 'beforeinput']) {
      element.addEventListener(type, event => followFocus(event, element), { signal: stop.signal })
    }
    onCleanup(() => stop.abort())
  }, { immediate: true })

  watchPostEffect(() => {
    const element = elements.value?.body.parentElement
    if (isWide.value) element?.setAttribute('aria-colcount', String(tracks.value.length))
    else element?.removeAttribute('aria-colcount')
  })
}
