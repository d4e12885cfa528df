import { nextTick } from 'vue'
import { hasCommandKey } from '../../host/shortcuts.ts'
import { rowElements } from '../../window/elements.ts'
import { isLetter } from '../base/keys.ts'
import { destinationOf, type Place, sideOf } from '../cursor/destination.ts'
import { nextRowLine } from './span.ts'
import type { RangesCore } from './types.ts'
import type { CellSelection, Corner } from './useRange.ts'
import type { RangeActions } from './useRangeActions.ts'

/** The keys of a range. As in a spreadsheet, Shift moves its far corner and leaves the cursor where it is. */
export function useRangeKeys (core: RangesCore, range: CellSelection, actions: RangeActions): (event: KeyboardEvent) => boolean {
  const { rows, cursor, window, shownColumns } = core

  async function reveal ({ line, column }: Corner): Promise<void> {
    window.scrollToIndex(line, { align: 'nearest' })
    await nextTick()
    const row = window.elements.value && rowElements(window.elements.value).get(line)
    if (row) shownColumns.reveal(column, row)
  }

  /** With Ctrl, an arrow leads to the table's edge. */
  function destination (event: KeyboardEvent, from: Corner): Place | undefined {
    const grid = { ...cursor.grid(), columns: range.keys.value }
    const side = sideOf(event.key, grid.isRtl)
    if (!hasCommandKey(event) || !event.key.startsWith('Arrow')) return destinationOf(event, from, grid) ?? (side ? from : undefined)
    if (side) return { ...from, column: grid.columns.at(side > 0 ? -1 : 0) }
    return { ...from, line: event.key === 'ArrowUp' ? 0 : grid.lines - 1 }
  }

  function extend (event: KeyboardEvent): boolean {
    const { from, to } = range.corners.value ?? {}
    const next = to && destination(event, to)
    if (!from || !to || !next) return false
    const step = next.line < to.line ? -1 : 1
    const line = nextRowLine(rows, next.line, step) ?? nextRowLine(rows, next.line, -step) ?? to.line
    const corner = { line, column: next.column ?? to.column }
    range.select(from, corner)
    cursor.isTouched.value = false
    void reveal(corner)
    return true
  }

  function escape (event: KeyboardEvent): boolean {
    const isBusy = actions.isReading.value || actions.finishCopy.value !== undefined
    if (!isBusy && !range.isStretched.value) return false
    if (isBusy) actions.cancel()
    else range.collapse()
    // A dialog around the table would close.
    event.stopPropagation()
    return true
  }

  function actionOf (event: KeyboardEvent): (() => void) | undefined {
    const canWrite = core.cellWriter()?.isOn() && range.area.value !== undefined
    if (event.shiftKey) return undefined
    if (hasCommandKey(event) && isLetter(event, 'A')) return range.selectAll
    if (hasCommandKey(event)) return canWrite && isLetter(event, 'D') ? actions.fillDown : undefined
    // On one cell, Backspace opens the editor.
    const clears = event.key === 'Delete' || (event.key === 'Backspace' && range.isStretched.value)
    return canWrite && clears ? actions.clear : undefined
  }

  return event => {
    if (event.altKey) return false
    range.begin()
    if (event.key === 'Escape') return escape(event)
    // An action that still waits for its rows is the last one, and not yet in the history.
    if (hasCommandKey(event) && !event.shiftKey && isLetter(event, 'Z')) return actions.takeBack()
    const action = actionOf(event)
    action?.()
    return action !== undefined || (event.shiftKey && extend(event))
  }
}
