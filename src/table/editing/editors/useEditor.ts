import { computed, nextTick, type Ref, shallowRef, watch } from 'vue'
import { isTextField, typeText } from '../../../host/textField.ts'
import { useListeners } from '../../../host/useListeners.ts'
import { toBoolean } from '../../../source/typedValues.ts'
import { NewRow } from '../../base/newRow.ts'
import type { LeadingRows } from '../rows/useLeadingRows.ts'
import type { FinishRow } from '../rows/useRowLeaving.ts'
import type { Edit, Edits } from '../store/useEdits.ts'
import type { Submit } from '../store/useSubmit.ts'
import type { EditingCore } from '../types.ts'
import { atEnd, type Direction, type FieldText, inserting, selected, type Stroke } from './typing.ts'
import { type Cell, type Cells, isSameCell } from './useCells.ts'

export const EDITOR = '.v-infinite-editor'

export interface OpenOptions {
  /** Replaces the text. */
  typed?: string
  /** Default: true, unless the cell holds something unsaved. */
  selects?: boolean
}

/** The one editor, which is in the cursor's cell. */
export interface Editor {
  /**
   * The cell that the user has begun to edit, until they save, cancel or move on. It outlasts its field, its column and
   * the right to edit it, so that the rest of a word never lands in another cell.
   */
  active: Readonly<Ref<Cell | undefined>>
  /** That cell has its field. */
  isOpen: Readonly<Ref<boolean>>
  /** The edit of the cursor's cell, and its value and text with that. */
  edit: Readonly<Ref<Edit | undefined>>
  value: Readonly<Ref<unknown>>
  text: Readonly<Ref<string>>
  /** Whether the cursor's cell may be edited now. Says so if its row cannot be told from another. */
  mayBegin: () => boolean
  open: (options?: OpenOptions) => void
  /** Goes on with what was typed before the cursor's row had come. */
  resume: (cell: Cell, field: FieldText) => void
  /** A key that the active cell's field has not been there to take. */
  type: (stroke: Stroke) => void
  /** These make a draft. */
  setText: (text: string) => void
  setValue: (value: unknown) => void
  /** Saves and closes, unless the draft is refused. Returns whether it has. */
  save: (direction?: Direction) => boolean
  cancel: () => void
  /** Goes on from a cell that is not being edited, as after a save. */
  pass: (direction: Direction) => void
  /** The user turns to another cell. A draft that is refused stays behind. */
  leave: () => void
  /** Closes it, and leaves what is typed a draft. */
  stop: () => void
  /** Saves the opposite of a `boolean` cell. */
  toggle: (cell: Cell) => void
  /** Keeps the cursor's row where it is, whatever a save does to its place. */
  lockRow: () => void
}

export interface EditorOptions {
  edits: Edits
  cells: Cells
  submit: Submit
  finishRow: FinishRow
  leading: LeadingRows
}

