import type { ComponentObjectPropsOptions } from 'vue'
import type { TableProps } from '../base/props.ts'
import type { Feedback } from '../base/useFeedback.ts'
import type { Identity } from '../base/useIdentity.ts'
import type { Markup } from '../base/useMarkup.ts'
import type { ModelOf } from '../base/useModels.ts'
import type { Tasks } from '../base/useTasks.ts'
import type { RowAdditions } from '../body/useOverlays.ts'
import type { Column, ColumnPlan, Columns } from '../columns/useColumns.ts'
import type { ShownColumns } from '../columns/useShownColumns.ts'
import type { CellHandler } from '../cursor/cellHandler.ts'
import type { Cursor } from '../cursor/useCursor.ts'
import type { FrameAdditions } from '../frame/additions.ts'
import type { LeadingRow } from '../rows/leadingRows.ts'
import type { OnArrivals, Rows } from '../rows/rows.ts'
import type { TableQuery } from '../rows/useQuery.ts'
import type { TableData } from '../rows/useRows.ts'
import type { TableSelection } from '../selection/useTableSelection.ts'
import type { TableValues } from '../values/useColumnValues.ts'
import type { TableWindow } from '../view/useTableWindow.ts'
import type { CellWriter } from './cellWriter.ts'

/** What there is before any row or column is worked out. `Own` is the props of the feature that is given it. */
export interface TableBase<Own = unknown> {
  props: TableProps & Own
  modelOf: ModelOf<TableProps & Own>
  emit: (event: string, payload: unknown) => void
}

/** What a feature builds on. Its components get the same parts from their contexts. */
export interface TableCore<Own = unknown> extends TableBase<Own> {
  markup: Markup
  feedback: Feedback
  tasks: Tasks
  identity: Identity
  query: TableQuery
  columns: Columns
  values: TableValues
  /** The rows as they are given, and as they are shown. */
  data: TableData
  rows: Rows<unknown>
  window: TableWindow
  selection: TableSelection
  cursor: Cursor
  shownColumns: ShownColumns
  /** Undefined in a table that has no feature to edit cells. */
  cellWriter: () => CellWriter | undefined
}

/** The points at which a feature meets the core. */
export interface Additions extends FrameAdditions, RowAdditions {
  columnPlan?: () => ColumnPlan | undefined
  cells?: CellHandler
  cellWriter?: CellWriter
  leadingRows?: () => readonly LeadingRow[]
  onArrivals?: OnArrivals
  methods?: Record<string, unknown>
}

export interface FeatureDefinition<Own = unknown> {
  props?: ComponentObjectPropsOptions
  events?: string[]
  /** Runs before the core reads its models, for a feature that gives them their first values. */
  prepare?: (base: TableBase<Own>) => void
  /** Whether users type in a column's cells, which must then show what can be typed back. */
  edits?: (base: TableBase<Own>, column: Column) => boolean
  /** Runs in the table's own setup, after the core's, whether or not its props switch the feature on. */
  setup: (core: TableCore<Own>) => Additions
}

declare const opaque: unique symbol

/** A feature for `defineDataTable`. What is inside it is not public. */
export interface TableFeature<Name extends string = string> {
  readonly name: Name
  readonly [opaque]: true
}

/** `name` is the one that it is exported by. */
export function defineFeature<Name extends string, Own> (name: Name, definition: FeatureDefinition<Own>): TableFeature<Name> {
  return { name, ...definition } as unknown as TableFeature<Name>
}

export const definitionOf = (feature: TableFeature): FeatureDefinition => feature as unknown as FeatureDefinition
