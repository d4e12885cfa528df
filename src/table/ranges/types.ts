import type { TableCore } from '../core/feature.ts'

/** A rectangle of cells, by two opposite corners. `id` is a row's `item-value`, and null while that row has not loaded. */
export interface CellRange {
  /** Where the user began. */
  from: { id: unknown, key: string }
  to: { id: unknown, key: string }
}

export interface RangeProps {
  /** Gives the table a cell cursor and a range of cells, to copy and, with `save`, to paste and fill. Default: false. */
  selectCells?: boolean
  /** The selected cells. The cursor's cell alone is a range too. */
  cellRange?: CellRange | null
  'onUpdate:cellRange'?: (range: CellRange | null) => void
}

export type RangesCore = TableCore<RangeProps>
