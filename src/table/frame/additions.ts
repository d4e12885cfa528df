import type { VNode, VNodeChild } from 'vue'
import type { Attributes, TableColumn } from '../base/types.ts'
import type { Column } from '../columns/useColumns.ts'

/** Something that a feature puts into header cells. */
export interface HeaderControl {
  isFor: (column: Column) => boolean
  render: (column: Column) => VNode
}

/**
 * Where a feature can draw, from the top down. `buttons`, `chips` and `actions` share a line under the app's `top` slot,
 * and `status` is the start of the status line.
 */
export type PartName = 'buttons' | 'chips' | 'actions' | 'aboveRows' | 'belowRows' | 'status'

/** What a feature adds around the rows. */
export interface FrameAdditions {
  headerControls?: HeaderControl[]
  headerAttributes?: (column: TableColumn) => Attributes
  /** Each gives something false while it has nothing to show. */
  parts?: Partial<Record<PartName, () => VNodeChild>>
  /** The rows change by themselves, so their number is not announced each time. */
  isLive?: () => boolean
}
