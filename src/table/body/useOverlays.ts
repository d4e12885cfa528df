import { mergeProps, type VNodeChild } from 'vue'
import { defineContext } from '../../host/useContext.ts'
import type { Attributes, CellSlot } from '../base/types.ts'
import type { Line } from '../rows/rows.ts'
import type { CellContent } from './useCellContent.ts'

/** What a feature changes about one cell. */
export interface CellOverlay {
  /** Merged into those of the `td`. */
  attributes?: Attributes
  /** Draws the inside of the cell. `usual` draws what would be there. The last feature that has one wins. */
  render?: (cell: CellSlot<unknown>, usual: CellContent) => VNodeChild
  /** The inside of the cell on a line that is loading. */
  whileLoading?: VNodeChild
}

export type Overlays = ReadonlyMap<string, CellOverlay>

/**
 * A line's overlays by column key. `cursorColumn` is set if the cursor is a cell of that line. It is called as the line
 * renders, so the line follows whatever it reads.
 */
export type OverlaysOf = (line: Pick<Line<unknown>, 'key' | 'row'>, cursorColumn: string | undefined) => Overlays | undefined

export interface BodyAdditions {
  overlaysOf: OverlaysOf
  /** Whether the element of any row holds a height that another row must not take over. */
  hasHeldHeights: () => boolean
}

export const overlaysContext = /* @__PURE__ */ defineContext<BodyAdditions>('overlays')

const CURSOR: CellOverlay = { attributes: { class: 'v-infinite-cell v-infinite-cell--cursor', tabindex: -1 } }

function merged (below: Overlays | undefined, above: Overlays | undefined): Overlays | undefined {
  if (!below || !above) return below ?? above
  const all = new Map(below)
  for (const [key, overlay] of above) {
    const attributes = mergeProps(all.get(key)?.attributes ?? {}, overlay.attributes ?? {})
    all.set(key, { ...all.get(key), ...overlay, attributes })
  }
  return all
}

/** Lays the features' overlays over that of the cursor. A cell that has none stays a plain `td`. */
export function useOverlays (sources: () => OverlaysOf[], hasHeldHeights: () => boolean): void {
  const overlaysOf: OverlaysOf = (line, cursorColumn) => sources().reduce<Overlays | undefined>(
    (below, source) => merged(below, source(line, cursorColumn)),
    cursorColumn === undefined ? undefined : new Map([[cursorColumn, CURSOR]]),
  )
  overlaysContext.provide({ overlaysOf, hasHeldHeights })
}
