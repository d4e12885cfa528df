import { markupContext } from '../base/useMarkup.ts'
import { useRowActions } from '../body/useRowActions.ts'
import { windowContext } from '../view/useTableWindow.ts'
import { columnsContext } from '../columns/useColumns.ts'
import { groupsContext } from '../rows/useOpenGroups.ts'
import { rowsContext } from '../rows/useRows.ts'
import { useRowFocus } from './useFocus.ts'

/** A row or a group that can open and close. */
interface Opener {
  isOpen: boolean
  toggle: () => void
}

/** What the keys do on a row: Space selects, Enter clicks or opens, and the side arrows open and close. */
export function useTableKeyboard (): void {
  const { look, isRtl, listenersFor } = markupContext.inject()
  const { toItem } = columnsContext.inject()
  const rows = rowsContext.inject()
  const groups = groupsContext.inject()
  const actions = useRowActions()

  const groupAt = (line: number): { id: string } | undefined => rows.grouping()?.lineAt(line)?.group

  function openerAt (line: number): Opener | undefined {
    const group = groupAt(line)
    if (group) return { isOpen: groups.isGroupOpen(group), toggle: () => groups.toggleGroup(group) }
    const row = rows.at(line)
    const rowsExpand = look.showExpand || look.expandOnClick
    if (row === undefined || !rowsExpand) return undefined
    const item = toItem(row, line)
    return { isOpen: actions.isExpanded(item), toggle: () => actions.toggleExpand(item) }
  }

  function select (line: number, event: KeyboardEvent, element: HTMLElement): void {
    const row = rows.at(line)
    const item = row === undefined ? undefined : toItem(row, line)
    if (item?.selectable) actions.toggleSelect(item, line, event)
    else if (groupAt(line)) element.querySelector<HTMLElement>('input[type=checkbox]')?.click()
  }

  function activate (line: number, element: HTMLElement): void {
    const opener = openerAt(line)
    const isClickHeard = !groupAt(line) && 'onClick' in listenersFor(':row', null)
    if (opener && !isClickHeard) opener.toggle()
    else element.click()
  }

  /** Returns whether the key was the arrow that opens a closed line, or closes an open one. */
  function openByArrow (line: number, key: string): boolean {
    const [opens, closes] = isRtl.value ? ['ArrowLeft', 'ArrowRight'] : ['ArrowRight', 'ArrowLeft']
    const opener = openerAt(line)
    if (!opener || key !== (opener.isOpen ? closes : opens)) return false
    opener.toggle()
    return true
  }

  windowContext.inject().rowFocus = useRowFocus((line, event, element) => {
    if (event.key === ' ' && look.showSelect) select(line, event, element)
    else if (event.key === 'Enter') activate(line, element)
    else return openByArrow(line, event.key)
    return true
  })
}
