import { nextTick, onBeforeUnmount, onBeforeUpdate, onMounted, onUpdated } from 'vue'
import { clamp } from '../../source/numbers.ts'
import { focusAround, rowElements, rowHolding } from '../../window/elements.ts'
import { CONTROL } from '../body/useRowActions.ts'
import { windowContext } from '../view/useTableWindow.ts'
import { rowsContext } from '../rows/useRows.ts'

const MODIFIERS = ['Shift', 'Control', 'Alt', 'Meta']

/** Acts on a key that is pressed on a row and moves nothing. Returns whether the key meant something. */
export type OnRowKey = (line: number, event: KeyboardEvent, row: HTMLElement) => boolean

/** What cell focus builds on. */
export interface RowFocus {
  moveTo: (line: number) => void
  /** How many lines a key moves by, if it is one that does. */
  stepOf: (key: string) => number | undefined
  onKey: OnRowKey
}

/**
 * One tab stop for all rows, moved by the keys. When the focused row leaves the window the scroller holds the focus
 * for it, and gives it back when the row returns.
 */
export function useRowFocus (onKey: OnRowKey): RowFocus {
  const rows = rowsContext.inject()
  const { elements, slice, visible, kept, scrollToIndex } = windowContext.inject()
  let active: number | undefined
  /** The row that was last seen on the active line. */
  let activeRow: unknown
  let activeQuery: string | undefined
  let tabStop: HTMLElement | undefined
  /** What had the focus in the rows before a render. A browser drops it from an element that is moved. */
  let focusedBefore: HTMLElement | undefined

  const elementAt = (line: number | undefined): HTMLElement | undefined =>
    elements.value && line !== undefined ? rowElements(elements.value).get(line) : undefined

  function activate (line: number | undefined): void {
    active = line
    activeQuery = rows.key()
    activeRow = line === undefined ? undefined : kept.rowAt(line)
  }

  /** The active line follows its row. One that is gone leaves its place to the next. */
  function followRow (): void {
    if (active === undefined) return
    const line = activeRow === undefined || rows.key() !== activeQuery ? undefined : rows.lineOf(activeRow, active)
    if (line !== undefined) active = line
    else if (!rows.paging() || rows.at(active) !== undefined) activate(Math.min(active, rows.count() - 1))
  }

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
    const lost = focusedBefore && !container.contains(focusAround(container)) ? focusedBefore : undefined
    focusedBefore = undefined
    followRow()
    placeTabStop()
    if (lost?.isConnected) lost.focus({ preventScroll: true })
    else if (lost || focusAround(container) === container) (elementAt(active) ?? container).focus({ preventScroll: true })
    kept.look()
  }

  /** The table itself may reach out of the page. */
  function revealTabStop (): void {
    const box = tabStop?.getBoundingClientRect()
    const isCutOff = box && (box.top < -1 || box.bottom > innerHeight + 1)
    if (isCutOff) tabStop?.scrollIntoView({ block: 'nearest' })
  }

  function moveTo (line: number): void {
    let target = clamp(line, 0, rows.count() - 1)
    const step = target < (active ?? 0) || target === rows.count() - 1 ? -1 : 1
    while (rows.paging()?.isGap(target)) target += step
    activate(target)
    elements.value?.container.focus({ preventScroll: true })
    scrollToIndex(target, { align: 'nearest' })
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
      followRow()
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
    const line = elements.value && rowHolding(elements.value, target)
    if (line !== undefined) activate(line)
    kept.look()
  }

  /** Typing in a row that has been scrolled away brings it back, as it would if every row were drawn. */
  function revealKeptRow (event: Event): void {
    const line = slice.value.kept
    const isModifier = event instanceof KeyboardEvent && MODIFIERS.includes(event.key)
    const isInRow = elements.value && line !== undefined && rowHolding(elements.value, event.target) === line
    if (isInRow && !isModifier) scrollToIndex(line, { align: 'nearest' })
  }

  const listening = new AbortController()
  onMounted(() => {
    const { signal } = listening
    const container = elements.value?.container as HTMLElement
    container.tabIndex = -1
    container.addEventListener('keydown', onKeydown, { signal })
    container.addEventListener('focusin', onFocusin, { signal })
    for (const type of ['keydown', 'beforeinput']) container.addEventListener(type, revealKeptRow, { signal, capture: true })
    // Rows scroll into view without a render, so the tab stop is put right at the moment it matters.
    addEventListener('keydown', ({ key }) => key === 'Tab' && placeTabStop(), { signal, capture: true })
    placeTabStop()
  })
  onBeforeUpdate(() => {
    const body = elements.value?.body
    const focused = body && focusAround(body)
    // The body may render twice before the focus is restored, and has lost it by the second time.
    focusedBefore ??= focused && body.contains(focused) ? focused as HTMLElement : undefined
  })
  onUpdated(restoreFocus)
  onBeforeUnmount(() => listening.abort())

  return { moveTo, stepOf, onKey }
}
