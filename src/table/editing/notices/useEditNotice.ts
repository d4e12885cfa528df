import { useMessages } from '../../../host/useMessages.ts'
import { editingTexts } from '../../../locale/english/editingTexts.ts'
import { isEmpty } from '../../../source/typedValues.ts'
import { valueKey } from '../../../source/valueKey.ts'
import { NewRow } from '../../base/newRow.ts'
import { isObject } from '../../values/cellField.ts'
import type { TableValues } from '../../values/useColumnValues.ts'
import type { Editing } from '../editors/editingContext.ts'
import type { RowLines } from '../rows/useRowLines.ts'
import type { Edit } from '../store/useEdits.ts'

/** What is said under the rows about some cells of one row, and what can be done about them. */
export interface Notice {
  kind: 'draft' | 'failed' | 'conflict' | 'removed'
  message?: string
  rowName: string
  /** `theirs` is what somebody else has in the cell. */
  entries: { title: string, text: string, theirs?: string }[]
  /** Sends them. Returns whether they are on their way. */
  save?: () => boolean
  /** Opens the editor, where sending the same again cannot help. With neither, they can only be copied. */
  edit?: () => void
  /** Sends every failed save again that may pass. */
  retryAll?: () => void
  discard: () => void
}

const KINDS = { draft: 'draft', saving: 'draft', failed: 'failed', removed: 'removed' } as const

/** A row goes by its first cell. */
export function nameOfRow (values: TableValues, item: unknown): string {
  const first = values.all.value.find(({ column, show }) => !isEmpty(column.read(item)) && (show || !isObject(column.read(item))))
  const value = first?.column.read(item)
  return first?.show?.(value, item) ?? String(value ?? '')
}

export interface EditNotices {
  ofEdit: (edit: Edit) => Notice
  /** For the cursor's row, if that is new and nothing has been entered. */
  ofUntouchedRow: () => Notice | undefined
}

export function useEditNotice ({ core, edits, cells, editor, submit, leading }: Editing, lines: RowLines): EditNotices {
  const { values, data: { rows }, cursor } = core
  const { store } = edits
  const translate = useMessages(editingTexts)

  const isConflict = (edit: Edit): boolean => edit.status !== 'removed' && (edit.isConflict ?? edits.isOvertaken(edit))

  /** A server that has refused a value may take it once the row is another. */
  function mayPass ({ item, key, change }: Edit): boolean {
    const { isFinal, fingerprint } = change?.failure ?? {}
    return cells.canEdit(item, key) && (!isFinal || fingerprint !== valueKey(rows.find(item) ?? item))
  }

  const retriable = (): Edit[] => edits.all.value.filter(edit => edit.status === 'failed' && !isConflict(edit) && mayPass(edit))

  /** The cells that stand and fall with one. */
  function groupOf (edit: Edit): Edit[] {
    const isWhole = edit.item instanceof NewRow || (edit.status === 'draft' && submit.isByRow(edit.id))
    if (isWhole) return edits.ofRow(edit.id).filter(({ status }) => status !== 'saving')
    return edit.status === 'failed' ? submit.failedWith(edit) : [edit]
  }

  /** The message that tells most, with the name of its cell if there are several. */
  function faultIn (group: Edit[], edit: Edit): { cell: Edit, message: string | undefined } {
    const isAtFault = ({ message, change }: Edit): boolean => Boolean(message) && !change?.failure?.isElsewhere
    const cell = [edit, ...group].find(isAtFault) ?? edit
    const isForAll = group.every(({ message }) => message === cell.message)
    const isNamed = !isForAll && isAtFault(cell)
    return { cell, message: isNamed ? translate('fieldMessage', edits.columnOf(cell.key).title, cell.message!) : cell.message }
  }

  function save (edit: Edit, seen: Edit[]): boolean {
    for (const cell of seen) store.acknowledge(cell)
    const isWhole = edit.status === 'draft' && submit.isByRow(edit.id)
    return isWhole ? submit.row(edit.id) : submit.cell(edit)
  }

  function discard (id: unknown, group: Edit[]): void {
    const isTyped = group.some(({ key }) => editor.active.value?.id === id && editor.active.value?.key === key)
    store.discard(group)
    if (isTyped || cells.current.value?.item === id) editor.cancel()
    leading.dropIfUntouched(id)
  }

  function openAt (line: number, key: string): void {
    cursor.moveTo(line, key)
    editor.open()
  }

  function ofEdit (edit: Edit): Notice {
    const { id, item, key, status } = edit
    const places = new Map(cursor.columns.value.map((other, at) => [other, at]))
    const group = groupOf(edit).sort((a, b) => (places.get(a.key) ?? 0) - (places.get(b.key) ?? 0))
    const kind = group.some(isConflict) ? 'conflict' : KINDS[status]
    const fault = faultIn(group, edit)
    const canEdit = status !== 'removed' && cells.canEdit(item, key)
    const canSave = canEdit && (kind !== 'failed' || mayPass(edit))
    const line = canEdit && !canSave && cursor.columns.value.includes(fault.cell.key) ? lines.lineOf(edit) : undefined
    const hasOtherFailures = kind === 'failed' && retriable().length > (canSave ? group.length : 0)
    const theirsIn = (cell: Edit): string => values.of(cell.key).write(edits.storedValue(cell))

    return {
      kind,
      message: kind === 'conflict' ? undefined : fault.message,
      rowName: item instanceof NewRow ? translate('rowToAdd') : nameOfRow(values, item),
      entries: group.filter(cell => group.length === 1 || cell.text !== '' || !(item instanceof NewRow)).map(cell => ({
        title: edits.columnOf(cell.key).title,
        text: cell.text,
        theirs: kind === 'conflict' ? theirsIn(cell) : undefined,
      })),
      save: canSave ? () => save(edit, kind === 'conflict' ? group : []) : undefined,
      edit: line === undefined ? undefined : () => openAt(line, fault.cell.key),
      retryAll: hasOtherFailures ? () => submit.retry(retriable()) : undefined,
      discard: () => discard(id, group),
    }
  }

  function ofUntouchedRow (): Notice | undefined {
    const id = cells.current.value?.id
    if (!leading.isUntouched(id)) return undefined
    return { kind: 'draft', rowName: translate('rowToAdd'), entries: [], save: () => submit.row(id), discard: editor.cancel }
  }

  return { ofEdit, ofUntouchedRow }
}
