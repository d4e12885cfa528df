import { type Ref, shallowRef } from 'vue'
import { useMessages } from '../../host/useMessages.ts'
import { clipboardTexts } from '../../locale/english/clipboardTexts.ts'
import { toError, TooManyRows } from '../../source/errors.ts'
import { type ClipboardCell, type ClipboardFlavors, toClipboard } from '../../values/clipboard.ts'
import { NewRow } from '../base/newRow.ts'
import type { Task } from '../base/useTasks.ts'
import { isBuiltIn } from '../columns/headers.ts'
import type { TableCore } from '../core/feature.ts'
import { runInSlices } from '../rows/local/slices.ts'
import { mapped } from '../rows/local/steps.ts'
import { selectedRows } from '../selection/selectedRows.ts'
import { copyCell } from '../values/cellClipboard.ts'
import { lacksLabels, loadLabels } from '../values/loadLabels.ts'
import { setFlavors, writeLater, writeNow } from './systemClipboard.ts'

/** The most selected rows that are copied. */
const MAX_ROWS = 10_000

/** Rows that are at hand, or what reads them. */
export type SomeRows = readonly unknown[] | Task<readonly unknown[]>

export interface Copier {
  /** With what the user has entered in it, if that is not saved yet. Its labels must have loaded. */
  cellOf: (item: unknown, key: string) => ClipboardCell
  /** Whether a copy or a cut is meant for the cells, and not for a field or for selected text. */
  isForCells: () => boolean
  /** Copies the cursor's cell, or the selected rows if it is in one. Returns whether the event was meant for that. */
  onCopy: (event: ClipboardEvent) => boolean
  /** Resolves with the rows once their cells are on the clipboard. Without an event's `clipboard` it is claimed for later. */
  copy: (rows: SomeRows, keys: string[], clipboard?: DataTransfer | null) => Promise<readonly unknown[] | undefined>
  copyText: (text: string) => Promise<void>
  /** Rows are being read for a copy. */
  isReading: Readonly<Ref<boolean>>
  cancel: () => void
}

export interface CopyOptions {
  announce: (text: string) => void
  /** The browser has closed the clipboard while the rows were read. `retry` must be called during a click. */
  onBlocked?: (retry: () => Promise<void>) => void
}

/** Takes cells to the clipboard. */
export function useCopy (core: Omit<TableCore, 'modelOf'>, { announce, onBlocked }: CopyOptions): Copier {
  const { values, selection, cursor, tasks, feedback } = core
  const translate = useMessages(clipboardTexts)
  const isReading = shallowRef(false)
  let reading: AbortController | undefined

  /** A copy that is still loading must not land on top of a later one. */
  function cancel (): void {
    reading?.abort()
    isReading.value = false
  }

  function cellOf (item: unknown, key: string): ClipboardCell {
    const column = values.of(key)
    const entry = core.cellWriter()?.enteredIn(item, key)
    if (!entry) return copyCell(column, item)
    if (entry.value === undefined || item instanceof NewRow) return { text: entry.text }
    return { ...copyCell(column, column.withField(item, entry.value)), ...column.type === 'select' && { text: entry.text } }
  }

  function complain (thrown: unknown): void {
    const error = toError(thrown)
    const isPastLimit = error instanceof TooManyRows && error.maxRows === MAX_ROWS
    if (error instanceof TooManyRows) feedback.refuse(isPastLimit ? translate('tooManyToCopy', MAX_ROWS) : translate('selectedNotFound'))
    else if (error.name !== 'AbortError') feedback.refuse(translate('copyFailed'), error)
  }

  const report = (writing: Promise<void>): Promise<void> => writing.then(() => announce(translate('copied')), complain)

  async function copyLater (rows: SomeRows, keys: string[]): Promise<readonly unknown[] | undefined> {
    const own = new AbortController()
    reading = own
    isReading.value = true
    let items: readonly unknown[] = []
    const flavors = tasks.run(async (signal, progress): Promise<ClipboardFlavors> => {
      items = typeof rows === 'function' ? await rows(signal, progress) : rows
      await loadLabels(keys.map(values.of), items, signal)
      const cells = await runInSlices(mapped(items, item => keys.map(key => cellOf(item, key))), { signal })
      signal.throwIfAborted()
      return toClipboard(cells)
    }, own.signal)

    const [read, written] = await Promise.allSettled([flavors, writeLater(flavors)])
    if (own.signal.aborted) return undefined
    isReading.value = false
    if (read.status === 'rejected') complain(read.reason)
    else if (written.status === 'fulfilled') announce(translate('copied'))
    else if (onBlocked) onBlocked(() => report(writeNow(read.value)))
    else complain(written.reason)
    return read.status === 'fulfilled' && written.status === 'fulfilled' ? items : undefined
  }

  const copy: Copier['copy'] = async (rows, keys, clipboard) => {
    cancel()
    feedback.refusal.value = undefined
    if (!clipboard || typeof rows === 'function' || lacksLabels(keys.map(values.of), rows)) return copyLater(rows, keys)
    setFlavors(clipboard, toClipboard(rows.map(item => keys.map(key => cellOf(item, key)))))
    announce(translate('copied'))
    return rows
  }

  const isForCells = (): boolean => cursor.isOnCursor(cursor.focused()) && getSelection()?.isCollapsed !== false

  function onCopy (event: ClipboardEvent): boolean {
    cancel()
    const [item, key] = [cursor.content.value?.row, cursor.column.value]
    if (item === undefined || key === undefined || !event.clipboardData || !isForCells()) return false
    event.preventDefault()
    try {
      const isSelected = selection.isSelected(core.identity.toSelectable(item))
      const keys = isSelected ? cursor.columns.value.filter(other => !isBuiltIn(other)) : [key]
      copy(isSelected ? selectedRows(core, MAX_ROWS) : [item], keys, event.clipboardData).catch(complain)
    } catch (thrown) {
      complain(thrown)
    }
    return true
  }

  const copyText = (text: string): Promise<void> => report((async () => navigator.clipboard.writeText(text))())

  return { cellOf, isForCells, onCopy, copy, copyText, isReading, cancel }
}
