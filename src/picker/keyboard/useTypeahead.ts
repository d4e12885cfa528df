import { isEnabled } from '../base/option.ts'
import type { PickerWith } from '../usePicker.ts'
import { FIELD } from './menuNavigation.ts'
import { consume, isTyping, type Keyboard } from './usePickerKeyboard.ts'

/** After this many milliseconds without a key, the next letter starts a new word. */
const WORD_GAP = 1000
/** Pages load in search of a word until the list has this many rows. */
const MAX_ROWS = 500

/** For a picker without a text field: typing highlights the next option that starts with those letters. */
export function useTypeahead<T> (picker: PickerWith<T, 'list' | 'notice'>, keyboard: Keyboard): (event: KeyboardEvent) => void {
  const { t, toOption, list, notice } = picker
  const { navigation } = keyboard
  let word = ''
  let typedAt = 0
  /** What the field says of the last word, if the search for it stopped before the end of the list. */
  let complaint = ''

  function giveUp (): void {
    complaint = t('notLookedUp', word)
    notice.add(complaint)
  }

  /** The next row that fits; else the page to come, on which one may; else the first that fits; else `from`. */
  function find (typed: string, from: number): number {
    // One letter, or the same one again, goes on to the next option with that letter.
    const isOneLetter = /^(.)\1*$/.test(typed)
    const prefix = isOneLetter ? typed[0] : typed
    const fits = list.rows.map(toOption).map(option => isEnabled(option) && option.title.toLowerCase().startsWith(prefix))
    const next = fits.indexOf(true, Math.max(0, isOneLetter ? from + 1 : from))
    if (next >= 0) return next
    const hasMore = navigation.isAhead(fits.length)
    if (hasMore && fits.length < MAX_ROWS) return fits.length
    if (fits.includes(true)) return fits.indexOf(true)
    if (hasMore && typed === word) giveUp()
    return from
  }

  return event => {
    if (Date.now() - typedAt > WORD_GAP) word = ''
    const opensMenu = event.key === ' ' && !word
    const isReadOnly = (event.target as HTMLInputElement).readOnly
    if (isReadOnly || opensMenu) return
    if (!isTyping(event)) return
    consume(event)
    notice.remove(complaint)
    typedAt = Date.now()
    word += event.key.toLowerCase()

    const typed = word
    const focused = keyboard.menu.value?.focused() ?? FIELD
    const before = keyboard.pending.value ?? (() => focused)
    keyboard.moveTo(() => find(typed, before()))
  }
}
