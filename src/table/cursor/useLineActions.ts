import { rowElements } from '../../window/elements.ts'
import type { GroupActions } from '../base/types.ts'
import { CONTROL, type Markup } from '../base/useMarkup.ts'
import type { Columns } from '../columns/useColumns.ts'
import type { ShownColumns } from '../columns/useShownColumns.ts'
import type { Rows } from '../rows/rows.ts'
import type { Expansion } from '../selection/useExpansion.ts'
import type { TableSelection } from '../selection/useTableSelection.ts'
import type { TableWindow } from '../view/useTableWindow.ts'

export interface LineActionOptions {
  markup: Markup
  columns: Columns
  shownColumns: ShownColumns
  window: TableWindow
  groups: GroupActions
  selection: TableSelection
  expansion: Expansion
}

/** What a key can do to a row or a group. */
export interface LineActions {
  select: (line: number, event: { shiftKey: boolean }) => void
  /** Presses our own box or button in a column, or else opens or clicks the line. */
  activate: (line: number, column: string | undefined) => void
  /** Returns whether that changed anything. */
  setOpen: (line: number, isOpen: boolean) => boolean
}

/** A row or a group that can open and close. */
interface Opener {
  isOpen: boolean
  toggle: () => void
}

export function useLineActions (rows: Rows<unknown>, options: LineActionOptions): LineActions {
  const { markup: { look, listenersFor }, columns: { toItem }, shownColumns, window, groups, selection, expansion } = options
  const elementAt = (line: number): HTMLElement | undefined =>
    window.elements.value && rowElements(window.elements.value).get(line)

  function openerAt (line: number): Opener | undefined {
    const content = rows.lineAt(line)
    if ('group' in content) return { isOpen: groups.isGroupOpen(content.group), toggle: () => groups.toggleGroup(content.group) }
    const rowsExpand = look.showExpand || look.expandOnClick
    if (content.kind !== 'row' || !rowsExpand) return undefined
    const item = toItem(content.row, line)
    return { isOpen: expansion.isExpanded(item), toggle: () => expansion.toggleExpand(item) }
  }

  return {
    select (line, event) {
      const content = rows.lineAt(line)
      const item = content.kind === 'row' ? toItem(content.row, line) : undefined
      if (item?.selectable) selection.toggleSelect(item, line, event)
      else if ('group' in content) elementAt(line)?.querySelector<HTMLElement>('input[type=checkbox]')?.click()
    },
    activate (line, column) {
      const element = elementAt(line)
      const isRow = rows.lineAt(line).kind === 'row'
      const cell = element && isRow && column !== undefined ? shownColumns.cellIn(element, column) : undefined
      const control = cell?.querySelector<HTMLElement>(`.${CONTROL.class} input, button.${CONTROL.class}`)
      const opener = openerAt(line)
      const isClickHeard = isRow && 'onClick' in listenersFor(':row', null)
      if (control) control.click()
      else if (opener && !isClickHeard) opener.toggle()
      else element?.click()
    },
    setOpen (line, isOpen) {
      const opener = openerAt(line)
      if (!opener || opener.isOpen === isOpen) return false
      opener.toggle()
      return true
    },
  }
}
