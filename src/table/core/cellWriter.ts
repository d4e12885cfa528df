import type { ClipboardCell } from '../../values/clipboard.ts'
import type { Entry } from '../values/types.ts'

/** What is to go into a row's cell, as if it were pasted there. */
export interface CellInput {
  item: unknown
  key: string
  cell: ClipboardCell
}

/** What has become of some cells. */
export interface Written {
  /** How many were left out: as they cannot be edited, and as the user has typed in them meanwhile. */
  locked: number
  typedIn: number
  /** Resolves when no cell is being saved any more. */
  ended: Promise<{ saved: number, refused: number }>
}

/** How the feature that edits cells lets others read and write them. */
export interface CellWriter {
  isOn: () => boolean
  /** The user is typing in a cell. */
  isTyping: () => boolean
  /** What the user has entered in a cell, if that is not saved yet. */
  enteredIn: (item: unknown, key: string) => Entry | undefined
  /** Is another value whenever any of that changes. */
  version: () => unknown
  /** Counts the user's actions, such as a save or an undo. */
  actions: () => number
  /** To be called when the user acts. The result makes one action of some cells, once their rows are at hand. */
  begin: () => (inputs: readonly CellInput[]) => Promise<Written>
}
