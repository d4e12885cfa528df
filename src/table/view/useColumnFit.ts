import { onMounted, watch } from 'vue'
import type { Columns } from '../columns/useColumns.ts'
import type { ColumnSizes } from '../columns/useColumnSizes.ts'
import type { ColumnWindow } from '../columns/useColumnWindow.ts'
import { sumOf } from '../columns/widths.ts'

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
 * Percentages that give these widths back. Chromium cuts each down to a 64th of a pixel, so one that is a hair short
 * would lose a whole step. Each therefore gets a little extra, and the last takes what is left.
 */
function toShares (widths: number[]): string[] {
  const sum = sumOf(widths)
  const shares = widths.slice(0, -1).map(width => 100 * (width + 0.002) / sum)
  return widths.map((_, at) => `${shares[at] ?? 100 - sumOf(shares)}%`)
}

/** Without lengths, the browser is free to size the columns. */
function writeWidths (table: HTMLTableElement, lengths: string[], tableWidth = ''): void {
  table.querySelectorAll<HTMLElement>(':scope > .v-infinite-table__columns > col').forEach((column, at) => {
    column.style.width = lengths[at] ?? ''
  })
  table.style.tableLayout = lengths.length > 0 ? 'fixed' : ''
  table.style.width = tableWidth
}

export interface ColumnFitOptions {
  sizes: ColumnSizes
  columnWindow: ColumnWindow
  spacer: () => HTMLElement | undefined
  /** Changes when the columns must be sized again. */
  shape: () => unknown
  /** The same for a change of the cells' texts, which only their rows render. */
  texts: () => unknown
  hasRows: () => boolean
  /** Some of the rows that are drawn are still without their labels. */
  lacksLabels: () => boolean
}

/**
 * Stops columns from moving as other text scrolls in. The browser sizes them once, to the first rows, and they keep
 * those widths until the table's width or `shape` changes. The result applies this, and says whether it did anything.
 */
export function useColumnFit ({ tracks, areMany, room, measured }: Columns, options: ColumnFitOptions): () => boolean {
  const { sizes, columnWindow, spacer, shape, texts, hasRows, lacksLabels } = options
  const wanted = sizes.widths
  let fitted: { room: number, shape: unknown, hadRows: boolean, lackedLabels: boolean } | undefined
  /** The widths that are on the page. */
  let written: number[] | undefined

  function measure (table: HTMLTableElement, row: HTMLElement): void {
    writeWidths(table, [])
    written = undefined
    // The mobile layout has a single cell and no columns to hold.
    const count = row.querySelector('td')?.colSpan ?? 0
    const isArranged = sizes.isArranged.value
    const hasColumns = count === tracks.value.length && count > (isArranged ? 0 : 1)
    const widths = hasColumns && (hasRows() || isArranged) ? readWidths(row, count) : undefined
    measured.value = widths && new Map(tracks.value.map(({ id }, at) => [id, widths[at]]))
  }

  function write (table: HTMLTableElement): void {
    written = wanted.value
    const sum = sumOf(written)
    const areChosen = sizes.areChosen()
    const isExact = areChosen || Math.round(sum) > room.value
    // Shares where they will do: pixels would keep a grid or flex parent from ever getting narrower.
    const lengths = isExact ? written.map(width => `${width}px`) : toShares(written)
    writeWidths(table, lengths, areChosen && sum > 0 ? `${sum}px` : '')
  }

  function fit (): boolean {
    const row = spacer()
    const table = row?.closest('table')
    const scroller = table?.parentElement
    if (!row || !table || !scroller?.clientWidth) return false

    const hasSameFrame = fitted?.room === scroller.clientWidth && fitted.shape === shape()
    const hasFirstRows = fitted?.hadRows === false && hasRows()
    const hasFirstLabels = fitted?.lackedLabels && hasRows() && !lacksLabels()
    const mustMeasure = !areMany.value && (!hasSameFrame || hasFirstRows || hasFirstLabels)
    if (mustMeasure) measure(table, row)
    if (areMany.value) {
      fitted = undefined
      // A scroller that has been off the page is back at its start, and has not said so.
      columnWindow.followScroll(scroller)
    }
    room.value = scroller.clientWidth
    const mustWrite = written !== wanted.value
    if (mustWrite) write(table)
    if (mustMeasure) fitted = { room: scroller.clientWidth, shape: shape(), hadRows: hasRows(), lackedLabels: lacksLabels() }
    return mustWrite && Boolean(written?.length)
  }

  function fitAgain (): void {
    fitted = undefined
    fit()
  }

  watch([wanted, lacksLabels], fit, { flush: 'post' })
  watch(texts, fitAgain, { flush: 'post' })

  // Text measured in a fallback font has another width. jsdom and happy-dom have no fonts.
  onMounted(async () => {
    spacer()?.getBoundingClientRect()
    if (document.fonts?.status !== 'loading') return
    await document.fonts.ready
    fitAgain()
  })

  return fit
}
