import { CONTROL } from '../body/useRowActions.ts'
import { shownColumnsContext } from '../columns/useShownColumns.ts'
import type { CellEditing } from '../editing/editors/useEditor.ts'
import { type CellCursor, EDITOR, type Spot } from './usePosition.ts'
import type { Listen } from '../editing/cursor/useGridListeners.ts'

const INTERACTIVE = 'a[href], button, input, select, textarea, label, summary, [contenteditable], [tabindex]'

export interface GridPointer {
  onClick: (event: MouseEvent) => void
  /** Hands the focus from a row to the cursor's cell. */
  enterRow: (spot: Spot) => void
  /** Gives the focus to the row itself, so that Shift+Tab goes on from there and not back into it. */
  leaveByRow: (spot: Spot) => void
}

/** How the mouse, a finger and the focus itself move the cursor. */
export function useGridPointer (cursor: CellCursor, editor: CellEditing, listen: Listen): GridPointer {
  const shown = shownColumnsContext.inject()
  /** The focus moves as the button goes down, and the cursor only at the click: rows must not shift in between. */
  let isPressed = false
  let isLeaving = false

  function isOnAppsControl (target: Element, { cell }: Spot): boolean {
    const control = target.closest(INTERACTIVE)
    return control !== cell && Boolean(cell?.contains(control)) && !target.closest(`.${CONTROL.class}`)
  }

  function enterRow ({ line }: Spot): void {
    cursor.place(line)
    void cursor.focus({ reveals: true })
  }

  function onFocusin ({ target }: FocusEvent): void {
    const spot = isPressed || isLeaving ? undefined : cursor.spotOf(target)
    if (!spot) return
    if (target === spot.row) enterRow(spot)
    else if (spot.cell) cursor.place(spot.line, shown.keyOf(spot.cell))
  }

  function onMousedown (event: MouseEvent): void {
    isPressed = true
    const target = event.target as Element
    const spot = cursor.spotOf(target)
    // A double click would select a word, and a press beside the open editor's field take the focus from it.
    const keepsFocus = event.detail > 1 ? editor.canEditHere() : spot?.cell?.querySelector(`${EDITOR}--open`)
    if (spot && keepsFocus && !target.closest(EDITOR) && !isOnAppsControl(target, spot)) event.preventDefault()
  }

  function onClick (event: MouseEvent): void {
    const target = event.target as Element
    const spot = cursor.spotOf(target)
    if (!spot || target.closest(EDITOR)) return
    const key = spot.cell && shown.keyOf(spot.cell)
    const { line: lastLine, key: lastKey } = cursor.cell.value ?? {}
    const isOnCursor = spot.line === lastLine && key === lastKey
    const isForApp = !spot.cell || isOnAppsControl(target, spot)

    // The first click of two may have let a row go to its new place, so the second counts for the same cell wherever it lands.
    const isSecond = (event.detail > 1 && key === lastKey) || (isOnCursor && editor.isTouched.value)
    if (isSecond && !isForApp && editor.canEditHere()) return void editor.open()

    if (!isOnCursor) editor.leave()
    cursor.place(spot.line, key)
    const hasSelectedText = event.detail > 0 && getSelection()?.isCollapsed === false && !event.shiftKey
    if (!isForApp && !hasSelectedText) void cursor.focus()
  }

  function release (): void {
    isPressed = false
  }
  listen('rows', {
    focusin: onFocusin,
    mousedown: onMousedown,
    click: onClick,
    // Safari's click does not tell a finger from the mouse.
    pointerdown ({ pointerType }) {
      editor.isTouched.value = pointerType !== 'mouse'
    },
  })
  listen('page', { mouseup: release, dragend: release, contextmenu: release, keydown: release })

  return {
    onClick,
    enterRow,
    leaveByRow ({ row }) {
      isLeaving = true
      row.focus({ preventScroll: true })
      isLeaving = false
    },
  }
}
