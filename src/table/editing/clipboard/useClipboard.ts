import { useMessages } from '../../../host/useMessages.ts'
import { editingTexts } from '../../../locale/english/editingTexts.ts'
import { isEmpty, localDay, toDay, toInstant } from '../../../source/typedValues.ts'
import { toError, TooManyRows } from '../../../source/errors.ts'
import { focusAround } from '../../../window/elements.ts'
import { isBuiltIn } from '../../columns/headers.ts'
import { formatTime } from '../../columns/values/instantText.ts'
import { identityContext } from '../../base/useIdentity.ts'
import { rowsContext } from '../../rows/useRows.ts'
import { selectionContext } from '../../selection/useTableSelection.ts'
import { tasksContext } from '../../base/useTasks.ts'
import type { CellEditing, CellEditingParts } from '../editors/useEditor.ts'
import { LINE_BREAK } from '../values/useCellValues.ts'
import { editingContext } from '../editingFeature.ts'
import { fromClipboardText, toClipboardText } from './clipboardText.ts'

/** The most rows that are copied, and that are loaded to find the selected ones. */
const MAX_ROWS = 10_000

/** For use outside the clipboard's own events. */
export interface GridClipboard {
  copyText: (text: string) => Promise<void>
  paste: (text: string) => void
}

/** Ctrl+C and Ctrl+V on a cell whose editor is not open. */
export function useClipboard (parts: CellEditingParts, editor: CellEditing): GridClipboard {
  const { edits, values, cursor, notices, listen } = parts
  const { onError, window: { elements } } = editingContext.inject()
  const { toSelectable } = identityContext.inject()
  const rows = rowsContext.inject()
  const selection = selectionContext.inject()
  const tasks = tasksContext.inject()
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
    const keys = cursor.keys.value.filter(key => !isBuiltIn(key))
    return toClipboardText(items.map(item => keys.map(key => copyOf(item, key))))
  }

  const isSelected = (item: unknown): boolean => selection.isSelected(toSelectable(item))

  function complain (thrown: unknown): void {
    const error = toError(thrown)
    if (error.name === 'AbortError') return
    notices.complaint.value = error instanceof TooManyRows ? translate('tooManyToCopy', MAX_ROWS) : translate('copyFailed')
    if (!(error instanceof TooManyRows)) onError(error)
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
    else notices.announce(translate('copied'))
  }

  function copySelected (clipboard: DataTransfer): void {
    const selected = rows.loaded().filter(isSelected)
    const isComplete = !rows.paging() || selected.length === selection.count.value
    const needed = isComplete ? selected.length : rows.total() ?? 0
    if (needed > MAX_ROWS) return complain(new TooManyRows(MAX_ROWS))
    if (!isComplete) return void copyUnloaded()
    clipboard.setData('text/plain', textOf(selected))
    notices.announce(translate('copied'))
  }

  function isAtRest (): boolean {
    const focused = elements.value && focusAround(elements.value.container)
    const spot = cursor.spotOf(focused ?? null)
    const isOnCell = spot !== undefined && (focused === spot.cell || spot.isInEditor)
    return isOnCell && !editor.isOpen.value
  }

  function onCopy (event: ClipboardEvent): void {
    const cell = cursor.cell.value
    if (!cell || !event.clipboardData || !isAtRest() || getSelection()?.isCollapsed === false) return
    event.preventDefault()
    if (isSelected(cell.item)) return copySelected(event.clipboardData)
    event.clipboardData.setData('text/plain', toClipboardText([[copyOf(cell.item, cell.key)]]))
    notices.announce(translate('copied'))
  }

  const takesPaste = (): boolean => isAtRest() && editor.canEditHere()

  function paste (copied: string): void {
    // An image has no text, and must not empty the cell. A spreadsheet's empty cell has a line break.
    if (!takesPaste() || copied === '') return
    const text = fromClipboardText(copied)
    notices.complaint.value = text === undefined ? translate('pasteOneCell') : undefined
    if (text === undefined) return
    editor.setText(text.replace(/\r?\n/g, LINE_BREAK))
    if (!editor.save()) void editor.open()
  }

  function onPaste (event: ClipboardEvent): void {
    if (!takesPaste()) return
    event.preventDefault()
    paste(event.clipboardData?.getData('text/plain') ?? '')
  }

  async function copyText (text: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(text)
      notices.announce(translate('copied'))
    } catch (thrown) {
      complain(thrown)
    }
  }

  listen('page', { copy: onCopy, paste: onPaste })
  return { copyText, paste }
}
