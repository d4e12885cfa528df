import type { VNodeChild } from 'vue'
import type { Attributes, CellSlot } from '../base/types.ts'
import type { CellContent } from './useCellContent.ts'

/** What a feature changes about one cell. */
export interface CellOverlay {
  /** Merged into those of the `td`. */
  attributes?: Attributes
  /** Draws the inside of the cell. `usual` draws what would be there. */
  render?: (cell: CellSlot<unknown>, usual: CellContent) => VNodeChild
}

/** A row's overlays by column key. It is called as the row renders, so the row follows whatever it reads. */
export type OverlaysOf = (row: unknown, line: number) => ReadonlyMap<string, CellOverlay> | undefined
