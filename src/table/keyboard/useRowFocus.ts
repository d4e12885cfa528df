import { nextTick, onBeforeUnmount, onBeforeUpdate, onMounted, onUpdated } from 'vue'
import { clamp } from '../../source/numbers.ts'
import { focusAround, rowElements, rowHolding } from '../../window/elements.ts'
import { CONTROL } from '../body/useRowActions.ts'
import { windowContext } from '../body/useTableWindow.ts'
import { rowsContext } from '../rows/useRows.ts'

/** Acts on a key that is pressed on a row and moves nothing. Returns whether the key meant something. */
export type OnRowKey = (line: number, event: KeyboardEvent, row: HTMLElement) => boolean

/**
 * One tab stop for all rows, moved by the keys. When the focused row leaves the window the scroller holds the focus
 * for it, and gives it back when the row returns.
 */
export function useRowFocus (onKey: OnRowKey): void {
  const rows = rowsContext.inject()
  const { elements, visible, scrollToIndex } = windowContext.inject()
  let active: number | undefined
  let tabStop: HTMLElement | undefined
  let hadFocus = false

  const elementAt = (line: number | undefined): HTMLElement | undefined =>
    elements.value && line !== undefined ? rowElements(elements.value).get(line) : undefined

  function placeTabStop (): void {
    const next = elementAt(active) ?? elementAt(visible.value.start)
    if (next === tabStop) return
    tabStop?.setAttribute('tabindex', '-1')
    next?.setAttribute('tabindex', '0')
    tabStop = next
  }

  function restoreFocus (): void {
    if (!elements.value) return
    const { container } = elements.value
    const focused = focusAround(container)
    const wasLost = hadFocus && !container.contains(focused)
    hadFocus = false
    placeTabStop()
    if (focused === container || wasLost) (elementAt(active) ?? container).focus({ preventScroll: true })
  }

  /** The table itself may reach out of the page. */
  function revealTabStop (): void {
    const box = tabStop?.getBoundingClientRect()
    const isCutOff = box && (box.top < -1 || box.bottom > innerHeight + 1)
    if (isCutOff) tabStop?.scrollIntoView({ block: 'nearest' })
  }

  function moveTo (line: number): void {
    active = clamp(line, 0, rows.count() - 1)
    elements.value?.container.focus({ preventScroll: true })
    scrollToIndex(active, { align: 'nearest' })
    restoreFocus()
    void nextTick(revealTabStop)
  }

  function stepOf (key: string): number | undefined {
    const page = Math.max(1, visible.value.end - visible.value.start - 1)
    return { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, End: Infinity, Home: -Infinity }[key]
  }

  /** Returns whether the key meant something. */
  function handleKey (event: KeyboardEvent, target: HTMLElement): boolean {
    const step = stepOf(event.key)
    if (target === elements.value?.container) {
      const returnsToRow = event.key === ' ' && active !== undefined
      if (step === undefined && !returnsToRow) return false
      moveTo((active ?? visible.value.start) + (step ?? 0))
      return true
    }

    const line = elements.value && rowHolding(elements.value, target)
    if (line === undefined) return false
    const isOnRow = target === elementAt(line)
    if (step === undefined) return isOnRow && onKey(line, event, target)
    // A cell's own controls keep their keys. Ours, which only the mouse can reach, hand the arrows back.
    if (!isOnRow && !target.closest(`.${CONTROL.class}`)) return false
    moveTo(line + step)
    return true
  }

  function onKeydown (event: KeyboardEvent): void {
    const isForOthers = event.defaultPrevented || event.altKey
    if (isForOthers || rows.count() === 0) return
    if (handleKey(event, event.target as HTMLElement)) event.preventDefault()
  }

  function onFocusin ({ target }: FocusEvent): void {
    if (elements.value) active = rowHolding(elements.value, target) ?? active
  }

  const listening = new AbortController()
  onMounted(() => {
    const { signal } = listening
    const container = elements.value?.container as HTMLElement
    container.tabIndex = -1
    container.addEventListener('keydown', onKeydown, { signal })
    container.addEventListener('focusin', onFocusin, { signal })
    // Rows scroll into view without a render, so the tab stop is put right at the moment it matters.
    addEventListener('keydown', ({ key }) => key === 'Tab' && placeTabStop(), { signal, capture: true })
    placeTabStop()
  })
  onBeforeUpdate(() => {
    const body = elements.value?.body
    hadFocus = Boolean(body?.contains(focusAround(body)))
  })
  onUpdated(restoreFocus)
  onBeforeUnmount(() => listening.abort())
}
