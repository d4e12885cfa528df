import { computed, type ComputedRef } from 'vue'
import { hasCommandKey } from '../../host/shortcuts.ts'
import { clamp } from '../../source/numbers.ts'
import { isField } from '../field/useFieldText.ts'
import type { Picker } from '../usePicker.ts'
import { createNavigation, FIELD, type Navigation } from './menuNavigation.ts'
import { useEnter } from './useEnter.ts'
import { type Highlight, useHighlight } from './useHighlight.ts'
import { useChipKeys, useWaitingKeys } from './useWaitingKeys.ts'

const ARROWS: Record<string, number | undefined> = { ArrowDown: 1, ArrowUp: -1 }
/** How many options each key moves the highlight by. */
const LEAPS: Record<string, number | undefined> = { PageDown: 5, PageUp: -5, Home: -Infinity, End: Infinity }

export interface Keyboard extends Highlight {
  navigation: Navigation
  /** The index that Enter takes while the field has focus. */
  suggested: ComputedRef<number>
  onFieldKeydown: (event: KeyboardEvent) => void
  onMenuKeydown: (event: KeyboardEvent) => void
}

/** Keeps a key from the wrapped input, which knows nothing of our rows. */
export function consume (event: Event): void {
  event.preventDefault()
  event.stopPropagation()
}

/** AltGr, and Option on macOS, type signs. With Alt, a plain letter, digit or space is a shortcut. */
export function isTyping (event: KeyboardEvent): boolean {
  // Chromium's autofill sends a keydown without a key.
  const isCharacter = [...event.key ?? ''].length === 1
  const isShortcut = hasCommandKey(event) || (event.altKey && /[a-z\d ]/i.test(event.key))
  return isCharacter && !isShortcut
}

/** Safari ends a composition before the keydown of the Enter that ends it, and marks that key with the code 229. */
const isComposing = (event: KeyboardEvent): boolean => event.isComposing || event.keyCode === 229

/** What each key means, in the field and in the menu. */
export function usePickerKeyboard<T> (picker: Picker<T>): Keyboard {
  const { kind, settings, host, search, list } = picker
  const navigation = createNavigation(picker)
  const highlight = useHighlight(picker, navigation)
  const waiting = useWaitingKeys(picker, navigation)
  const accept = useEnter(picker, navigation, waiting)
  const blocksChipKey = useChipKeys(picker, waiting)
  const { pending, moveTo } = highlight
  const isOpen = picker.inputModels.isMenuWanted

  function enterMenu (): void {
    const { text } = search
    moveTo(() => navigation.entrance(text))
  }

  function onArrow (direction: number): void {
    const before = pending.value
    if (before) moveTo(() => navigation.step(before(), direction))
    else if (direction > 0 || !isOpen()) enterMenu()
  }

  /** Takes the option that the highlight is on its way to. */
  function acceptPending (): boolean {
    const locate = pending.value
    if (!locate) return false
    if (!settings.multiple) pending.value = undefined
    return accept({ locate, toggles: true })
  }

  /** Tells whether the key has been dealt with. */
  function onEnter (): boolean {
    const { text } = search
    const canRetry = isOpen() && list.status === 'error' && kind !== 'combobox'
    if (canRetry) void picker.retry()
    if (canRetry || acceptPending()) return true
    if (kind === 'select') {
      enterMenu()
      return true
    }
    if (!text) {
      // A combobox would store the label that it shows, or the placeholder, as if it had been typed.
      if (kind === 'combobox' && host.value) host.value.menu = true
      return kind === 'combobox'
    }
    search.flush()
    const needsOptions = Boolean(settings.autoSelectFirst || settings.create)
    return needsOptions && accept({ locate: () => navigation.suggestion(text) })
  }

  function onTab (): void {
    const { text } = search
    const takesFirst = text && settings.autoSelectFirst
    if (takesFirst && isOpen() && !pending.value) accept({ locate: () => navigation.firstMatch(text), leaves: true })
  }

  function onFieldKeydown (event: KeyboardEvent): void {
    const { key, target } = event
    if (!isField(target) || target.readOnly) return
    if (isComposing(event)) return
    const direction = ARROWS[key]

    if (blocksChipKey(key)) {
      consume(event)
    } else if (direction) {
      consume(event)
      onArrow(direction)
    } else if (key === 'Enter' || (key === ' ' && kind === 'select')) {
      if (onEnter()) consume(event)
    } else if (key === 'Tab') {
      onTab()
    }
  }

  /** The wrapped input hands a letter from an option back to its field, but takes any key with Alt for a shortcut. */
  const isSignForField = (event: KeyboardEvent): boolean => kind !== 'select' && event.altKey && isTyping(event)

  function onMenuKeydown (event: KeyboardEvent): void {
    const from = highlight.menu.value?.focused()
    if (from === undefined) return
    const direction = ARROWS[event.key]
    const leap = LEAPS[event.key]
    const isPress = event.key === 'Enter' || event.key === ' '

    if (direction) {
      consume(event)
      moveTo(() => navigation.step(from, direction))
    } else if (leap) {
      consume(event)
      // A leap that lands on a disabled option falls short, where a single step goes on.
      const index = clamp(from + leap, 0, list.rows.length - 1)
      moveTo(() => navigation.seek(index, -Math.sign(leap)))
    } else if (isPress && from >= list.rows.length) {
      // The menu would close, and the button not be pressed.
      event.stopPropagation()
    } else if (isPress && !event.defaultPrevented && acceptPending()) {
      consume(event)
    } else if (isSignForField(event)) {
      host.value?.focus()
    }
  }

  const suggested = computed(() => list.current ? navigation.suggestion(search.text) : FIELD)

  return { ...highlight, navigation, suggested, onFieldKeydown, onMenuKeydown }
}
