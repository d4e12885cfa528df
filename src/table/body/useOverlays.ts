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
  /** Draws something more, after that. */
  append?: () => VNodeChild
  /** The inside of the cell on a line that is loading. */
  whileLoading?: VNodeChild
}

export type Overlays = ReadonlyMap<string, CellOverlay>

/**
 * A line's overlays by column key. `cursorColumn` is set if the cursor is a cell of that line. It is called as the line
 * renders, so the line follows whatever it reads.
 */
export type OverlaysOf = (
  line: Pick<Line<unknown>, 'key' | 'row'> & { index: number }, cursorColumn: string | undefined,
) => Overlays | undefined

/** What a feature adds to the rows that are drawn. */
export interface RowAdditions {
  overlaysOf?: OverlaysOf
  /** Merged into those of the `tr`. */
  rowAttributesOf?: (row: unknown) => Attributes | undefined
  /** Merged into those of each `td` of a column, which stays plain. */
  columnAttributesOf?: (key: string) => Attributes | undefined
}

export interface BodyAdditions {
  overlaysOf: OverlaysOf
  rowAttributesOf: (row: unknown) => Attributes
  columnAttributesOf: (key: string) => Attributes
  /** Whether the element of any row holds a height that another row must not take over. */
  hasHeldHeights: () => boolean
}

export const overlaysContext = /* @__PURE__ */ defineContext<BodyAdditions>('overlays')

const NONE: Attributes = {}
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
export function useOverlays (added: () => RowAdditions[], hasHeldHeights: () => boolean): void {
  const overlaysOf: OverlaysOf = (line, cursorColumn) => added().reduce<Overlays | undefined>(
    (below, feature) => merged(below, feature.overlaysOf?.(line, cursorColumn)),
    cursorColumn === undefined ? undefined : new Map([[cursorColumn, CURSOR]]),
  )

  function allOf (attributesOf: (feature: RowAdditions) => Attributes | undefined): Attributes {
    return added().reduce((all, feature) => {
      const own = attributesOf(feature)
      return own ? mergeProps(all, own) : all
    }, NONE)
  }

  overlaysContext.provide({
    overlaysOf,
    rowAttributesOf: row => allOf(feature => feature.rowAttributesOf?.(row)),
    columnAttributesOf: key => allOf(feature => feature.columnAttributesOf?.(key)),
    hasHeldHeights,
  })
}
