import { titleKey } from '../../values/sameLook.ts'
import { isEnabled } from '../base/option.ts'
import type { PickerWith } from '../usePicker.ts'

type Parts<T> = PickerWith<T, 'list' | 'selected' | 'creation' | 'actions'>

/**
 * The highlight is at an index. Rows count from 0, actions stand above them at negative indexes, and the index after
 * the last row is the menu's button: Retry or Load more. The field is above them all.
 */
export const FIELD = -Infinity

/** Works out an index from the list as it is by then, so that a key can be pressed before its rows have come. */
export type Locate = () => number

export interface Navigation {
  /** The nearest index that can be highlighted, from this one on. */
  seek: (index: number, direction: number) => number
  /** Where an arrow key leads. */
  step: (from: number, direction: number) => number
  /** The row that `auto-select-first` takes for a text, or `FIELD`. */
  firstMatch: (text: string) => number
  /** What Enter in the field takes for a text, or `FIELD`. */
  suggestion: (text: string) => number
  /** Where the down arrow leads from the field. */
  entrance: (text: string) => number
  /** Whether an index is on a page that is still to come. */
  isAhead: (index: number) => boolean
}

export function createNavigation<T> ({ settings, list, selected, creation, actions, toOption }: Parts<T>): Navigation {
  const top = (): number => -actions().length
  const goesOn = (): boolean => list.status === 'loading' || list.status === 'more'
  const hasButton = (): boolean => list.status === 'error' || list.status === 'stalled'
  const isInside = (index: number): boolean => index >= top() && index < list.rows.length

  function isUsable (index: number): boolean {
    return index < 0 ? !actions().at(index)?.isDisabled : isEnabled(toOption(list.rows[index]))
  }

  function seek (from: number, direction: number): number {
    let index = from
    while (isInside(index) && !isUsable(index)) index += direction
    if (index < top()) return FIELD
    if (index < list.rows.length || goesOn()) return index
    return hasButton() ? list.rows.length : seek(list.rows.length - 1, -1)
  }

  function step (from: number, direction: number): number {
    const isEntering = from === FIELD && direction > 0
    return seek(isEntering ? top() : from + direction, direction)
  }

  function firstMatch (text: string): number {
    const { autoSelectFirst } = settings
    if (!autoSelectFirst || !text.trim()) return FIELD
    const first = list.rows.findIndex(row => isEnabled(toOption(row)))
    if (first < 0) return goesOn() ? list.rows.length : FIELD
    return autoSelectFirst !== 'exact' || toOption(list.rows[first]).title === text ? first : FIELD
  }

  function suggestion (text: string): number {
    const key = titleKey(text)
    if (!settings.create || !key) return firstMatch(text)
    const twin = list.rows.findIndex(row => titleKey(toOption(row).title) === key)
    if (twin >= 0 && isUsable(twin)) return twin
    if (list.rows.length === 0 && goesOn()) return 0
    return creation.offer && list.status === 'empty' ? top() : firstMatch(text)
  }

  function entrance (text: string): number {
    const suggested = suggestion(text)
    if (suggested >= 0) return step(suggested, 1)
    const firstSelected = text ? -1 : list.rows.findIndex(row => selected.has(toOption(row)))
    return firstSelected >= 0 ? seek(firstSelected, 1) : step(FIELD, 1)
  }

  return { seek, step, firstMatch, suggestion, entrance, isAhead: index => index >= list.rows.length && goesOn() }
}