export function useEditor (core: EditingCore, { edits, cells, submit, finishRow, leading }: EditorOptions): Editor {
  const { data, values, cursor, feedback } = core
  const { store } = edits
  const cell = cells.current
  const active = shallowRef<Cell>()
  /** Where the caret is while no field knows. */
  let caret: FieldText | undefined

  const isOpen = computed(() => active.value !== undefined && isSameCell(active.value, cell.value) && cells.canEditCurrent())
  const edit = computed(() => cell.value && edits.ofCell(cell.value))
  const value = computed(() => edit.value ? edit.value.value : cell.value && values.of(cell.value.key).field(cell.value.item))

  function lockRow (): void {
    const id = cell.value?.id
    if (id === undefined) return
    // The store has the row as it was last saved. Reading its edits makes the cursor follow the store.
    cursor.lock(() => edits.ofRow(id)[0]?.item ?? store.itemOf(id))
    edits.recheck([id])
  }

  /** It takes a walk over all local rows, so it is asked once for a row. */
  const item = computed(() => cell.value?.item)
  const repeatedId = computed(() => data.rows.findRepeatedId(item.value))

  function mayBegin (): boolean {
    if (!cells.canEditCurrent()) return false
    const error = cursor.isLocked() ? undefined : repeatedId.value
    if (error) feedback.refuse(error.message, error)
    return !error
  }

  function begin (): Cell | undefined {
    if (!mayBegin()) return undefined
    active.value = cell.value
    lockRow()
    return cell.value
  }

  /** Brings the focus into the field. A field that is not ours can be given text only by typing it. */
  async function showField (typed?: string): Promise<void> {
    await cursor.focus({ reveals: true })
    // A picker writes its own text when it gets the focus.
    await nextTick()
    const field = cursor.focused()
    if (!caret || !isOpen.value || !isTextField(field) || !field.closest(EDITOR)) return
    const { text, start, end } = caret
    if (start === 0 && end === text.length) field.select()
    else if (field.value === text && field.selectionStart !== null) field.setSelectionRange(start, end)
    if (typed !== undefined) typeText(field, typed)
  }

  function setField (next: FieldText): void {
    caret = next
    if (active.value && next.text !== cells.textOf(active.value)) cells.draft(active.value, next.text)
  }

  function type (stroke: Stroke): void {
    if (!active.value) return
    const text = cells.textOf(active.value)
    setField(stroke(caret?.text === text ? caret : atEnd(text)))
    if (!isOpen.value) return
    cursor.moveTo(cursor.line.value!)
    void showField()
  }

  function open ({ typed, selects = !edit.value }: OpenOptions = {}): void {
    const here = begin()
    if (!here) return
    caret = (selects || typed !== undefined ? selected : atEnd)(cells.textOf(here))
    if (typed !== undefined && cells.isTyped(here.key)) return type(inserting(typed))
    cursor.moveTo(cursor.line.value!)
    void showField(typed)
  }

  function resume (here: Cell, field: FieldText): void {
    active.value = here
    lockRow()
    setField(field)
    void showField()
  }

  function setText (text: string): void {
    const here = begin()
    if (here) cells.draft(here, text)
  }

  function draftValue (here: Cell, given: unknown): void {
    store.setDraft(here, { text: values.of(here.key).write(given), value: given ?? null })
  }

  function isRemoved (): boolean {
    const row = cursor.isLocked() ? cursor.content.value?.row : undefined
    if (row === undefined) return false
    if (row instanceof NewRow) return data.rows.lineOf(row, 0) === undefined
    if (!data.rows.isPaged()) return data.rows.find(row) === undefined
    return store.isRemoved(edits.idOf(row)) || Boolean(data.lastPush.value?.gone.has(core.identity.idOf(row)))
  }

  function close (): void {
    active.value = undefined
    if (isRemoved()) cursor.unlock()
  }

  /** The open editor shows what somebody else has put in its cell, so the user has seen that. */
  function submitSeen (here: Cell): boolean {
    if (isOpen.value) store.acknowledge(here)
    return submit.cell(here)
  }

  /** Where a row is saved as a whole, the keys lead out of it only once all its cells pass. Returns whether they may. */
  function mayGoOn (id: unknown, direction: Direction | undefined): boolean {
    if (!direction || edits.ofRow(id).every(({ status }) => status !== 'draft')) return true
    const next = cells.nextTo(direction)
    const leavesRow = next ? next.line !== cursor.line.value : direction === 'down' || direction === 'next'
    if (!leavesRow || finishRow(id)) return true
    const refused = cursor.columns.value.find(key => edits.ofCell({ id, key })?.message !== undefined)
    cursor.moveTo(cursor.line.value!, refused)
    if (refused !== undefined) open({ selects: true })
    return false
  }

  function save (direction?: Direction): boolean {
    const here = active.value ?? cell.value
    const hasField = isOpen.value || !active.value
    const isSaved = here !== undefined && cells.canEdit(edits.ofCell(here)?.item ?? here.item, here.key) && submitSeen(here)
    // Without a field there is nothing to mend a refused draft in, and no cell to go on from.
    if (!isSaved && hasField) return false
    close()
    if (hasField && here && !mayGoOn(here.id, direction)) return false
    cells.moveOn(hasField ? direction : undefined)
    return isSaved
  }

  function cancel (): void {
    const here = active.value ?? cell.value
    if (here) store.dropDraft(here)
    leading.dropIfUntouched(here?.id)
    close()
    void cursor.focus()
  }

  function leave (): void {
    if (isOpen.value && edit.value?.status === 'draft') submitSeen(edit.value)
    close()
  }

  function toggle (target: Cell): void {
    const isCurrent = isSameCell(target, cell.value)
    const stored = values.of(target.key).field(target.item)
    draftValue(target, !toBoolean(edits.ofCell(target)?.value ?? stored))
    if (isCurrent) lockRow()
    // A refusal is shown in the editor.
    if (!submit.cell(target) && isCurrent) open()
  }

  /** Whatever is typed stays in the store as a draft. */
  function letGo (): void {
    active.value = undefined
    cursor.unlock()
  }

  /** A row that is being typed in must stay, or the rest of the word would go into another. */
  const isTyping = (): boolean => active.value !== undefined && cursor.mayTakeFocus()

  function checkRemoval (): void {
    const hasText = isTyping() && edits.ofCell(active.value!) !== undefined
    if (!hasText && isRemoved()) letGo()
  }

  function onInputElsewhere (): void {
    if (!isOpen.value && !cursor.holdsFocus()) letGo()
  }

  watch(cursor.moves, () => {
    active.value = undefined
  }, { flush: 'sync' })
  watch(data.lastPush, checkRemoval, { flush: 'sync' })
  watch([data.local.arrangement, leading.all], checkRemoval)
  watch(() => data.rows.key(), () => isTyping() || letGo())
  useListeners(() => cursor.isLocked() && document, { click: onInputElsewhere, keyup: onInputElsewhere }, { capture: true })

  return {
    active,
    isOpen,
    edit,
    value,
    text: computed(() => cell.value ? cells.textOf(cell.value) : ''),
    mayBegin,
    open,
    resume,
    type,
    setText,
    setValue (given) {
      const here = begin()
      if (here) draftValue(here, given)
    },
    save,
    cancel,
    pass: direction => mayGoOn(cell.value?.id, direction) && cells.moveOn(direction),
    leave,
    stop: close,
    toggle,
    lockRow,
  }
}
