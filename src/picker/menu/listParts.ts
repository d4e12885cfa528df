import type { Keyboard } from '../keyboard/usePickerKeyboard.ts'
import type { Ticks } from './useTicks.ts'
import type { Picker } from '../usePicker.ts'

/** What the wrapped input's list and our rows in it are drawn from. */
export interface ListParts {
  picker: Picker<unknown>
  keyboard: Keyboard
  ticks: Ticks<unknown>
  noDataText: () => string
}

/** A listbox may hold only options. While the menu shows a button or has no options, it is a group around one. */
export function menuIsListbox ({ list, actions }: Picker<unknown>): boolean {
  const hasButton = list.status === 'error' || list.status === 'stalled'
  return !hasButton && list.rows.length + actions().length > 0
}
