import { bareOption } from '../base/option.ts'
import type { PickerWith } from '../usePicker.ts'
import { FIELD, type Locate, type Navigation } from './menuNavigation.ts'
import type { WaitingKeys } from './useWaitingKeys.ts'

type Parts<T> = PickerWith<T, 'search' | 'list' | 'selected' | 'selection' | 'field' | 'creation' | 'actions' | 'pick' | 'pickLate'>

export interface Acceptance {
  locate: Locate
  /** The index was reached by keys, so a selected row is unticked, as by a click. */
  toggles?: boolean
  /** The key is Tab. */
  leaves?: boolean
}

/** Tells whether it has dealt with the key, now or by making it wait. If not, the key is the wrapped input's. */
type Accept = (acceptance: Acceptance) => boolean

/** What Enter and Tab do with the text in the field. */
export function useEnter<T> (picker: Parts<T>, navigation: Navigation, waiting: WaitingKeys): Accept {
  const { kind, settings, emit, toOption, t, showsLabel, search, list, selected, selection, field, creation } = picker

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
    const isNewTag = text !== '' && !selection.expected.has(option)
    if (!isNewTag || picker.isLocked()) return
    selected.typed.add(text)
    selection.add([option])
    emit('item:created', option)
  }

  function actLate (index: number, text: string, toggles?: boolean): void {
    if (index < 0) {
      const action = picker.actions().at(index)
      return action?.name === 'create' ? creation.run(text) : action?.run()
    }
    const option = toOption(list.rows[index])
    const unticks = toggles && settings.multiple && selected.has(option)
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
      act: index => actLate(index, text, acceptance.toggles),
      giveUp: keepText,
    })
    if (isUsedUp) field.clear()
  }

  return acceptance => {
    if (creation.isCreating(search.text)) return true
    const isReady = list.current && !waiting.isBlocked()
    const index = isReady ? acceptance.locate() : undefined
    if (index === undefined || navigation.isAhead(index)) {
      wait(acceptance)
      return true
    }
    if (index === FIELD || index >= list.rows.length) return false

    if (index < 0) {
      picker.actions().at(index)?.run()
    } else {
      const isUsedUp = isTextUsedUp(acceptance)
      picker.pick(toOption(list.rows[index]), acceptance.toggles ? undefined : true)
      if (isUsedUp && settings.multiple) field.clear()
    }
    return true
  }
}
