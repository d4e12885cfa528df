import { isLetter, isPrintable } from '../base/keys.ts'
import { isBuiltIn } from '../columns/headers.ts'
import type { CellHandler } from '../cursor/cellHandler.ts'
import { isAwaited } from '../rows/rows.ts'
import type { Editing } from './editors/editingContext.ts'
import { directionOf, inserting, strokeOf } from './editors/typing.ts'
import type { Cell } from './editors/useCells.ts'
import { EDITOR, type OpenOptions } from './editors/useEditor.ts'
import type { Undo } from './useUndo.ts'

const FIELD = 'input:not([type=hidden]), textarea, select, button, [contenteditable], [tabindex]:not([tabindex="-1"])'

function historyKeyOf (event: KeyboardEvent): 'undo' | 'redo' | undefined {
  const { ctrlKey, metaKey, shiftKey, altKey } = event
  if (altKey || (!ctrlKey && !metaKey)) return undefined
  if (isLetter(event, 'Z')) return shiftKey ? 'redo' : 'undo'
  return ctrlKey && !shiftKey && isLetter(event, 'Y') ? 'redo' : undefined
}

/** How a key opens an editor, if it does. */
function openingOf (event: KeyboardEvent): OpenOptions | undefined {
  const { key } = event
  if (key !== ' ' && isPrintable(event)) return { typed: key }
  if (event.altKey) return undefined
  if (key === 'Enter' || key === ' ') return {}
  if (key === 'F2') return { selects: false }
  return key === 'Backspace' || key === 'Delete' ? { typed: '' } : undefined
}

/** What the cursor's keys and clicks do to a cell. An editor's field that is open hears its own. */
export function useEditKeys ({ core, edits, cells, editor, typedAhead, submit, leading }: Editing, undo: Undo): CellHandler {
  const { cursor, markup: { look, listenersFor } } = core
  const editorAround = (element: Element): Element | null => cursor.spotOf(element)?.cell?.querySelector(`:scope > ${EDITOR}`) ?? null
  const owns = (element: Element): boolean => Boolean(editorAround(element)?.contains(element))

  /** An edit is under way whose field is not there: not yet, or no longer. */
  function continueEdit (event: KeyboardEvent): boolean {
    const [stroke, direction] = [strokeOf(event), directionOf(event)]
    if (stroke) editor.type(stroke)
    else if (direction) editor.save(direction)
    else if (event.key === 'Escape') editor.cancel()
    else return false
    event.stopPropagation()
    return true
  }

  function continueAhead (event: KeyboardEvent): boolean {
    const [stroke, direction] = [strokeOf(event), directionOf(event)]
    if (stroke) typedAhead.type(stroke)
    else if (direction) typedAhead.finish()
    else if (event.key === 'Escape') typedAhead.discard(typedAhead.active.value!)
    else return false
    if (direction) cells.moveOn(direction)
    event.stopPropagation()
    return true
  }

  function toggles ({ key, shiftKey }: KeyboardEvent, column: string): boolean {
    return key === ' ' && !shiftKey && edits.columnOf(column).type === 'boolean' && !cells.hasSlot(column)
  }

  function refuse ({ item, key }: Cell): boolean {
    if (!isBuiltIn(key)) cells.explainLock(item, key)
    return false
  }

  function start (event: KeyboardEvent, opening: OpenOptions): boolean {
    const cell = cells.current.value
    if (!cell) return false
    // Enter and Space have other work in such a cell.
    if (!cells.canEditCurrent()) return event.key !== 'Enter' && event.key !== ' ' && refuse(cell)
    const isToggle = toggles(event, cell.key)
    if (event.key === ' ' && look.showSelect && !isToggle) return false
    if (!editor.mayBegin()) return true
    // The field that waits in the cell takes the text by itself, from an input method too.
    if (opening.typed !== undefined && owns(event.target as Element)) return false

    if (isToggle) editor.toggle(cell)
    else editor.open(opening)
    // The editor that Enter has opened must not take it too.
    if (event.key === 'Enter') event.stopPropagation()
    return true
  }

  function startAhead (event: KeyboardEvent, { typed, selects = true }: OpenOptions, key: string): boolean {
    if (!edits.columnOf(key).header.editable) return false
    if (toggles(event, key)) {
      cursor.whenLoaded({ onRow: item => cells.canEdit(item, key) && editor.toggle({ id: edits.idOf(item), item, key }) })
      return true
    }
    if (event.key === ' ' && look.showSelect) return false
    typedAhead.begin(selects)
    if (typed !== undefined) typedAhead.type(inserting(typed))
    return true
  }

  /**
   * In a row that is being filled in, Tab passes over a cell as in a form. Escape drops one that is still empty, and
   * must not close a dialog around one that is not.
   */
  function fillRow (event: KeyboardEvent): boolean {
    const cell = cells.current.value
    if (!cell || !submit.isByRow(cell.id)) return false
    const hasDrafts = edits.ofRow(cell.id).some(({ status }) => status === 'draft')
    const isUntouched = leading.isUntouched(cell.id)
    const direction = event.key === 'Tab' ? directionOf(event) : undefined
    const leadsOn = direction && (cells.nextTo(direction) !== undefined || (hasDrafts && direction === 'next'))
    const isOurs = (hasDrafts || isUntouched) && (leadsOn || event.key === 'Escape')
    if (!isOurs) return false

    if (direction) editor.pass(direction)
    else if (isUntouched) editor.cancel()
    event.stopPropagation()
    return true
  }

  function onKey (event: KeyboardEvent): boolean {
    if (typedAhead.active.value && continueAhead(event)) return true
    if (editor.active.value && continueEdit(event)) return true
    if (!cells.isOn()) return false
    const historyKey = historyKeyOf(event)
    if (historyKey) undo[historyKey]()
    if (historyKey || fillRow(event)) return true
    const opening = openingOf(event)
    const { content: { value: line }, column: { value: key } } = cursor
    if (!opening || !line || key === undefined) return false
    return isAwaited(line) ? startAhead(event, opening, key) : start(event, opening)
  }

  return {
    hasCells: cells.isOn,
    owns,
    standsForCell: element => !editor.isOpen.value && owns(element),
    fieldIn (cell) {
      const root = cell.querySelector<HTMLElement>(`:scope > ${EDITOR}`) ?? undefined
      return root?.querySelector<HTMLElement>('input[type=text]') ?? root?.querySelector<HTMLElement>(FIELD) ?? root
    },
    onKey,
    // A double click would select a word, and a press beside the open editor's field take the focus from it.
    onPress: ({ detail }, cell) => detail > 1 ? cells.canEditCurrent() : Boolean(cell?.querySelector(`:scope > ${EDITOR}--open`)),
    onSecondClick () {
      const cell = cells.current.value
      const isForApp = Object.keys(listenersFor(':row', null)).some(name => /^on(Click|Dblclick)/.test(name))
      if (cell && cells.isOn() && !cells.canEditCurrent() && !isForApp) refuse(cell)
      editor.open()
      return editor.isOpen.value
    },
    onClick (isOnCursor) {
      if (!isOnCursor) typedAhead.finish()
      if (!isOnCursor || !editor.isOpen.value) editor.leave()
    },
  }
}
