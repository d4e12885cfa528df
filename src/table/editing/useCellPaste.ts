import { isTextField, pasteDecoded, pasteText } from '../../host/textField.ts'
import { useMessages } from '../../host/useMessages.ts'
import { editingTexts } from '../../locale/english/editingTexts.ts'
import { valueTexts } from '../../locale/english/valueTexts.ts'
import { type ClipboardCell, fromClipboard, onlyCell } from '../../values/clipboard.ts'
import { isBuiltIn } from '../columns/headers.ts'
import { isAwaited } from '../rows/rows.ts'
import { carriedValue, MAX_PASTED_LENGTH } from '../values/cellClipboard.ts'
import { type ColumnValues, toOneLine } from '../values/columnValues.ts'
import type { Editing } from './editors/editingContext.ts'
import { inserting } from './editors/typing.ts'
import { EDITOR } from './editors/useEditor.ts'

type Paste = (cell: ClipboardCell) => void

/** Ctrl+V on a cell, or in its editor's text field. The result hears the event, and says if it has taken it. */
export function useCellPaste ({ core, cells, editor, typedAhead }: Editing): (event: ClipboardEvent) => boolean {
  const { values, cursor, feedback } = core
  const translate = useMessages({ ...valueTexts, ...editingTexts })
  const column = (): ColumnValues => values.of(cursor.column.value ?? '')

  /** For typing: a carried value as an editor writes it, and else the cell's text. */
  function textOf (cell: ClipboardCell): string {
    const value = column().type === 'select' ? undefined : carriedValue(column(), cell)
    return value === undefined ? toOneLine(cell.text) : column().write(value)
  }

  const pasteAhead: Paste = cell => {
    typedAhead.type(inserting(textOf(cell)))
    typedAhead.finish()
  }

  const pasteInCell: Paste = cell => {
    if (!editor.mayBegin()) return
    const { text, value } = cells.pastedEntry(column().column.key, cell)
    if (value === undefined) editor.setText(text)
    else editor.setValue(value)
    if (!editor.save()) editor.open()
  }

  /** The field of our own open editor. A picker reads a paste itself. */
  function openField (): HTMLInputElement | HTMLTextAreaElement | undefined {
    const field = cursor.focused()
    const isOurs = editor.isOpen.value && cells.isTyped(column().column.key) && cursor.holdsFocus()
    return isOurs && isTextField(field) && field.closest(EDITOR) ? field : undefined
  }

  /** What takes a paste: the open editor, an edit that is under way without its field, or else the cursor's cell. */
  function pasteTarget (): Paste | undefined {
    const [field, line] = [openField(), cursor.content.value]
    if (field) return cell => pasteText(field, textOf(cell))
    if (!cursor.isOnCursor(cursor.focused())) return undefined
    if (typedAhead.active.value) return cell => typedAhead.type(inserting(textOf(cell)))
    if (editor.active.value) return cell => editor.type(inserting(textOf(cell)))
    if (line && isAwaited(line)) return column().column.header.editable ? pasteAhead : undefined
    const cell = cells.current.value
    if (!cell || isBuiltIn(cell.key)) return undefined
    return cells.canEditCurrent() ? pasteInCell : () => cells.explainLock(cell.item, cell.key)
  }

  /** Lines that are pasted into a text that is being edited are its lines, and no rows. */
  function asLines (rows: ClipboardCell[][]): ClipboardCell | undefined {
    const takesLines = openField() !== undefined && column().type === 'text'
    return takesLines ? { text: rows.map(row => row.map(({ text }) => text).join('\t')).join('\n') } : undefined
  }

  function onPaste (event: ClipboardEvent): void {
    const paste = pasteTarget()
    const isInEditor = editor.isOpen.value && cursor.holdsFocus()
    const isForAppsField = isInEditor && cells.hasSlot(column().column.key)
    const isOurs = paste !== undefined || (isInEditor && !isForAppsField)
    if (isOurs && (event.clipboardData?.getData('text/plain').length ?? 0) > MAX_PASTED_LENGTH) {
      event.preventDefault()
      event.stopPropagation()
      return feedback.refuse(translate('tooLongToPaste', MAX_PASTED_LENGTH))
    }
    if (!paste) return isForAppsField ? pasteDecoded(event) : undefined
    event.preventDefault()
    const rows = fromClipboard(event.clipboardData)
    // An image has no text, and must not empty the cell.
    if (rows.length === 0) return
    const cell = onlyCell(rows) ?? asLines(rows)
    feedback.refusal.value = cell ? undefined : translate('pasteOneCell')
    if (cell) paste(cell)
  }

  return event => {
    if (cells.isOn()) onPaste(event)
    return event.defaultPrevented
  }
}
