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
}

export interface EditingProps<T> {
  /** Switches editing on. A row that it returns replaces the row, and a rejection is shown as a refusal. */
  save?: (change: CellChange<T>) => PromiseLike<T | void> | T | void
  /** What is not saved yet. Taking an entry out discards it; those that the table starts with become drafts. */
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
