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

export interface ColumnWidthOptions {
  spacer: () => HTMLElement | undefined
  /** Changes when the columns must be sized again. */
  shape: () => unknown
  hasRows: () => boolean
}

/**
 * Stops columns from moving as other text scrolls in. The browser sizes them once, to the first rows, and they keep
 * those widths until the table's width or `shape` changes. The result applies this, and says whether it did anything.
 */
export function useColumnWidths ({ spacer, shape, hasRows }: ColumnWidthOptions): () => boolean {
  let fitted: { width: number, shape: unknown } | undefined

  function fit (): boolean {
    const row = spacer()
    const table = row?.closest('table')
    if (!row || !table) return false
    const room = (): number => table.parentElement?.clientWidth ?? 0
    const width = room()
    if (fitted?.width === width && fitted.shape === shape()) return false

    const columns = table.querySelectorAll<HTMLElement>(':scope > .v-infinite-table__columns > col')
    const wasFitted = fitted !== undefined
    fitted = undefined
    table.style.tableLayout = ''
    for (const column of columns) column.style.width = ''
    // The mobile layout has a single cell and no columns to hold.
    const count = row.querySelector('td')?.colSpan ?? 0
    if (!hasRows() || count < 2) return wasFitted

    const widths = readWidths(row, count)
    const sum = widths.reduce((total, part) => total + part)
    const overflows = sum > width + 1
    columns.forEach((column, at) => {
      // Shares where they will do: pixels would keep a grid or flex parent from ever getting narrower.
      column.style.width = overflows ? `${widths[at]}px` : `${100 * widths[at] / sum}%`
    })
    table.style.tableLayout = 'fixed'
    fitted = { width: room(), shape: shape() }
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
