import { computed, type Ref, watch } from 'vue'
import { useMessages } from '../../../host/useMessages.ts'
import { editingTexts } from '../../../locale/english/editingTexts.ts'
import { unexpected } from '../../../source/errors.ts'
import type { ClipboardCell } from '../../../values/clipboard.ts'
import { NewRow } from '../../base/newRow.ts'
import type { TableHeader } from '../../base/types.ts'
import { isBuiltIn } from '../../columns/headers.ts'
import { carriedValue } from '../../values/cellClipboard.ts'
import { isObject } from '../../values/cellField.ts'
import { toOneLine } from '../../values/columnValues.ts'
import type { Entry } from '../../values/types.ts'
import type { CellAddress } from '../store/records.ts'
import type { Edits } from '../store/useEdits.ts'
import type { EditingCore } from '../types.ts'
import { nextCell, type Target } from './nextCell.ts'
import type { Direction } from './typing.ts'

export type Cell = CellAddress<unknown>
export type CellId = Pick<Cell, 'id' | 'key'>

export const canSave = ({ save, saveMany }: EditingCore['props']): boolean => Boolean(save ?? saveMany)

/** Whether users can enter values in a table. */
export const takesInput = (props: EditingCore['props']): boolean => canSave(props) || Boolean(props.create)

export const isSameCell = (cell: CellId, other: CellId | undefined): boolean => cell.id === other?.id && cell.key === other?.key

/** Which cells can be edited, and what is in them. */
export interface Cells {
  /** The table can save or create, and nothing stands in the way. */
  isOn: () => boolean
  /** Why a table that has `save` cannot be edited. */
  error: Readonly<Ref<Error | undefined>>
  /** The cursor's cell, if its line has a row. */
  current: Readonly<Ref<Cell | undefined>>
  canEdit: (item: unknown, key: string) => boolean
  canEditCurrent: () => boolean
  /** Tells the user why a cell cannot be edited. */
  explainLock: (item: unknown, key: string, error?: Error) => void
  /** Whether the app gives a column an editor of its own. */
  hasSlot: (key: string) => boolean
  /** Whether a column's editor is a plain text field. */
  isTyped: (key: string) => boolean
  /** The text that an editor starts with: that of the cell's edit, or else of its value. */
  textOf: (cell: Cell) => string
  /** What a pasted cell enters in a column: the value that it carries, or else a text that is still to be read. */
  pastedEntry: (key: string, pasted: ClipboardCell) => Entry
  /** Makes a text the cell's draft. */
  draft: (cell: Cell, text: string) => void
  /** Where the cursor goes on to after a save. Undefined at the end. */
  nextTo: (direction: Direction) => Target | undefined
  /** Moves it there. */
  moveOn: (direction: Direction | undefined) => void
}

export function useCells (core: EditingCore, edits: Edits): Cells {
  const { props, markup: { slots }, identity, columns, values, data, rows, cursor, window, feedback } = core
  const { store, columnOf } = edits
  const translate = useMessages(editingTexts)

  const error = computed<Error | undefined>(previous => {
    if (!takesInput(props)) return undefined
    if (slots.value.item) return new Error('Editing cannot draw into the `item` slot. Use `item.<key>` slots and `row-props`.')
    if (!data.rows.isPaged()) return undefined
    const { row } = data.rows.lineAt(Math.max(window.visible.value.start, data.rows.leading()))
    if (row === undefined) return previous
    return identity.idOf(row) === undefined ? unexpected('Editing needs rows that have an id (`item-value`)', row) : undefined
  })
  watch(() => error.value?.message, () => error.value && feedback.onError(error.value), { immediate: true })
  const isOn = computed(() => takesInput(props) && !error.value)

  const current = computed<Cell | undefined>(previous => {
    const key = cursor.column.value
    const item = key === undefined ? undefined : cursor.content.value?.row
    const id = item === undefined ? undefined : edits.idOf(item)
    if (id === undefined || key === undefined) return undefined
    return previous?.item === item && previous?.key === key ? previous : { id, item, key }
  })

  const hasSlot = (key: string): boolean => `editor.${key}` in slots.value

  function isAllowed (item: unknown, { editable }: TableHeader): boolean {
    const isAsked = typeof editable === 'function'
    if (!isAsked && editable !== true) return false
    // What is typed while a row is being created must be saved afterwards.
    if (item instanceof NewRow) return canSave(props) || !edits.ofRow(item).some(({ status }) => status === 'saving')
    return canSave(props) && !edits.isGoing(edits.idOf(item)) && (!isAsked || Boolean(editable(item)))
  }

  function canEdit (item: unknown, key: string): boolean {
    const { column, type, field } = values.of(key)
    // Typing would turn an object into text.
    const hasEditor = (): boolean => hasSlot(key) || type !== 'text' || !isObject(field(item))
    return isOn.value && isAllowed(item, column.header) && !isBuiltIn(key) && hasEditor()
  }

  function explainLock (item: unknown, key: string, cause?: Error): void {
    const { title, header: { editable, lockedReason } } = columnOf(key)
    const own: unknown = typeof lockedReason === 'function' ? !(item instanceof NewRow) && lockedReason(item) : lockedReason
    const usual = translate(editable ? 'lockedInRow' : 'lockedColumn', title || key)
    feedback.refuse(edits.isGoing(edits.idOf(item)) ? translate('rowGoing') : (typeof own === 'string' && own) || usual, cause)
  }

  function draft (cell: Cell, text: string): void {
    // While the user types, half a number is no mistake yet. Nor does a column that has gone tell how to read it.
    const value = columns.byKey.value.has(cell.key) ? values.of(cell.key).parse(text, cell.item).value : undefined
    store.setDraft(cell, { text, value })
  }

  function textOf (cell: Cell): string {
    const { write, field } = values.of(cell.key)
    return edits.ofCell(cell)?.text ?? write(field(cell.item))
  }

  const isTyped = (key: string): boolean => !hasSlot(key) && !['select', 'boolean'].includes(values.of(key).type)

  function pastedEntry (key: string, pasted: ClipboardCell): Entry {
    const column = values.of(key)
    const carried = carriedValue(column, pasted)
    if (carried === undefined) return { text: toOneLine(pasted.text), value: undefined }
    // One cell may be pasted into many rows, which must not share a list.
    const value: unknown = column.type === 'text' && isTyped(key) ? String(carried) : JSON.parse(JSON.stringify(carried))
    return { text: column.write(value), value }
  }

  function nextTo (direction: Direction): Target | undefined {
    const from = { line: cursor.line.value ?? 0, key: cursor.column.value ?? '' }
    return nextCell(rows, from, direction, { keys: cursor.columns.value, canEdit, columnOf })
  }

  function moveOn (direction: Direction | undefined): void {
    const next = direction && nextTo(direction)
    if (next) cursor.moveTo(next.line, next.key)
    else void cursor.focus()
  }

  return {
    isOn: () => isOn.value,
    error,
    current,
    canEdit,
    canEditCurrent: () => current.value !== undefined && canEdit(current.value.item, current.value.key),
    explainLock,
    hasSlot,
    isTyped,
    pastedEntry,
    textOf,
    draft,
    nextTo,
    moveOn,
  }
}
