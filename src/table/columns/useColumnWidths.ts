import { onMounted } from 'vue'

/** Measures through a row of empty cells, since the rows on show may span columns. */
function readWidths (spacer: HTMLElement, count: number): number[] {
  const ruler = Object.assign(document.createElement('tr'), { className: spacer.className })
  const cells = Array.from({ length: count }, () => ruler.insertCell())
  spacer.before(ruler)
  const widths = cells.map(cell => parseFloat(getComputedStyle(cell).width))
  ruler.remove()
  return widths
}

/**
 * Stops columns from moving as other text scrolls in. The browser sizes them once, to the first rows, and they keep
 * those widths until the table's width or `shape` changes. The result applies this, and says whether it did anything.
 */
export function useColumnWidths (
  spacer: () => HTMLElement | undefined, shape: () => unknown, hasRows: () => boolean,
): () => boolean {
  let fitted: { width: number, shape: unknown } | undefined

  function fit (): boolean {
    const table = spacer()?.closest('table')
    if (!table) return false
    const width = table.parentElement!.clientWidth
    if (fitted?.width === width && fitted.shape === shape()) return false

    const columns = table.querySelectorAll<HTMLElement>(':scope > .v-infinite-table__columns > col')
    const wasFitted = !!fitted
    fitted = undefined
    table.style.tableLayout = ''
    for (const column of columns) column.style.width = ''
    // The mobile layout has a single cell and no columns to hold.
    const count = spacer()!.querySelector('td')!.colSpan
    if (!hasRows() || count < 2) return wasFitted

    const widths = readWidths(spacer()!, count)
    const sum = widths.reduce((total, part) => total + part)
    // Shares where they will do: pixels would keep a grid or flex parent from ever getting narrower.
    columns.forEach((column, at) => column.style.width = sum > width + 1 ? `${widths[at]}px` : `${100 * widths[at] / sum}%`)
    table.style.tableLayout = 'fixed'
    fitted = { width: table.parentElement!.clientWidth, shape: shape() }
    return true
  }

  // Text measured in a fallback font has another width.
  onMounted(async () => {
    spacer()?.getBoundingClientRect()
    if (document.fonts.status === 'loaded') return
    await document.fonts.ready
    fitted = undefined
    fit()
  })

  return fit
}
