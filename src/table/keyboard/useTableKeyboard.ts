import { useRtl } from 'vuetify'
import { type RowFocus, useRowFocus } from './useRowFocus.ts'
import type { TableContext } from '../context.ts'

/** What the keys do on a row: Space selects, Enter clicks or opens, and the side arrows open and close. */
export function useTableKeyboard (table: TableContext): RowFocus {
  const { props, rows, actions, groups } = table
  const { isRtl } = useRtl()

  function onKey (index: number, event: KeyboardEvent, element: HTMLElement): boolean {
    const row = rows.value.at(index)
    const item = row === undefined ? undefined : table.columns.toItem(row, index)
    const group = rows.value.groupAt(index)?.group
    const canOpen = !!group || (!!item && (props.showExpand || props.expandOnClick))
    const isOpen = group ? groups.isGroupOpen(group) : !!item && actions.isExpanded(item)
    const toggle = (): void => group ? groups.toggleGroup(group) : actions.toggleExpand(item!)

    if (event.key === ' ' && props.showSelect) {
      if (item?.selectable) actions.toggleSelect(item, index, event)
      else if (group) element.querySelector<HTMLElement>('input[type=checkbox]')?.click()
    } else if (event.key === 'Enter') {
      if (canOpen && (group || !table.listenersFor(':row', null).onClick)) toggle()
      else element.click()
    } else if (canOpen && event.key === (isOpen === isRtl.value ? 'ArrowRight' : 'ArrowLeft')) {
      toggle()
    } else {
      return false
    }
    return true
  }

  return useRowFocus({ elements: () => table.elements.value, window: table.window, count: () => rows.value.count(), onKey })
}
