import { bareOption } from '../base/option.ts'
import type { Picker } from '../usePicker.ts'
import { FIELD, type Locate, type Places } from './menuNavigation.ts'
import type { WaitingKeys } from './useWaitingKeys.ts'

export interface Acceptance {
  locate: Locate
  /** The place was reached by keys, so a selected row is unticked, as by a click. */
  toggles?: boolean
  /** The key is Tab. */
  leaves?: boolean
}

/**
 * What Enter and Tab do with the text in the field. The function that it returns tells whether it has dealt with the
 * key, now or by making it wait; if not, the key is the wrapped input's.
 */
export function useEnter<T> (picker: Picker<T>, places: Places, waiting: WaitingKeys): (acceptance: Acceptance) => boolean {
  const { kind, settings, emit, toOption, t, showsLabel, search, list, entries, selection, field, creation } = picker

  /** Whether the text goes once it is used. It then goes at the key, since the user's next letters start a new one. */
  function isTextUsedUp ({ leaves }: Acceptance): boolean {
    if (showsLabel() || kind === 'select') return false
    // A combobox would take the text as a tag when it loses focus.
    if (kind === 'combobox') return true
    const keepsText = settings.multiple && !settings.clearOnSelect && !settings.create
    return !leaves && !keepsText
  }

  function addFreeText (typed: string): void {
    const text = settings.trimValues ? typed.trim() : typed
    const option = bareOption<T>(text)
    const isNewTag = text !== '' && !entries.isSelected(option)
    if (!isNewTag || picker.isLocked()) return
    entries.typed.add(text)
    selection.add([option])
    emit('item:created', option)
  }

  function actLate (place: number, text: string, toggles?: boolean): void {
    if (place < 0) {
      const action = picker.actions().at(place)
      return action?.name === 'create' ? creation.run(text) : action?.run()
    }
    const option = toOption(list.rows[place])
    const unticks = toggles && settings.multiple && entries.isSelected(option)
    if (unticks) selection.remove([option])
    else picker.pickLate(option, text)
  }

  function wait (acceptance: Acceptance): void {
    const { text } = search
    const isUsedUp = text !== '' && isTextUsedUp(acceptance)

    function keepText (complaint: 'noMatch' | 'notLookedUp'): void {
      const needsWord = isUsedUp || complaint === 'notLookedUp'
      if (kind === 'combobox') {
        if (isUsedUp) addFreeText(text)
      } else if (text && needsWord) {
        field.giveBack(text, t(complaint, text))
      }
    }

    search.flush()
    waiting.push({
      text,
      locate: acceptance.locate,
      act: place => actLate(place, text, acceptance.toggles),
      giveUp: keepText,
    })
    if (isUsedUp) field.clear()
  }

  return acceptance => {
    if (creation.isCreating(search.text)) return true
    const isReady = list.current && !waiting.isBlocked()
    const place = isReady ? acceptance.locate() : undefined
    if (place === undefined || places.isAhead(place)) {
      wait(acceptance)
      return true
    }
    if (place === FIELD || place >= list.rows.length) return false

    if (place < 0) {
      picker.actions().at(place)?.run()
    } else {
      const isUsedUp = isTextUsedUp(acceptance)
      picker.pick(toOption(list.rows[place]), acceptance.toggles ? undefined : true)
      if (isUsedUp && settings.multiple) field.clear()
    }
    return true
  }
}
