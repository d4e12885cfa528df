import { isEnabled, titleKey } from '../base/option.ts'
import type { Picker } from '../usePicker.ts'

/**
 * A place is where the highlight can be. Rows count from 0, actions stand above them at negative places, and the
 * place after the last row is the menu's button: Retry or Load more. The field is above them all.
 */
export const FIELD = -Infinity

/** Works out a place from the list as it is by then, so that a key can be pressed before its rows have come. */
export type Locate = () => number

export interface Places {
  /** The nearest place that can be highlighted, from this one on. */
  seek: (place: number, direction: number) => number
  /** Where an arrow key leads. */
  step: (from: number, direction: number) => number
  /** The row that `auto-select-first` takes for a text, or `FIELD`. */
  firstMatch: (text: string) => number
  /** What Enter in the field takes for a text, or `FIELD`. */
  suggestion: (text: string) => number
  /** Where the down arrow leads from the field. */
  entrance: (text: string) => number
  /** Whether a place is on a page that is still to come. */
  isAhead: (place: number) => boolean
}

export function createPlaces<T> ({ settings, list, entries, creation, actions, toOption }: Picker<T>): Places {
  const top = (): number => -actions().length
  const goesOn = (): boolean => list.status === 'loading' || list.status === 'more'
  const hasButton = (): boolean => list.status === 'error' || list.status === 'stalled'
  const isInside = (place: number): boolean => place >= top() && place < list.rows.length

  function isUsable (place: number): boolean {
    return place < 0 ? !actions().at(place)?.isDisabled : isEnabled(toOption(list.rows[place]))
  }

  function seek (from: number, direction: number): number {
    let place = from
    while (isInside(place) && !isUsable(place)) place += direction
    if (place < top()) return FIELD
    if (place < list.rows.length || goesOn()) return place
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
    const selected = text ? -1 : list.rows.findIndex(row => entries.isSelected(toOption(row)))
    return selected >= 0 ? seek(selected, 1) : step(FIELD, 1)
  }

  return { seek, step, firstMatch, suggestion, entrance, isAhead: place => place >= list.rows.length && goesOn() }
}
