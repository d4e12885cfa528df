import { useListeners } from '../../../host/useListeners.ts'
import { useMessages } from '../../../host/useMessages.ts'
import { editingTexts } from '../../../locale/english/editingTexts.ts'
import { toError, TooManyRows } from '../../../source/errors.ts'
import { type ClipboardCell, type ClipboardFlavors, toClipboard } from '../../../values/clipboard.ts'
import { NewRow } from '../../base/newRow.ts'
import type { Task } from '../../base/useTasks.ts'
import { isBuiltIn } from '../../columns/headers.ts'
import { copyCell } from '../../values/cellClipboard.ts'
import { lacksLabels, loadLabels } from '../../values/loadLabels.ts'
import type { Editing } from '../editors/editingContext.ts'
import { selectedRows } from '../rows/findRows.ts'

/** The most rows that are copied. */
const MAX_ROWS = 10_000

/** Ctrl+C on a cell whose editor is not open. `table` names the table. The result copies a text at any other time. */
export function useCopy (
  { core, edits, cells }: Editing, table: string, announce: (text: string) => void,
): (text: string) => Promise<void> {
  const { values, selection, cursor, tasks, feedback, window: { elements } } = core
  const translate = useMessages(editingTexts)
  /** A copy that is still loading must not land on top of a later one. */
  let loading: AbortController | undefined

  /** With what the user has entered in it, if that is not saved yet. */
  function cellOf (item: unknown, key: string): ClipboardCell {
    const column = values.of(key)
    const edit = edits.ofCell({ id: edits.idOf(item), key })
    if (!edit) return copyCell(column, item, table)
    if (edit.value === undefined || item instanceof NewRow) return { text: edit.text }
    return { ...copyCell(column, column.withField(item, edit.value), table), ...column.type === 'select' && { text: edit.text } }
  }

  const flavorsOf = (items: readonly unknown[], keys: string[]): ClipboardFlavors =>
    toClipboard(items.map(item => keys.map(key => cellOf(item, key))))

  function complain (thrown: unknown): void {
    const error = toError(thrown)
    if (error instanceof TooManyRows) feedback.refuse(error.maxRows === MAX_ROWS ? translate('tooManyToCopy', MAX_ROWS) : translate('selectedNotFound'))
    else if (error.name !== 'AbortError') feedback.refuse(translate('copyFailed'), error)
  }

  async function copyLater (readItems: Task<readonly unknown[]>, keys: string[]): Promise<void> {
    loading = new AbortController()
    const reading = tasks.run(async (signal, report) => {
      const items = await readItems(signal, report)
      await loadLabels(keys.map(values.of), items, signal)
      return flavorsOf(items, keys)
    }, loading.signal)
    const blobOf = async (type: keyof ClipboardFlavors): Promise<Blob> => new Blob([(await reading)[type]], { type })
    const blobs = { 'text/plain': blobOf('text/plain'), 'text/html': blobOf('text/html') }
    // The clipboard is claimed now, as browsers allow that only during the user's key press.
    const writing = (async () => navigator.clipboard.write([new ClipboardItem(blobs)]))()
    const failure = (await Promise.allSettled([...Object.values(blobs), writing])).find(result => result.status === 'rejected')
    if (failure) complain(failure.reason)
    else announce(translate('copied'))
  }

  function copyItems (items: readonly unknown[], keys: string[], clipboard: DataTransfer): void {
    if (lacksLabels(keys.map(values.of), items)) return void copyLater(async () => items, keys)
    for (const [type, text] of Object.entries(flavorsOf(items, keys))) clipboard.setData(type, text)
    announce(translate('copied'))
  }

  function copySelected (clipboard: DataTransfer): void {
    const keys = cursor.columns.value.filter(key => !isBuiltIn(key))
    try {
      const found = selectedRows(core, MAX_ROWS)
      if (Array.isArray(found)) copyItems(found, keys, clipboard)
      else void copyLater(found, keys)
    } catch (thrown) {
      complain(thrown)
    }
  }

  function onCopy (event: ClipboardEvent): void {
    loading?.abort()
    const cell = cells.current.value
    if (!cell || !event.clipboardData || !cursor.isOnCursor(cursor.focused()) || getSelection()?.isCollapsed === false) return
    event.preventDefault()
    feedback.refusal.value = undefined
    if (selection.isSelected(core.identity.toSelectable(cell.item))) copySelected(event.clipboardData)
    else copyItems([cell.item], [cell.key], event.clipboardData)
  }

  useListeners(() => cells.isOn() && elements.value?.container.ownerDocument, { copy: onCopy }, { capture: true })

  return async text => {
    try {
      await navigator.clipboard.writeText(text)
      announce(translate('copied'))
    } catch (thrown) {
      complain(thrown)
    }
  }
}
