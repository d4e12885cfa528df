import { onScopeDispose, shallowRef, watch } from 'vue'
import type { PickerWith } from '../usePicker.ts'
import { FIELD, type Locate, type Navigation } from './menuNavigation.ts'

type Parts<T> = PickerWith<T, 'search' | 'list' | 'labels' | 'selection' | 'creation' | 'pager' | 'loadMore'>

/** After this many milliseconds a key stops waiting, so that a request that hangs does not hold up every later search. */
const MAX_WAIT = 15_000

/** A key that acts on the options for a text. */
export interface WaitingKey {
  /** The field's text when the key was pressed. */
  text: string
  /** Left out for a key that waits only for its turn. */
  locate?: Locate
  act: (index: number) => void
  /** Called in place of `act` when the answer has nothing for the key, or when none comes. */
  giveUp?: (reason: 'noMatch' | 'notLookedUp') => void
}

export interface WaitingKeys {
  /** Whether a key would have to wait for an earlier one, or for the row that one is creating. */
  isBlocked: () => boolean
  push: (key: WaitingKey) => void
}

/**
 * Lets keys that were pressed before their answer act on it, in order. The list stays on the first key's text,
 * so the user may type on or leave the field meanwhile.
 */
export function useWaitingKeys<T> (picker: Parts<T>, navigation: Navigation): WaitingKeys {
  const { search, list, selection, creation } = picker
  const queue = shallowRef<WaitingKey[]>([])
  let timer: ReturnType<typeof setTimeout> | undefined

  function setQueue (keys: WaitingKey[]): void {
    queue.value = keys
    search.awaited = keys.find(key => key.locate)?.text
  }

  const dropAll = (): void => setQueue([])

  const remove = (key: WaitingKey): void => setQueue(queue.value.filter(other => other !== key))

  /** The key leaves the queue last, since its index is one in the list for its text. */
  function act (key: WaitingKey, index: number): void {
    key.act(index)
    remove(key)
  }

  function giveUp (key: WaitingKey, reason: 'noMatch' | 'notLookedUp'): void {
    remove(key)
    key.giveUp?.(reason)
  }

  function advance (): void {
    clearTimeout(timer)
    const key = queue.value.at(0)
    if (!key || creation.running) return
    if (!key.locate) return act(key, FIELD)
    if (list.status === 'short') return giveUp(key, 'noMatch')

    const index = list.answered ? key.locate() : undefined
    const isLoaded = index !== undefined && index < list.rows.length
    const isStuck = list.status === 'error' || list.status === 'stalled'
    // A controlled parent that has failed may still list the rows of an earlier search.
    const isTrusted = picker.settings.source !== undefined || !isStuck
    if (isLoaded && isTrusted) return index === FIELD ? giveUp(key, 'noMatch') : act(key, index)
    if (isStuck) return giveUp(key, 'notLookedUp')

    if (index !== undefined && picker.pager().wantsMore && navigation.isAhead(index)) void picker.loadMore()
    timer = setTimeout(() => giveUp(key, 'notLookedUp'), MAX_WAIT)
  }

  // `post`, so that the list is on the awaited text, and the model has taken the last key's change.
  watch([queue, () => list.rows, () => list.status, () => list.answered, () => creation.running], advance, { flush: 'post' })
  onScopeDispose(() => clearTimeout(timer))

  return {
    isBlocked: () => queue.value.length > 0 || creation.running,
    push (key) {
      selection.signal().addEventListener('abort', dropAll)
      setQueue([...queue.value, key])
    },
  }
}

/** The keys with which the wrapped input walks through its chips and removes them. */
const CHIP_KEYS = ['Backspace', 'Delete', 'ArrowLeft', 'ArrowRight']

/**
 * While earlier keys are about to add chips, these would remove another chip than the user means. Backspace waits its
 * turn, and the others do nothing. The function that is returned sees every key, and tells whether it has blocked it.
 */
export function useChipKeys<T> (picker: Parts<T>, waiting: WaitingKeys): (key: string) => boolean {
  const { kind, settings, host, labels, selection, showsLabel } = picker
  let lastKey = ''

  function removeLast (): void {
    if (!picker.isLocked()) selection.remove(selection.expected.all.slice(-1).map(labels.optionOf))
  }

  return key => {
    // Among several chips, Vuetify's first Backspace only marks the last one.
    const removes = key === 'Backspace' && (lastKey === key || !settings.multiple)
    const isOnChips = kind !== 'select' && !showsLabel() && !host.value?.search
    const isBlocked = isOnChips && CHIP_KEYS.includes(key) && waiting.isBlocked()
    lastKey = key
    if (isBlocked && removes) waiting.push({ text: '', act: removeLast })
    return isBlocked
  }
}
