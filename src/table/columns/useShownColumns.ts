import { computed, type Ref } from 'vue'
import { defineContext } from '../../host/useContext.ts'
import { GAP_CLASS } from './gaps.ts'
import type { Columns } from './useColumns.ts'
import type { ColumnWindow } from './useColumnWindow.ts'

/** The columns that the user can reach, whether or not they are drawn at the moment. */
export interface ShownColumns {
  /** Their keys from start to end, `data-table-select` and its like among them. */
  keys: Ref<string[]>
  /** The column that stays drawn wherever the view goes. */
  kept: Ref<string | undefined>
  /** Scrolls a column into view, clear of the pinned ones. Its cells are drawn by the next tick. */
  reveal: (key: string, row: HTMLElement) => void
  /** A row's cell in a column, if it is drawn. */
  cellIn: (row: HTMLElement, key: string) => HTMLElement | undefined
  keyOf: (cell: HTMLElement) => string | undefined
}

export const shownColumnsContext = /* @__PURE__ */ defineContext<ShownColumns>('shown columns')

/** The place of a cell's column. A header's parent is at the place of its first child. */
export function placeOf (cell: HTMLElement): number {
  const counted = cell.getAttribute('aria-colindex')
  return Number(cell.dataset.place ?? (counted ? Number(counted) - 1 : (cell as HTMLTableCellElement).cellIndex))
}

export function useShownColumns ({ tracks }: Columns, window: ColumnWindow): ShownColumns {
  const keys = computed(() => tracks.value.map(({ id }) => id))
  const keyOf = (cell: HTMLElement): string | undefined => cell.matches(`.${GAP_CLASS}`) ? undefined : keys.value[placeOf(cell)]
  const cellIn = (row: HTMLElement, key: string): HTMLElement | undefined =>
    ([...row.children] as HTMLElement[]).find(cell => keyOf(cell) === key)

  function reveal (key: string, row: HTMLElement): void {
    const scroller = row.closest('table')?.parentElement
    if (scroller) window.reveal(keys.value.indexOf(key), scroller)
    // jsdom cannot scroll.
    cellIn(row, key)?.scrollIntoView?.({ block: 'nearest', inline: 'nearest' })
  }

  return shownColumnsContext.provide({ keys, kept: window.kept, reveal, cellIn, keyOf })
}
