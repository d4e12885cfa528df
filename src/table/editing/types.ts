import type { VNodeChild } from 'vue'
import type { TableCore } from '../core/feature.ts'

/** What `save` is asked to store. */
export interface CellChange<T = unknown> {
  /** The row as the table last knew it, without the new value. */
  item: T
  /** The column's key. */
  key: string
  /** In the column's `type`. An emptied cell gives `''` for text, and else `null`. */
  value: unknown
  previous: unknown
}

/** What a user has entered in a cell and the server does not have yet. */
export interface CellEdit<T = unknown> {
  item: T
  key: string
  /** Undefined while the text cannot be read as a value. */
  value: unknown
  /** What was typed, or the label of what was picked. */
  text: string
  /** `removed` says that the row is gone, so the edit can only be copied or discarded. */
  status: 'draft' | 'saving' | 'failed' | 'removed'
  /** Why a rule or the server has refused it. */
  message?: string
  /** It has failed because somebody else has changed the row. `item` is then their row. */
  isConflict?: boolean
  /** Numbers the rows that are not created yet. `item` then has only the values that `addRow` was given. */
  newRow?: number
}

/** A value for `setCells`. */
export interface CellValue {
  /** The row's `item-value`. */
  id: unknown
  key: string
  value: unknown
}

type Eventually<Result> = PromiseLike<Result> | Result

export interface EditingMethods<T> {
  /** Opens a new row that starts with these values. */
  addRow: (values?: Partial<T>) => void
  /** Deletes rows through `remove`. Resolves with whether all are gone. */
  removeRows: (ids: readonly unknown[]) => Promise<boolean>
  /** Enters values as one action, through rules, saves and undo. Resolves with whether all are saved. */
  setCells: (cells: readonly CellValue[]) => Promise<boolean>
  /** Brings a cell into view and opens its editor. Resolves with whether it could. */
  editCell: (id: unknown, key: string) => Promise<boolean>
}

export interface EditingProps<T> {
  /** Switches editing on. A row that it returns replaces the row, and a rejection is shown as a refusal. */
  save?: (change: CellChange<T>) => PromiseLike<T | void> | T | void
  /** Takes the place of `save`, and gets all changes of one action. It may return a row, an `Error` or nothing for each. */
  saveMany?: (changes: CellChange<T>[]) => Eventually<readonly (T | Error | undefined | void)[] | void>
  /** With `'row'`, a row's drafts are saved together when the cursor leaves it. Default: `'cell'`. */
  saveOn?: 'cell' | 'row'
  /** Switches "Add row" on. It gets what was entered, and returns the row with its id. */
  create?: (values: Partial<T>) => Eventually<T | void>
  /** Switches "Delete" on. Rejecting with an `AbortError` cancels. It may return an `Error` for each row that stays. */
  remove?: (rows: T[]) => unknown
  /** What is not saved yet. Taking an entry out discards it, and one that is put in becomes a draft. */
  edits?: readonly CellEdit<T>[]
  'onUpdate:edits'?: { on (edits: CellEdit<T>[]): void }['on']
}

export type EditingCore = TableCore<EditingProps<unknown>>

export interface EditorSlot<T, V = unknown> {
  item: T
  /** The draft's value, or else the cell's. */
  value: V
  /** Makes a value the draft. */
  setValue: (value: V | null) => void
  /** What a rule has to say against the draft. */
  message: string | undefined
  /** Saves the draft and closes the editor, unless a rule refuses it. */
  save: () => void
  cancel: () => void
}

export type EditingSlots<T> = { [Key in Extract<keyof T, string> as `editor.${Key}`]?: (props: EditorSlot<T, T[Key]>) => VNodeChild }
  & {
    /** Replaces a column's editor. */
    [name: `editor.${string}`]: ((props: EditorSlot<T>) => VNodeChild) | undefined
  }
