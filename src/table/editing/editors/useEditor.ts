import { computed, nextTick, type Ref, shallowRef, watch } from 'vue'
import { useMessages } from '../../../host/useMessages.ts'
import { editingTexts } from '../../../locale/english/editingTexts.ts'
import { toBoolean } from '../../../source/typedValues.ts'
import { toId } from '../../../source/valueKey.ts'
import { focusAround } from '../../../window/elements.ts'
import { markupContext } from '../../base/useMarkup.ts'
import { isBuiltIn } from '../../columns/headers.ts'
import { liveContext } from '../../live/liveFeature.ts'
import { rowsContext } from '../../rows/useRows.ts'
import { type Direction, nextCell } from './nextCell.ts'
import { type Cell, type CellCursor, EDITOR } from '../../cursor/usePosition.ts'
import type { Listen } from '../cursor/useGridListeners.ts'
import { usePinnedRow } from '../cursor/usePinnedRow.ts'
import type { Notices } from '../notices/useUnsaved.ts'
import { isObject, readField } from '../values/cellField.ts'
import type { Edit, Edits } from '../store/useEdits.ts'
import { editingContext } from '../editingFeature.ts'
import { typeText } from './typing.ts'
import type { CellValues } from '../values/useCellValues.ts'
import type { Submit } from '../store/useSubmit.ts'

export interface OpenOptions {
  /** Replaces the text, or goes on with it if the editor is open already. */
  typed?: string
  /** Default: true, unless the cell holds something unsaved. */
  selects?: boolean
}

/** The one editor, which is in the cursor's cell. */
export interface CellEditing {
  isOpen: Readonly<Ref<boolean>>
  /** The cursor was last moved by a finger, so a field must not take the focus and bring up a keyboard until asked. */
  isTouched: Ref<boolean>
  /** The cell's edit, and its value and text with that. */
  edit: Readonly<Ref<Edit | undefined>>
  value: Readonly<Ref<unknown>>
  text: Readonly<Ref<string>>
  canEdit: (item: unknown, key: string) => boolean
  canEditHere: () => boolean
  open: (options?: OpenOptions) => Promise<void>
  /** These make a draft. */
  setText: (text: string) => void
  setValue: (value: unknown) => void
  /** Saves and closes, unless the draft is refused. Returns whether it has. */
  save: (direction?: Direction) => boolean
  cancel: () => void
  /** The user turns to another cell. A draft that is refused stays behind. */
  leave: () => void
  /** Saves the opposite of a `boolean` cell. Returns whether it is one. */
  toggle: () => boolean
  undo: () => void
  /** The cell's field is about to go, and the focus with it. */
  refocus: () => void
}

export interface CellEditingParts {
  edits: Edits
  values: CellValues
  cursor: CellCursor
  submit: Submit
  notices: Notices
  listen: Listen
}

