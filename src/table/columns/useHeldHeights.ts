import { watch } from 'vue'
import type { TableParts } from '../addOns/types.ts'
import type { ColumnSizes } from './useColumnSizes.ts'
import type { ColumnWindow } from './useColumnWindow.ts'

/**
 * A row would shrink when its tallest cell leaves the window. So it keeps its height, until the columns take other widths.
 * The result says whether any row of the body is held.
 */
export function useHeldHeights (table: TableParts, { widths }: ColumnSizes, { drawn }: ColumnWindow): () => boolean {
  const { markup: { look }, window: { elements } } = table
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
