import { computed, type Ref, shallowRef, watch } from 'vue'
import { useMessages } from '../../../host/useMessages.ts'
import { editingTexts } from '../../../locale/english/editingTexts.ts'
import { includes } from '../../../source/numbers.ts'
import type { Editing } from '../editors/editingContext.ts'
import { type CellId, isSameCell } from '../editors/useCells.ts'
import { type EarlyEdit, hasInput, typedText } from '../editors/useTypedAhead.ts'
import type { RowLines } from '../rows/useRowLines.ts'
import type { Edit } from '../store/useEdits.ts'
import { type Notice, useEditNotice } from './useEditNotice.ts'

/** Something that the user has entered and that waits: an edit, or what was typed ahead of a row. */
export interface UnsavedCell extends CellId, Pick<Edit, 'status'> {
  /** The user sees it where it is being typed, or where it is about to be saved. */
  isInSight: () => boolean
  /** Where it is, as far as the rows on show tell. */
  line: () => number | undefined
  notice: () => Notice
}

export interface Unsaved {
  all: Readonly<Ref<UnsavedCell[]>>
  isSaving: Readonly<Ref<boolean>>
  /** What is said under the rows. It is urgent unless the user is at work on it. */
  notice: Readonly<Ref<Notice & { isUrgent: boolean } | undefined>>
  /** Goes to the next one. */
  leadOn: () => void
}

/** What is not saved, for the user to see and to be led to. */
export function useUnsaved (editing: Editing, lines: RowLines): Unsaved {
  const { core: { markup: { slots }, rows, cursor, window }, edits, cells, editor, typedAhead, submit } = editing
  const translate = useMessages(editingTexts)
  const notices = useEditNotice(editing, lines)

  function ofEdit (edit: Edit): UnsavedCell {
    const { id, key, status } = edit
    const isBeingTyped = (): boolean => editor.isOpen.value && isSameCell(edit, editor.active.value)
    const isBeingFilled = (): boolean => submit.isByRow(id) && cells.current.value?.id === id
    return {
      id,
      key,
      status,
      isInSight: () => status === 'draft' && (isBeingTyped() || isBeingFilled()),
      line: () => lines.lineOf(edit),
      notice: () => notices.ofEdit(edits.ofCell(edit) ?? edit),
    }
  }

  function ofEarlyEdit (early: EarlyEdit): UnsavedCell {
    const place = early.place()
    const isDrawn = (line: number): boolean => includes(window.visible.value, line) && !(rows.pending() && slots.value.loading)
    return {
      id: early,
      key: early.key,
      status: 'draft',
      isInSight: () => place?.content.kind === 'loading' && isDrawn(place.line),
      line: () => place?.line,
      notice: () => ({
        kind: 'draft',
        message: translate(place ? 'rowNotLoaded' : 'rowUnknown'),
        rowName: place ? translate('rowNumber', place.line + 1) : '',
        entries: [{ title: edits.columnOf(early.key).title, text: typedText(early) }],
        discard: () => typedAhead.discard(early),
      }),
    }
  }

  const { waiting } = edits
  const typed = computed(() => typedAhead.all.filter(hasInput))
  const all = computed(() => [...waiting.value.map(ofEdit), ...typed.value.map(ofEarlyEdit)])

  const lastLed = shallowRef<CellId>()
  watch(cells.current, cell => {
    if (cell && edits.ofCell(cell)) lastLed.value = cell
  })

  function leadOn (): void {
    const list = all.value
    const next = list[(list.findIndex(cell => isSameCell(cell, lastLed.value)) + 1) % list.length]
    lastLed.value = next
    const line = next.line()
    if (line !== undefined) cursor.moveTo(line, cursor.columns.value.includes(next.key) ? next.key : undefined)
  }

  /** What is in sight needs no notice, except for its buttons: without an Escape key, or for a row that is saved as a whole. */
  const notice = computed(() => {
    const calm = (found: Notice | undefined): Unsaved['notice']['value'] => found && { ...found, isUrgent: false }
    const inSight = all.value.filter(cell => cell.isInSight())
    const active = inSight.find(cell => isSameCell(cell, editor.active.value))
    if (active && cursor.isTouched.value) return calm(active.notice())

    const hidden = all.value.filter(cell => !cell.isInSight())
    const preferred = [editor.active.value, lastLed.value, cells.current.value]
    const [first] = preferred.flatMap(other => hidden.filter(cell => isSameCell(cell, other)))
    const urgent = first ?? hidden.findLast(({ status }) => status !== 'draft') ?? hidden.at(-1)
    if (urgent) return { ...urgent.notice(), isUrgent: true }
    return calm(inSight.find(({ id }) => submit.isByRow(id))?.notice() ?? notices.ofUntouchedRow())
  })

  return { all, isSaving: computed(() => waiting.value.length < edits.all.value.length), notice, leadOn }
}
