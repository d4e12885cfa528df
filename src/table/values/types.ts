import type { Translate } from '../../host/useMessages.ts'
import type { matchTexts } from '../../locale/english/matchTexts.ts'
import type { valueTexts } from '../../locale/english/valueTexts.ts'
import type { Column } from '../columns/useColumns.ts'
import type { CellLabels } from './useCellLabels.ts'

/** What a user has entered. */
export interface Entry {
  text: string
  /** Undefined while the text cannot be read. */
  value: unknown
  message?: string
}

/** What the values of all columns have in common. Each function is reactive. */
export interface ValuesContext {
  /** Tells this table from any other, also in another tab. */
  table: string
  locales: () => string[]
  translate: Translate<typeof valueTexts & typeof matchTexts>
  /** The table has `format-cells`. */
  formatsCells: boolean
  hasSource: boolean
  /** Whether users type in a column's cells. */
  isEdited: (column: Column) => boolean
  cellLabels: CellLabels
  /** Some of the rows. */
  samples: () => readonly unknown[]
}
