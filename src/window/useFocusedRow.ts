import { type Ref, shallowRef } from 'vue'
import { focusAround, rowHolding, type WindowElements } from './elements.ts'

export interface FocusedRow {
  /** The row that holds the focus. */
  index: Ref<number | undefined>
  /** To be called when the focus moves, and after a render, which may have renumbered the rows. */
  look: () => void
}

export function useFocusedRow (elements: () => WindowElements | undefined): FocusedRow {
  const index = shallowRef<number>()
  return {
    index,
    look () {
      const current = elements()
      index.value = current && rowHolding(current, focusAround(current.body))
    },
  }
}
