import { type Ref, shallowRef, watch } from 'vue'
import type { PickerWith } from '../usePicker.ts'
import { FIELD, type Locate, type Navigation } from './menuNavigation.ts'

/** The open menu. */
export interface Menu {
  /** The index that has focus, if any has. */
  focused: () => number | undefined
  /** Tells whether it could: nothing takes focus at the start of the opening transition. */
  focus: (index: number) => Promise<boolean>
}

export interface Highlight {
  menu: Ref<Menu | undefined>
  /** A move that waits for its rows, or for the menu. */
  pending: Ref<Locate | undefined>
  /** Opens the menu and highlights an index, once it has loaded. */
  moveTo: (locate: Locate) => void
  /** Tries again a move that could not be made. */
  resume: () => Promise<void>
}

/** Moves the highlight through rows that may not be drawn, or loaded, yet. */
export function useHighlight<T> (picker: PickerWith<T, 'search' | 'list' | 'loadMore'>, navigation: Navigation): Highlight {
  const { host, search, list } = picker
  const menu = shallowRef<Menu>()
  const pending = shallowRef<Locate>()

  const isBusy = (): boolean => search.awaited !== undefined
  const awaitsAnswer = (): boolean => !list.answered && navigation.isAhead(Infinity)

  async function resume (): Promise<void> {
    const locate = pending.value
    if (!locate || !menu.value) return
    if (isBusy() || awaitsAnswer()) return
    const index = locate()
    if (navigation.isAhead(index)) return picker.loadMore()

    if (index === FIELD) {
      host.value?.focus()
    } else {
      const isFocused = await menu.value.focus(index)
      // The app's `error` slot may have no button to wait for.
      if (!isFocused && index < list.rows.length) return
    }
    if (pending.value === locate) pending.value = undefined
  }

  watch([pending, menu, isBusy, () => list.rows, () => list.status, () => list.answered], resume, { flush: 'post' })
  watch([() => search.text, () => host.value?.menu], ([text, isOpen], [textBefore]) => {
    if (!isOpen || text !== textBefore) pending.value = undefined
  }, { flush: 'sync' })

  return {
    menu,
    pending,
    resume,
    moveTo (locate) {
      search.flush()
      if (host.value) host.value.menu = true
      pending.value = locate
    },
  }
}
