import type { Picker } from '../usePicker.ts'
import type { WaitingKeys } from './useWaitingKeys.ts'

/** The keys with which the wrapped input walks through its chips and removes them. */
const CHIP_KEYS = ['Backspace', 'Delete', 'ArrowLeft', 'ArrowRight']

/**
 * While earlier keys are about to add chips, these would remove another chip than the user means. Backspace waits its
 * turn, and the others do nothing. The function that is returned sees every key, and tells whether it has held it.
 */
export function useChipKeys<T> (picker: Picker<T>, waiting: WaitingKeys): (key: string) => boolean {
  const { kind, settings, host, entries, labels, selection, showsLabel } = picker
  let lastKey = ''

  function removeLast (): void {
    if (!picker.isLocked()) selection.remove(entries.all.slice(-1).map(labels.optionOf))
  }

  return key => {
    // Among several chips, Vuetify's first Backspace only marks the last one.
    const removes = key === 'Backspace' && (lastKey === key || !settings.multiple)
    const isOnChips = kind !== 'select' && !showsLabel() && !host.value?.search
    const isHeld = isOnChips && CHIP_KEYS.includes(key) && waiting.isBlocked()
    lastKey = key
    if (isHeld && removes) waiting.push({ text: '', act: removeLast })
    return isHeld
  }
}
