import { useRtl } from 'vuetify'
import { markupContext } from '../base/useMarkup.ts'
import { CONTROL } from '../body/useRowActions.ts'
import { rowsContext } from '../rows/useRows.ts'
import { isComposing, isPrintable } from './editors/typing.ts'
import type { CellEditing } from './editors/useEditor.ts'
import { editingContext } from './editingFeature.ts'
import { type Cell, type CellCursor, type Spot } from '../cursor/usePosition.ts'
import type { Listen } from './cursor/useGridListeners.ts'
import type { GridPointer } from '../cursor/usePointer.ts'
import type { HoldKey } from './cursor/useHeldKeys.ts'

export interface GridKeyParts {
  cursor: CellCursor
  editor: CellEditing
  pointer: GridPointer
  holdKey: HoldKey
  listen: Listen
}

/** On a layout without Latin letters, the key's place names the shortcut. */
function isUndo ({ key, code, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): boolean {
  const isZ = /^[a-z]$/i.test(key) ? key.toLowerCase() === 'z' : code === 'KeyZ' && !/^[ -~]$/.test(key)
  return isZ && (ctrlKey || metaKey) && !shiftKey && !altKey
}

/** What the keys do on a cell whose editor is not open. Each handler returns whether the key meant something. */
export function useGridKeys (parts: GridKeyParts): void {
  const { cursor, editor, pointer, holdKey, listen } = parts
  const editing = editingContext.inject()
  const { look, mobile } = markupContext.inject()
  const rows = rowsContext.inject()
  const { isRtl } = useRtl()

  /** In the mobile layout a row's cells stand under one another. */
  function moveInStack ({ line, key }: Cell, step: number): void {
    const keys = cursor.keys.value
    const next = keys[keys.indexOf(key) + step]
    if (next !== undefined) cursor.moveTo(line, next)
    else if (line + step >= 0 && line + step < rows.count()) cursor.moveTo(line + step, keys.at(step > 0 ? 0 : -1))
  }

  function move (event: KeyboardEvent, cell: Cell): boolean {
    const keys = cursor.keys.value
    const forwards = isRtl.value ? -1 : 1
    const sideways = { ArrowRight: forwards, ArrowLeft: -forwards }[event.key]
    const step = editing.window.rowFocus?.stepOf(event.key)

    if (sideways !== undefined) {
      const next = keys[keys.indexOf(cell.key) + sideways]
      if (next === undefined) return false
      cursor.moveTo(cell.line, next)
    } else if (step === undefined) {
      return false
    } else if (!Number.isFinite(step)) {
      cursor.moveTo(event.ctrlKey || event.metaKey ? step : cell.line, keys.at(step < 0 ? 0 : -1))
    } else if (mobile.value && event.key.startsWith('Arrow')) {
      moveInStack(cell, step)
    } else {
      cursor.moveTo(cell.line + step)
    }
    editor.isTouched.value = false
    return true
  }

  function startEdit (event: KeyboardEvent, isInField: boolean): boolean {
    const { key, shiftKey } = event
    if (key === ' ' && !shiftKey && editor.toggle()) return true
    if (key === ' ' && look.showSelect) return false

    if (key === 'Enter' || key === ' ') void editor.open()
    else if (key === 'F2') void editor.open({ selects: false })
    else if (isInField) return false
    else if (isPrintable(event)) void editor.open({ typed: key })
    else if (key === 'Backspace' || key === 'Delete') void editor.open({ typed: '' })
    else return false
    return true
  }

  /** The rest is the row's: Space selects, Enter clicks, and a side arrow at the row's edge opens or closes it. */
  function actOnRow (event: KeyboardEvent, { line, row, cell }: Spot): boolean {
    const control = cell?.querySelector<HTMLElement>(`.${CONTROL.class} input, button.${CONTROL.class}`)
    if (event.key === 'Enter' && control) control.click()
    else editing.window.rowFocus?.onKey(line, event, row)
    return [' ', 'Enter', 'ArrowLeft', 'ArrowRight'].includes(event.key)
  }

  function handle (event: KeyboardEvent): boolean {
    const target = event.target as HTMLElement
    const spot = cursor.spotOf(target)
    const isInField = spot !== undefined && spot.isInEditor && !editor.isOpen.value
    const isOnCell = spot && (isInField || target === spot.cell || target === spot.row)
    if (!isOnCell || isComposing(event)) return false
    if (isUndo(event)) {
      editor.undo()
      return true
    }
    if (event.key === 'Tab') {
      if (event.shiftKey) pointer.leaveByRow(spot)
      return false
    }

    // A row has the focus after a drag that has selected text, which a shortcut may be about to copy.
    if (target === spot.row && (event.ctrlKey || event.metaKey)) return false
    if (target === spot.row) pointer.enterRow(spot)
    const cell = cursor.cell.value
    if (cell?.line !== spot.line) return false
    if (event.altKey && !isPrintable(event)) return false
    return move(event, cell) || (editor.canEditHere() && startEdit(event, isInField)) || actOnRow(event, spot)
  }

  listen('rows', {
    keydown (event) {
      if (holdKey(event)) {
        event.preventDefault()
        event.stopPropagation()
      } else if (handle(event)) {
        event.preventDefault()
        // The editor that this key has opened must not take it too.
        if (event.key === 'Enter') event.stopPropagation()
      }
    },
  })
}
