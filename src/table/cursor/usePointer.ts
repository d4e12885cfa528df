import { type Ref, shallowRef } from 'vue'
import { useListeners } from '../../host/useListeners.ts'
import { CONTROL } from '../base/useMarkup.ts'
import type { Focus, FocusOptions, Spot } from './useFocus.ts'

const INTERACTIVE = 'a[href], button, input, select, textarea, label, summary, [contenteditable], [tabindex]'

function isOnAppsControl (target: Element, { cell }: Spot): boolean {
  const control = target.closest(INTERACTIVE)
  return control !== cell && Boolean(cell?.contains(control)) && !target.closest(`.${CONTROL.class}`)
}

export interface Pointer {
  /** The cursor was last moved by a finger, so no field may take the focus and bring up a keyboard until it is asked for. */
  isTouched: Ref<boolean>
  /** The press that is under way has become a feature's drag. It ends an edit as a click does, and takes the cursor to `spot`. */
  takePress: (spot?: Spot) => void
}

/** How the mouse and a finger move the cursor. */
export function usePointer (options: FocusOptions, focus: Focus): Pointer {
  const { position, window: { elements }, shownColumns, handlers } = options
  const isTouched = shallowRef(false)
  /** The focus moves as the button goes down, and the cursor only at the click: rows must not shift in between. */
  const isPressed = shallowRef(false)
  const isOwned = (target: Element): boolean => handlers().some(handler => handler.owns?.(target))

  function release (): void {
    isPressed.value = false
    focus.resume()
  }

  /** The press has ended in no click on a row. */
  function abandon (): void {
    release()
    focus.followFocus()
  }

  function onMousedown (event: MouseEvent): void {
    const target = event.target as Element
    const spot = focus.spotOf(target)
    if (!spot) return
    isPressed.value = true
    focus.pause()
    const isOnCell = !isOwned(target) && !isOnAppsControl(target, spot)
    if (isOnCell && handlers().some(handler => handler.onPress?.(event, spot.cell))) event.preventDefault()
  }

  function clickCell (event: MouseEvent, spot: Spot): void {
    const isInColumn = spot.cell !== undefined && shownColumns.keyOf(spot.cell) === position.column.value
    const isOnCursor = isInColumn && spot.line === position.line.value
    const isForApp = !spot.cell || isOnAppsControl(event.target as Element, spot)

    // The first click of two may have let a row go to its new place, so the second counts for the same cell wherever it lands.
    const isSecond = (event.detail > 1 && isInColumn) || (isOnCursor && isTouched.value)
    if (isSecond && !isForApp && handlers().some(handler => handler.onSecondClick?.())) return

    for (const handler of handlers()) handler.onClick?.(isOnCursor)
    focus.placeAt(spot)
    const hasSelectedText = event.detail > 0 && getSelection()?.isCollapsed === false && !event.shiftKey
    if (!isForApp && !hasSelectedText) void focus.focus()
  }

  function onClick (event: MouseEvent): void {
    const spot = isOwned(event.target as Element) ? undefined : focus.spotOf(event.target)
    if (!spot) return abandon()
    if (position.column.value === undefined) focus.placeAt(spot)
    else clickCell(event, spot)
    release()
  }

  function takePress (spot?: Spot): void {
    for (const handler of handlers()) handler.onClick?.(false)
    if (spot) focus.placeAt(spot)
    release()
    elements.value?.container.focus({ preventScroll: true })
    void focus.focus()
  }

  useListeners(() => elements.value?.container, {
    mousedown: onMousedown,
    click: onClick,
    // Safari's click does not tell a finger from the mouse.
    pointerdown ({ pointerType }) {
      isTouched.value = pointerType !== 'mouse'
    },
  }, { capture: true })

  useListeners(() => isPressed.value && document, {
    click: event => event.composedPath().includes(elements.value!.container) || abandon(),
    auxclick: abandon,
    contextmenu: abandon,
    dragend: abandon,
    keydown: abandon,
  }, { capture: true })

  return { isTouched, takePress }
}
