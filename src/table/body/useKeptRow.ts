import { computed, shallowRef } from 'vue'
import { focusAround, rowHolding, type WindowElements } from '../../window/elements.ts'
import type { Rows } from '../rows/rows.ts'
import type { RowHolder } from '../rows/useRows.ts'
import { CONTROL } from './useRowActions.ts'

const OVERLAY = '.v-overlay'
/** Only these hold on to a row that a refresh has taken away. A Delete button must not. */
const TEXT_FIELD = ':read-write:not([tabindex="-1"])'

/** The row whose own control, such as an input in a cell, has the focus. It stays mounted wherever the view goes. */
export interface KeptRow extends RowHolder {
  line: () => number | undefined
  /** The row of a line, which for the kept one outlives its page. */
  rowAt: (line: number) => unknown
  /** To be called when the focus moves, and after a render. */
  look: () => void
  /** The rows have moved down by this many lines. */
  shift: (distance: number) => void
  /** Lets go of the row if it is one of these. */
  forget: (isGone: (row: unknown) => boolean) => void
}

export function useKeptRow (rows: Rows<unknown>, elements: () => WindowElements | undefined): KeptRow {
  const held = shallowRef<{ row: unknown, line: number, query: string, hasField: boolean }>()

  const line = computed(() => {
    if (held.value?.query !== rows.key()) return undefined
    const { row, line: last } = held.value
    // A row that a source has not been asked for lately is taken to be where it was.
    const isOutOfMemory = rows.paging() !== undefined && (rows.at(last) === undefined || rows.at(last) === row)
    return rows.lineOf(row, last) ?? (isOutOfMemory ? last : undefined)
  })

  const rowAt = (wanted: number): unknown => rows.at(wanted) ?? (wanted === line.value ? held.value?.row : undefined)

  function look (): void {
    const parts = elements()
    const focused = parts && focusAround(parts.body)
    // The menu of a select in a cell lies outside the table.
    const isInMenu = parts && focused?.closest(OVERLAY)?.contains(parts.body) === false
    if (isInMenu) return
    const isOnOwnControl = parts && focused && focused.parentElement !== parts.body && !focused.closest(`.${CONTROL.class}`)
    const found = isOnOwnControl ? rowHolding(parts, focused) : undefined
    const row = found === undefined ? undefined : rowAt(found)
    const hasField = Boolean(focused?.matches(TEXT_FIELD))
    const isSame = found === held.value?.line && row === held.value?.row && hasField === held.value?.hasField
    if (found === undefined || row === undefined) held.value = undefined
    else if (!isSame || held.value?.query !== rows.key()) held.value = { row, line: found, query: rows.key(), hasField }
  }

  return {
    line: () => line.value,
    rowAt,
    look,
    placeIn (own) {
      if (!held.value?.hasField || held.value.query !== own.key() || !own.paging()) return undefined
      const { row, line: last } = held.value
      const other = own.at(last)
      // Rows without ids are never found, so nothing tells that this one has left.
      const hasLeft = other !== undefined && own.lineOf(other, last) !== undefined && own.lineOf(row, last) === undefined
      return hasLeft ? { row, line: last, from: undefined } : undefined
    },
    shift (distance) {
      held.value &&= { ...held.value, line: Math.max(0, held.value.line + distance) }
    },
    forget (isGone) {
      if (held.value && isGone(held.value.row)) held.value = undefined
    },
  }
}
