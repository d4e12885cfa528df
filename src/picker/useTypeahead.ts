import { isEnabled } from './option.ts'
import { type Keyboard, take } from './usePickerKeyboard.ts'
import type { Picker } from './usePicker.ts'

/** After this many milliseconds without a key, the next letter starts a new word. */
const WORD_GAP = 1000

/** For a picker without a text field: typing highlights the next loaded option that starts with those letters. */
export function useTypeahead<T> ({ list, toOption }: Picker<T>, keyboard: Keyboard): (event: KeyboardEvent) => void {
  let word = ''
  let typedAt = 0

  return event => {
    if (event.timeStamp - typedAt > WORD_GAP) word = ''
    const isLetter = event.key?.length === 1 && !event.ctrlKey && !event.metaKey && !event.altKey
    if (!isLetter || (event.key === ' ' && !word) || (event.target as HTMLInputElement).readOnly) return
    take(event)
    typedAt = event.timeStamp
    word += event.key.toLowerCase()

    const find = (prefix: string, from: number): number => {
      const matches = list.rows.map(toOption).map(option => isEnabled(option) && option.title.toLowerCase().startsWith(prefix))
      return matches.includes(true, from) ? matches.indexOf(true, from) : matches.indexOf(true)
    }
    const current = keyboard.menu.value?.focused() ?? -1
    // One letter, or the same one again, goes on to the next option with that letter.
    const index = /^(.)\1*$/.test(word) ? find(word[0], current + 1) : find(word, Math.max(current, 0))
    if (index >= 0) keyboard.moveTo(index)
  }
}
