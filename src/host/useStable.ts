import { computed, type ComputedRef } from 'vue'
import { isSame } from './isSame.ts'

/** A computed value that stays the same object while it is equal, so that an inline prop wakes nothing. */
export function useStable<T> (getter: () => T): ComputedRef<T> {
  return computed(previous => {
    const next = getter()
    return isSame(previous, next) ? previous as T : next
  })
}
