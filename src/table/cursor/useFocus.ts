import { nextTick, onMounted, watch } from 'vue'
import { useListeners } from '../../host/useListeners.ts'
import { clamp, includes } from '../../source/numbers.ts'
import { focusAround, rowElements, rowHolding } from '../../window/elements.ts'
import { CONTROL } from '../base/useMarkup.ts'
import type { ShownColumns } from '../columns/useShownColumns.ts'
import type { TableWindow } from '../view/useTableWindow.ts'
import type { CellHandler } from './cellHandler.ts'
import type { InnerFocus, Position } from './usePosition.ts'

const MODIFIERS = ['Shift', 'Control', 'Alt', 'Meta']
const TEXT_FIELD = ':read-write:not([tabindex="-1"])'

/** Where an element of the rows lies. */
export interface Spot {
  line: number
  row: HTMLElement
  /** Undefined for the row itself, and in what it shows when expanded. */
  cell?: HTMLElement
}

export interface Focus {
  spotOf: (target: EventTarget | null | undefined) => Spot | undefined
  /** What has the focus on the table's page. */
  focused: () => Element | undefined
  /** The focus is in the rows, or the scroller holds it for them. */
  holdsFocus: () => boolean
  /** That, or it is nowhere, as it is for a moment when a render moves its row. */
  mayTakeFocus: () => boolean
  /** Whether an element is the scroller, a row or a cell, and not something in a cell that has keys of its own. */
  isOnCursor: (element: Element | undefined) => boolean
  /** Brings the focus to the cursor once that is drawn, unless the user has taken it elsewhere. */
  focus: (options?: { reveals?: boolean }) => Promise<void>
  /** Moves the cursor, and brings the view and the focus to it. */
  moveTo: (line: number, column?: string) => void
  /** Puts the cursor where an element is. */
  placeAt: (spot: Spot) => void
  /** Until `resume`, the focus may go elsewhere in the rows without the cursor. */
  pause: () => void
  resume: () => void
  /** Puts the cursor where the focus is. */
  followFocus: () => void
  /** Gives the focus to the row itself, so that Shift+Tab goes on from there and not back into it. */
  leaveByRow: () => void
  /** To be called around each render of the rows. */
  beforeRender: () => void
  afterRender: () => void
}

export interface FocusOptions {
  position: Position
  window: TableWindow
  shownColumns: ShownColumns
  handlers: () => CellHandler[]
}

/**
 * Keeps the browser's focus and the cursor together. The rows are one tab stop. When the cursor's row leaves the window
 * the scroller holds the focus for it, and gives it back when the row returns.
 */
