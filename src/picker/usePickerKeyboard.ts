import { computed, type ComputedRef, type Ref, shallowRef, watch } from 'vue'
import { isEnabled } from './option.ts'
import { isField } from './useFieldText.ts'
import type { Picker } from './usePicker.ts'

/** The index of the option that creates a row. It stands above the first row. */
export const CREATE = -1

/** How many options each key moves the highlight by. */
const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1, PageDown: 5, PageUp: -5, Home: -Infinity, End: Infinity }

/** The open menu. The index after the last row is its button: Retry or Load more. */
export interface Menu {
  /** The index of what has focus, if anything has. */
  focused: () => number | undefined
  /** Tells whether it could: nothing takes focus at the start of the opening transition. */
  focus: (index: number) => Promise<boolean>
}

export interface Keyboard {
  menu: Ref<Menu | undefined>
  /** The option that Enter takes while the field has focus. */
  suggested: ComputedRef<number | undefined>
  /** Highlights the first option from `index` on, once it has loaded. */
  moveTo: (index: number, direction?: number) => void
  /** Tries again a move that could not be made. */
  resume: () => Promise<void>
  onFieldKeydown: (event: KeyboardEvent) => void
  onMenuKeydown: (event: KeyboardEvent) => void
}

/** Keeps a key from the wrapped input, which knows nothing of our rows. */
export function take (event: Event): void {
  event.preventDefault()
  event.stopPropagation()
}

/** Moves the highlight through rows that may not be drawn, or loaded, yet. */
export function useKeyboard<T> (picker: Picker<T>): Keyboard {
  const { kind, settings, host, search, list, creation, toOption } = picker
  const menu = shallowRef<Menu>()
  /** A move that waits for its rows, or for the menu. */
  const move = shallowRef<{ index: number, direction: number }>()
  /** Enter was pressed before the rows for the text had come. */
  let entered = false

  /** The nearest option that can be highlighted. Past either end, the index just outside the list. */
  function seek (index: number, direction: number): number {
    while (index >= 0 && index < list.rows.length && !isEnabled(toOption(list.rows[index]))) index += direction
    return index
  }

  const suggested = computed(() => {
    if (!search.text || !list.current) return undefined
    const first = seek(0, 1)
    const { autoSelectFirst } = settings
    if (first >= list.rows.length) return creation.offer && list.status === 'empty' ? CREATE : undefined
    return (autoSelectFirst === 'exact' ? toOption(list.rows[first]).title === search.text : autoSelectFirst) ? first : undefined
  })

  function accept (index: number): void {
    entered = false
    if (index === CREATE) creation.run()
    else picker.pick(toOption(list.rows[index]), true)
  }

  function moveTo (index: number, direction = 1): void {
    search.flush()
    host.value!.menu = true
    move.value = { index, direction }
  }

  async function resume (): Promise<void> {
    const wanted = move.value
    if (!wanted || !menu.value) return
    const { status } = list
    const index = seek(wanted.index < 0 && !creation.offer && wanted.direction > 0 ? 0 : wanted.index, wanted.direction)
    const isPastEnd = index >= list.rows.length

    if (status === 'loading' || status === 'more') {
      if (!list.current) return
      if (isPastEnd) return picker.loadMore()
    }
    if (index < 0 && !creation.offer) host.value!.focus()
    else if (!await menu.value.focus(index) && !isPastEnd) return
    if (move.value === wanted) move.value = undefined
  }

  watch([move, menu, () => list.rows, () => list.status, () => list.current], resume, { flush: 'post' })
  watch([() => search.text, () => host.value?.menu], ([text, open], [textBefore]) => {
    if (open && text === textBefore) return
    move.value = undefined
    entered = false
  }, { flush: 'sync' })
  watch(suggested, index => entered && index !== undefined && index !== CREATE && accept(index))

  function onFieldKeydown (event: KeyboardEvent): void {
    const { key, target } = event
    // Safari ends a composition before the keydown of the Enter that ends it, and marks that key with the code 229.
    if (!isField(target) || target.readOnly || event.isComposing || event.keyCode === 229) return
    const isOpen = host.value!.menu
    const index = isOpen ? suggested.value : undefined

    if (key === 'Tab') {
      if (index !== undefined && index !== CREATE) accept(index)
      return
    }
    if (key === 'Enter' && index !== undefined) {
      accept(index)
    } else if (key === 'Enter' && isOpen && kind !== 'combobox' && list.status === 'error') {
      picker.retry()
    } else if (key === 'ArrowDown' || (key === 'ArrowUp' && !isOpen) || (kind === 'select' && ['Enter', ' '].includes(key))) {
      const selected = search.text ? -1 : list.rows.findIndex(picker.selection.isSelected)
      moveTo(index === undefined || index === CREATE ? selected : index + 1)
    } else if (key !== 'ArrowUp') {
      if (key === 'Enter' && search.text) {
        search.flush()
        entered = kind === 'autocomplete' && !list.current
      }
      return
    }
    take(event)
  }

  function onMenuKeydown (event: KeyboardEvent): void {
    const from = menu.value?.focused()
    const step = STEPS[event.key]
    const last = list.rows.length - 1
    if (from === undefined) return

    if (step) {
      take(event)
      const isLeap = Math.abs(step) > 1
      // A leap that lands on a disabled option falls short, where a single step goes on.
      if (isLeap) moveTo(Math.max(0, Math.min(from + step, last)), -Math.sign(step))
      else if (from + step < CREATE) host.value!.focus()
      else moveTo(from + step, step)
    } else if (from > last && ['Enter', ' '].includes(event.key)) {
      // The menu would close, and the button not be pressed.
      event.stopPropagation()
    }
  }

  return { menu, suggested, moveTo, resume, onFieldKeydown, onMenuKeydown }
}
