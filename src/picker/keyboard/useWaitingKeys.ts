import { onScopeDispose, shallowRef, watch } from 'vue'
import type { Picker } from '../usePicker.ts'
import { FIELD, type Locate, type Places } from './menuNavigation.ts'

/** After this many milliseconds a key stops waiting, so that a request that hangs does not hold up every later search. */
const MAX_WAIT = 15_000

/** A key that acts on the options for a text. */
export interface WaitingKey {
  /** The field's text when the key was pressed. */
  text: string
  /** Left out for a key that waits only for its turn. */
  locate?: Locate
  act: (place: number) => void
  /** Called in place of `act` when the answer has nothing for the key, or when none comes. */
  giveUp?: (reason: 'noMatch' | 'notLookedUp') => void
}

export interface WaitingKeys {
  /** Whether a key would have to wait for an earlier one, or for the row that one is creating. */
  isBlocked: () => boolean
  push: (key: WaitingKey) => void
}

/**
 * Lets keys that were pressed before their answer act on it, in order. The list is pinned to the first key's text,
 * so the user may type on or leave the field meanwhile.
 */
export function useWaitingKeys<T> (picker: Picker<T>, places: Places): WaitingKeys {
  const { search, list, selection, creation } = picker
  const queue = shallowRef<WaitingKey[]>([])
  let timer: ReturnType<typeof setTimeout> | undefined

  function setQueue (keys: WaitingKey[]): void {
    queue.value = keys
    search.pinned = keys.find(key => key.locate)?.text
  }

  const dropAll = (): void => setQueue([])

  const remove = (key: WaitingKey): void => setQueue(queue.value.filter(other => other !== key))

  /** The key leaves the queue last, since its place is one in the list that it has pinned. */
  function act (key: WaitingKey, place: number): void {
    key.act(place)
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

    const place = list.answered ? key.locate() : undefined
    const isLoaded = place !== undefined && place < list.rows.length
    const isStuck = list.status === 'error' || list.status === 'stalled'
    // A controlled parent that has failed may still list the rows of an earlier search.
    const isTrusted = picker.settings.source !== undefined || !isStuck
    if (isLoaded && isTrusted) return place === FIELD ? giveUp(key, 'noMatch') : act(key, place)
    if (isStuck) return giveUp(key, 'notLookedUp')

    if (place !== undefined && picker.feed().wantsMore && places.isAhead(place)) void picker.loadMore()
    timer = setTimeout(() => giveUp(key, 'notLookedUp'), MAX_WAIT)
  }

  // `post`, so that the list is on the pinned text, and the model has taken the last key's change.
  watch([queue, () => list.rows, () => list.status, () => list.answered, () => creation.running], advance, { flush: 'post' })
  onScopeDispose(() => clearTimeout(timer))

  return {
    isBlocked: () => queue.value.length > 0 || creation.running,
    push (key) {
      selection.claim().addEventListener('abort', dropAll)
      setQueue([...queue.value, key])
    },
  }
}