export function useFocus ({ position, window, shownColumns, handlers }: FocusOptions): Focus {
  const { rows, line, column } = position
  const { elements, slice, visible, scrollToIndex } = window
  let tabStop: HTMLElement | undefined
  /** What had the focus in the rows before a render. A browser drops it from an element that is moved. */
  let focusedBefore: HTMLElement | undefined
  let isPaused = false

  const focused = (): Element | undefined => (elements.value && focusAround(elements.value.container)) ?? undefined
  const isInRows = (element: Element | undefined): boolean => Boolean(element && elements.value?.body.contains(element))
  const isScroller = (element: Element | undefined): boolean => element !== undefined && element === elements.value?.container
  const holdsFocus = (): boolean => isScroller(focused()) || isInRows(focused())
  const mayTakeFocus = (): boolean => holdsFocus() || !focused() || focused() === document.body

  const rowAt = (at: number | undefined): HTMLElement | undefined =>
    elements.value && at !== undefined ? rowElements(elements.value).get(at) : undefined

  function spotOf (target: EventTarget | null | undefined): Spot | undefined {
    const at = elements.value && target ? rowHolding(elements.value, target) : undefined
    const row = rowAt(at)
    if (at === undefined || !row) return undefined
    return { line: at, row, cell: ([...row.children] as HTMLElement[]).find(child => child.contains(target as Node)) }
  }

  function isOnCursor (element: Element | undefined): boolean {
    const spot = spotOf(element)
    if (!element || !spot) return isScroller(element)
    const isCell = element === spot.cell || handlers().some(handler => handler.standsForCell?.(element))
    return element === spot.row || (isCell && column.value !== undefined)
  }

  function placeAt ({ line: at, row, cell }: Spot): void {
    // The one cell of a group's header, a message or a mobile skeleton belongs to no column.
    const hasColumns = row.matches('.v-data-table__tr') && !cell?.hasAttribute('colspan')
    position.place(at, cell && hasColumns ? shownColumns.keyOf(cell) : undefined)
  }

  function innerFocusOf (element: Element | undefined): InnerFocus {
    const spot = spotOf(element)
    const isInside = element && spot && spot.line === line.value && element !== spot.row
    if (!isInside || element.closest(`.${CONTROL.class}`)) return undefined
    return element.matches(TEXT_FIELD) ? 'textField' : 'control'
  }

  function noteInnerFocus (): void {
    // The menu of a select in a cell lies outside the table.
    const isInMenu = focused()?.closest('.v-overlay')?.contains(elements.value!.body) === false
    if (!isInMenu && !isPaused) position.innerFocus.value = innerFocusOf(focused())
  }

  function placeTabStop (): void {
    const next = rowAt(line.value) ?? rowAt(visible.value.start)
    if (next === tabStop) return
    tabStop?.setAttribute('tabindex', '-1')
    next?.setAttribute('tabindex', '0')
    tabStop = next
  }

  function cursorElement (): HTMLElement | undefined {
    const row = rowAt(line.value)
    const cell = row && ([...row.children] as HTMLElement[]).find(child => child.matches('.v-infinite-cell--cursor'))
    const field = cell && handlers().map(handler => handler.fieldIn?.(cell)).find(Boolean)
    return field ?? (cell?.hasAttribute('tabindex') ? cell : row)
  }

  function focusNow (): void {
    (cursorElement() ?? elements.value?.container)?.focus({ preventScroll: true })
  }

  /** Leaves the cursor where it is. */
  function focusAlone (element: HTMLElement | undefined): void {
    const wasPaused = isPaused
    isPaused = true
    element?.focus({ preventScroll: true })
    isPaused = wasPaused
  }

  function reveal (): void {
    const row = rowAt(line.value)
    if (!row || !includes(visible.value, line.value!)) return
    if (column.value !== undefined && row.matches('.v-data-table__tr')) shownColumns.reveal(column.value, row)
    // The table itself may reach out of the page.
    const { top, bottom } = row.getBoundingClientRect()
    if (top < -1 || bottom > innerHeight + 1) row.scrollIntoView({ block: 'nearest' })
  }

  async function focus ({ reveals = false } = {}): Promise<void> {
    await nextTick()
    if (reveals) reveal()
    placeTabStop()
    if (mayTakeFocus()) focusNow()
  }

  function moveTo (wanted: number, key?: string): void {
    const last = rows.count() - 1
    if (last < 0) return
    let target = clamp(wanted, 0, last)
    const step = target < (line.value ?? 0) || target === last ? -1 : 1
    const isInList = (at: number): boolean => at >= 0 && at <= last
    while (rows.lineAt(target).kind === 'gap' && isInList(target + step)) target += step

    const staysInRow = target === line.value && holdsFocus()
    position.place(target, key)
    if (!staysInRow) elements.value?.container.focus({ preventScroll: true })
    scrollToIndex(line.value ?? target, { align: 'nearest' })
    void focus({ reveals: true })
  }

  function followFocus (): void {
    const spot = isPaused ? undefined : spotOf(focused())
    if (spot) placeAt(spot)
    noteInnerFocus()
  }

  function onFocusin ({ target }: FocusEvent): void {
    followFocus()
    // The tab stop is a row, which hands the focus on to the cursor's cell.
    if (column.value !== undefined && !isPaused && target === rowAt(line.value)) void focus({ reveals: true })
  }

  function afterRender (): void {
    const lost = focusedBefore && !elements.value?.container.contains(focused() ?? null) ? focusedBefore : undefined
    focusedBefore = undefined
    if (lost?.isConnected) focusAlone(lost)
    // A new query has no cursor yet. It goes on from the row that still has the focus, or else from the first in view.
    const start = line.value === undefined ? spotOf(focused())?.line ?? (lost && visible.value.start) : undefined
    if (start !== undefined) position.startAt(start)

    placeTabStop()
    const isAstray = !isPaused && isOnCursor(focused()) && spotOf(focused())?.line !== line.value
    if (isAstray || isScroller(focused()) || (lost && !lost.isConnected)) focusNow()
    noteInnerFocus()
  }

  /** Typing in a row that has been scrolled away brings it back, as it would if every row were drawn. */
  function revealKeptRow (event: Event): void {
    const { kept } = slice.value
    const isModifier = MODIFIERS.includes((event as KeyboardEvent).key)
    const isWanted = !isModifier && !(event.type === 'keydown' && handlers().some(handler => handler.holdsView?.()))
    if (kept !== undefined && isWanted && spotOf(event.target)?.line === kept) scrollToIndex(kept, { align: 'nearest' })
  }

  const container = (): HTMLElement | undefined => elements.value?.container
  useListeners(container, { focusin: onFocusin })
  useListeners(container, { keydown: revealKeptRow, beforeinput: revealKeptRow }, { capture: true })
  // Rows scroll into view without a render, so the tab stop is put right at the moment it matters.
  useListeners(() => container()?.ownerDocument, { keydown: ({ key }) => key === 'Tab' && placeTabStop() }, { capture: true })
  onMounted(() => container()?.setAttribute('tabindex', '-1'))

  // The cursor has become a cell or a row, or its column has gone.
  watch(column, () => {
    const spot = spotOf(focused())
    const isInColumn = spot?.cell !== undefined && shownColumns.keyOf(spot.cell) === column.value
    if (spot && !isInColumn && (focused() === spot.cell || isOnCursor(focused()))) void focus()
  })

  return {
    spotOf,
    focused,
    holdsFocus,
    mayTakeFocus,
    isOnCursor,
    focus,
    moveTo,
    placeAt,
    followFocus,
    pause () {
      isPaused = true
    },
    resume () {
      isPaused = false
      void nextTick(noteInnerFocus)
    },
    leaveByRow: () => focusAlone(rowAt(line.value)),
    beforeRender () {
      // The body may render twice before the focus is restored, and has lost it by the second time.
      if (isInRows(focused())) focusedBefore ??= focused() as HTMLElement
    },
    afterRender,
  }
}