export function useCellEditing ({ edits, values, cursor, submit, notices, listen }: CellEditingParts): CellEditing {
  const { settings, data: { local }, window } = editingContext.inject()
  const { slots } = markupContext.inject()
  const { lastChanges } = liveContext.inject()
  const rows = rowsContext.inject()
  const translate = useMessages(editingTexts)
  const { store, columnOf } = edits
  const pinned = usePinnedRow(edits)
  const opened = shallowRef<Cell>()

  const cell = cursor.cell
  const isOpen = computed(() => opened.value !== undefined && cursor.keyIn(opened.value.id) === opened.value.key)
  const edit = computed(() => cell.value && edits.ofCell(cell.value))
  const stored = computed(() => cell.value && readField(cell.value.item, columnOf(cell.value.key)))
  const value = computed(() => edit.value ? edit.value.value : stored.value)
  const text = computed(() => edit.value?.text ?? (cell.value ? values.write(columnOf(cell.value.key), stored.value) : ''))

  function canEdit (item: unknown, key: string): boolean {
    const column = columnOf(key)
    const { editable } = column.header
    const isAllowed = typeof editable === 'function' ? Boolean(editable(item)) : editable === true
    // Typing would turn an object into text.
    const hasEditor = (): boolean => `editor.${key}` in slots.value || values.typeOf(column) !== 'text' || !isObject(readField(item, column))
    return Boolean(settings.save) && isAllowed && !isBuiltIn(key) && hasEditor()
  }
  const canEditHere = (): boolean => cell.value !== undefined && canEdit(cell.value.item, cell.value.key)

  function begin (): Cell | undefined {
    const here = canEditHere() ? cell.value : undefined
    opened.value = here
    if (here) {
      pinned.pin(here)
      notices.remember(here)
    }
    return here
  }

  async function open ({ typed, selects = !edit.value }: OpenOptions = {}): Promise<void> {
    const replaces = typed === undefined ? selects : !isOpen.value
    if (!begin()) return
    await cursor.focus({ reveals: true })
    // A picker writes its own text when it gets the focus.
    await nextTick()
    const field = window.elements.value && focusAround(window.elements.value.container)
    const isTextField = (field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement) && field.matches(':read-write')
    if (!isOpen.value || !isTextField || !field.closest(EDITOR)) return
    if (replaces) field.select()
    else if (field.selectionStart !== null) field.setSelectionRange(field.value.length, field.value.length)
    if (typed !== undefined) typeText(typed)
  }

  function setText (typed: string): void {
    const here = begin()
    if (!here) return
    // While the user types, half a number is no mistake yet.
    const { value: read } = values.read(columnOf(here.key), typed, stored.value)
    store.setDraft(here, { text: typed, value: read })
  }

  function setValue (given: unknown): void {
    const here = begin()
    if (here) store.setDraft(here, { text: values.write(columnOf(here.key), given), value: given ?? null })
  }

  function close (): void {
    opened.value = undefined
    if (isRemoved()) pinned.release()
  }

  function save (direction?: Direction): boolean {
    const here = cell.value
    if (!here || !submit(here)) return false
    close()
    const next = direction && nextCell(rows, here, direction, { keys: cursor.keys.value, canEdit, columnOf })
    if (next) cursor.moveTo(next.line, next.key)
    else void cursor.focus()
    return true
  }

  function cancel (): void {
    if (cell.value) store.dropDraft(cell.value)
    close()
    void cursor.focus()
  }

  function leave (): void {
    if (isOpen.value && cell.value && edit.value?.status === 'draft') submit(cell.value)
    close()
  }

  function toggle (): boolean {
    const key = cell.value?.key ?? ''
    if (columnOf(key).type !== 'boolean' || `editor.${key}` in slots.value) return false
    setValue(!toBoolean(value.value))
    if (!save()) void cursor.focus()
    return true
  }

  function undo (): void {
    edits.lookAgain(store.ids)
    const undone = store.undo(({ key }, previous) => values.write(columnOf(key), previous))
    if (!undone) return
    notices.announce(translate('undone', columnOf(undone.key).title))
    const line = rows.lineOf(undone.item, cell.value?.line ?? 0)
    if (line === undefined) return
    cursor.moveTo(line, undone.key)
    void nextTick(() => cell.value?.id === undone.id && cell.value && pinned.pin(cell.value))
  }

  function isRemoved (): boolean {
    const id = pinned.id()
    if (id === undefined) return false
    if (!settings.source) return edits.find(id, undefined) === undefined
    const { add = [], remove = [] } = lastChanges.value ?? {}
    const isPushedOut = remove.some(gone => toId(gone) === id) && !add.some(row => edits.idOf(row) === id)
    return isPushedOut || store.isRemoved(id)
  }

  /** Whatever is typed stays in the store as a draft. */
  function letGo (): void {
    opened.value = undefined
    pinned.release()
  }

  /** A field that has the focus must stay, or the rest of the word would go into another row. */
  const isTyping = (): boolean => isOpen.value && cursor.mayTakeFocus()

  function checkRemoval (): void {
    if (isRemoved() && !(isTyping() && edit.value)) letGo()
  }

  async function onNewQuery (): Promise<void> {
    if (!isTyping()) return letGo()
    await nextTick()
    // A `loading` slot takes all rows away, and the focus would come back to another.
    const container = window.elements.value?.container
    if (cell.value && container && focusAround(container) === container) cursor.moveTo(cell.value.line)
  }

  watch(lastChanges, checkRemoval, { flush: 'sync' })
  watch(local.arrangement, checkRemoval)
  watch(() => rows.key(), onNewQuery)
  watch(() => isOpen.value && canEditHere(), isStill => isStill || close())
  // After the render, since the focus has been given by the lines as they were.
  watch(() => pinned.id() !== undefined && cursor.keyIn(pinned.id()) === undefined, hasLeft => hasLeft && letGo(), { flush: 'post' })

  function releaseOutside (): void {
    if (!isOpen.value && !cursor.holdsFocus()) pinned.release()
  }
  listen('page', { click: releaseOutside, keyup: releaseOutside })

  return {
    isOpen,
    isTouched: shallowRef(false),
    edit,
    value,
    text,
    canEdit,
    canEditHere,
    open,
    setText,
    setValue,
    save,
    cancel,
    leave,
    toggle,
    undo,
    refocus: () => void cursor.focus(),
  }
}
