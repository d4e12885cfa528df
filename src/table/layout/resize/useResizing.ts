import { clamp } from '../../../source/numbers.ts'
import { rowElements } from '../../../window/elements.ts'
import { columnsContext } from '../../columns/useColumns.ts'
import { shownColumnsContext } from '../../columns/useShownColumns.ts'
import { windowContext } from '../../view/useTableWindow.ts'
import { layoutContext } from '../useLayout.ts'
import { limitsOf, type WidthLimits, widthOfContent } from './measureColumn.ts'

/** Each takes a column's key and its header's cell. */
export interface Resizing {
  limitsOf: (key: string, header: HTMLElement) => WidthLimits
  /** Writes a width to the layout, within the column's limits. */
  resize: (key: string, header: HTMLElement, width: number) => void
  /** Makes the column as wide as its title and the rows that are drawn, and no wider than the view. */
  fit: (key: string, header: HTMLElement) => void
}

export function useResizing (): Resizing {
  const { tracks, room } = columnsContext.inject()
  const { cellIn } = shownColumnsContext.inject()
  const { elements } = windowContext.inject()
  const layout = layoutContext.inject()

  function limits (key: string, header: HTMLElement): WidthLimits {
    const track = tracks.value.find(({ id }) => id === key)
    return limitsOf(header, Boolean(track?.side), track?.header.minWidth)
  }

  function resize (key: string, header: HTMLElement, width: number): void {
    const { min, max } = limits(key, header)
    const next = Math.round(clamp(width, min, max))
    if (next !== layout.current.value.widths?.[key]) layout.update(({ widths }) => ({ widths: { ...widths, [key]: next } }))
  }

  function fit (key: string, header: HTMLElement): void {
    if (!elements.value) return
    const rows = [...rowElements(elements.value).values()].filter(row => !row.matches('.v-data-table-group-header-row'))
    const cells = rows.flatMap(row => cellIn(row, key) ?? []).filter(cell => !cell.hasAttribute('colspan'))
    resize(key, header, Math.min(room.value, widthOfContent([header, ...cells], elements.value.container)))
  }

  return { limitsOf: limits, resize, fit }
}
