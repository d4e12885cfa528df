import { watch } from 'vue'
import { markupContext } from '../body/useMarkup.ts'
import { sizesContext } from './useColumnSizes.ts'
import { columnWindowContext } from './useColumnWindow.ts'

/**
 * A row would shrink when its tallest cell leaves the window. So it keeps its height, until the columns take other widths.
 * The result says whether any row of the body is held.
 */
export function useHeldHeights (scroller: () => HTMLElement | undefined): () => boolean {
  const { look } = markupContext.inject()
  const { widths } = sizesContext.inject()
  const { drawn } = columnWindowContext.inject()
  let held: HTMLElement[] = []

  watch([drawn, widths, () => look.density], ([, ...sizes], [drawnBefore, ...sizesBefore]) => {
    const areResized = sizes.some((size, at) => size !== sizesBefore[at])
    if (areResized || !drawnBefore) {
      for (const row of held.splice(0)) row.style.blockSize = ''
      return
    }
    held = [...scroller()?.querySelectorAll<HTMLElement>(':scope > table > * > [aria-rowindex]') ?? []]
    const heights = held.map(row => getComputedStyle(row).height)
    held.forEach((row, at) => {
      row.style.blockSize = heights[at]
    })
  })

  return () => held.some(row => row.isConnected && row.dataset.index !== undefined)
}
