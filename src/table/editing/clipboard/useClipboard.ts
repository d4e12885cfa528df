import { useListeners } from '../../../host/useListeners.ts'
import { useMessages } from '../../../host/useMessages.ts'
import { editingTexts } from '../../../locale/english/editingTexts.ts'
import { toError, TooManyRows } from '../../../source/errors.ts'
import { isEmpty, localDay, toDay, toInstant } from '../../../source/typedValues.ts'
import { isBuiltIn } from '../../columns/headers.ts'
import { formatTime } from '../../columns/values/instantText.ts'
import { isAwaited } from '../../rows/rows.ts'
import type { Editing } from '../editors/editingContext.ts'
import { inserting } from '../editors/typing.ts'
import { LINE_BREAK } from '../values/useCellValues.ts'
import { fromClipboardText, toClipboardText } from './clipboardText.ts'

/** The most rows that are copied, and that are loaded to find the selected ones. */
const MAX_ROWS = 10_000

/** Ctrl+C and Ctrl+V on a cell whose editor is not open. The result copies a text at any other time. */
export function useClipboard (editing: Editing, announce: (text: string) => void): (text: string) => Promise<void> {
  const { core, edits, values, cells, editor, typedAhead } = editing
  const { identity: { toSelectable }, rows, selection, cursor, tasks, feedback, window: { elements } } = core
  const translate = useMessages(editingTexts)

  /** What the cell shows, in a form that both a spreadsheet and a paste read back. */
  function copyOf (item: unknown, key: string): unknown {
    const column = edits.columnOf(key)
    const edit = edits.ofCell({ id: edits.idOf(item), key })
    if (edit && (edit.value === undefined || column.type === 'select')) return edit.text
    const value = edit ? edit.value : column.read(item)
    if (isEmpty(value)) return ''
    if (column.type === 'date') return toDay(value) ?? value
    const instant = column.type === 'datetime' ? toInstant(value) : undefined
    if (instant !== undefined) return `${localDay(new Date(instant))} ${formatTime(new Date(instant))}`
    const isLabelled = column.type === 'select' && column.header.editable && !column.header.value
    return column.type === 'number' || isLabelled ? values.write(column, value) : value
  }

  function textOf (items: readonly unknown[]): string {
    const keys = cursor.columns.value.filter(key => !isBuiltIn(key))
    return toClipboardText(items.map(item => keys.map(key => copyOf(item, key))))
  }

  const isSelected = (item: unknown): boolean => selection.isSelected(toSelectable(item))

  function complain (thrown: unknown): void {
    const error = toError(thrown)
    if (error instanceof TooManyRows) feedback.refuse(translate('tooManyToCopy', MAX_ROWS))
    else if (error.name !== 'AbortError') feedback.refuse(translate('copyFailed'), error)
  }

  async function copyUnloaded (): Promise<void> {
    const reading = tasks.run(async signal => {
      const found: unknown[] = []
      const wasSelected = selection.current.value
      for await (const batch of rows.read({ signal, maxRows: MAX_ROWS })) found.push(...batch.filter(isSelected))
      if (selection.current.value !== wasSelected) throw new Error('The selection changed while its rows were loading.')
      return new Blob([textOf(found)], { type: 'text/plain' })
    })
    // The clipboard is claimed now, as browsers allow that only during the user's key press.
    const writing = (async () => navigator.clipboard.write([new ClipboardItem({ 'text/plain': reading })]))()
    const failure = (await Promise.allSettled([reading, writing])).find(result => result.status === 'rejected')
    if (failure) complain(failure.reason)
    else announce(translate('copied'))
  }

  function copySelected (clipboard: DataTransfer): void {
    const selected = rows.loaded().filter(isSelected)
    const isComplete = !rows.isPaged() || selected.length === selection.count.value
    const needed = isComplete ? selected.length : rows.total() ?? 0
    if (needed > MAX_ROWS) return complain(new TooManyRows(MAX_ROWS))
    if (!isComplete) return void copyUnloaded()
    clipboard.setData('text/plain', textOf(selected))
    announce(translate('copied'))
  }

  const isOnCursor = (): boolean => cursor.isOnCursor(cursor.focused())

  function onCopy (event: ClipboardEvent): void {
    const cell = cells.current.value
    if (!cell || !event.clipboardData || !isOnCursor() || getSelection()?.isCollapsed === false) return
    event.preventDefault()
    if (isSelected(cell.item)) return copySelected(event.clipboardData)
    event.clipboardData.setData('text/plain', toClipboardText([[copyOf(cell.item, cell.key)]]))
    announce(translate('copied'))
  }

  function pasteAhead (text: string): void {
    typedAhead.type(inserting(text))
    typedAhead.finish()
  }

  function pasteInCell (text: string): void {
    if (!editor.mayBegin()) return
    editor.setText(text)
    if (!editor.save()) editor.open()
  }

  /** What takes a paste: an edit that is under way without its field, or else the cursor's cell. */
  function pasteTarget (): ((text: string) => void) | undefined {
    const { content: { value: line }, column: { value: key = '' } } = cursor
    if (typedAhead.active.value) return text => typedAhead.type(inserting(text))
    if (editor.active.value) return text => editor.type(inserting(text))
    if (line && isAwaited(line)) return edits.columnOf(key).header.editable ? pasteAhead : undefined
    return cells.canEditCurrent() ? pasteInCell : undefined
  }

  function onPaste (event: ClipboardEvent): void {
    const paste = isOnCursor() ? pasteTarget() : undefined
    if (!paste) return
    event.preventDefault()
    const copied = event.clipboardData?.getData('text/plain')
    // An image has no text, and must not empty the cell. A spreadsheet's empty cell has a line break.
    if (!copied) return
    const text = fromClipboardText(copied)
    feedback.refusal.value = text === undefined ? translate('pasteOneCell') : undefined
    if (text !== undefined) paste(text.replace(/\r?\n/g, LINE_BREAK))
  }

  async function copyText (text: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(text)
      announce(translate('copied'))
    } catch (thrown) {
      complain(thrown)
    }
  }

  useListeners(() => cells.isOn() && elements.value?.container.ownerDocument, { copy: onCopy, paste: onPaste }, { capture: true })
  return copyText
}
