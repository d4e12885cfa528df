import type { Side } from '../../columns/headers.ts'

export interface PinShift {
  /** The dragged column has grown by this many pixels. */
  by: (growth: number) => void
  undo: () => void
}

/** Moves the pinned cells that stick beyond a column while it is resized, without a render. */
export function shiftPins (header: HTMLElement, side: Side, isRtl: boolean): PinShift {
  const edge = (side === 'start') === isRtl ? 'right' : 'left'
  const offsetOf = (cell: HTMLElement): number => parseFloat(cell.style[edge]) || 0
  const selector = `:scope > * > tr > .v-data-table-column--fixed${side === 'end' ? '-end' : ''}`
  const originals = new Map<HTMLElement, number>()

  function by (growth: number): void {
    // Looked up each time, as rows come and go when their heights change.
    for (const cell of side ? header.closest('table')?.querySelectorAll<HTMLElement>(selector) ?? [] : []) {
      if (!originals.has(cell) && offsetOf(cell) > offsetOf(header)) originals.set(cell, offsetOf(cell))
    }
    for (const [cell, offset] of originals) cell.style[edge] = `${offset + growth}px`
  }
  return { by, undo: () => by(0) }
}
