import { nextTick, onBeforeUnmount, onMounted } from 'vue'
import { clamp } from '../../source/numbers.ts'
import { rowElements, type WindowElements } from '../../window/scroller.ts'
import type { RowWindow } from '../../window/useWindow.ts'

export interface RowFocusOptions {
  elements: () => WindowElements | undefined
  window: RowWindow
  count: () => number
  /** Acts on any other key that is pressed on a row. Returns whether the key meant something. */
  onKey: (index: number, event: KeyboardEvent, row: HTMLElement) => boolean
}

export interface RowFocus {
  onKeydown: (event: KeyboardEvent) => void
  onFocusin: (event: FocusEvent) => void
  /** To be called before and after each render of the rows. */
  beforeRender: () => void
  afterRender: () => void
}

/**
 * One tab stop for all rows, moved by the keys. When the focused row leaves the window the scroller holds the focus
 * for it, and gives it back when the row returns.
 */
export function useRowFocus ({ elements, window, count, onKey }: RowFocusOptions): RowFocus {
  let active: number | undefined
  let tabStop: HTMLElement | undefined
  let hadFocus = false

  const focused = (): Element | null | undefined => (elements()?.container.getRootNode() as Document | undefined)?.activeElement
  const rowHolding = (node: unknown): [number, HTMLElement] | undefined =>
    [...rowElements(elements()!)].find(([, row]) => row.contains(node as Node))

  /** Returns the active row, if it is drawn. */
  function placeTabStop (): HTMLElement | undefined {
    const current = elements()
    if (!current) return
    const rows = rowElements(current)
    const row = rows.get(active ?? -1)
    const next = row ?? rows.get(window.visible.value.start)
    if (next !== tabStop) {
      tabStop?.setAttribute('tabindex', '-1')
      next?.setAttribute('tabindex', '0')
      tabStop = next
    }
    return row
  }

  function afterRender (): void {
    const container = elements()?.container
    if (!container) return
    const row = placeTabStop()
    const isAdrift = focused() === container || (hadFocus && !container.contains(focused()!))
    if (isAdrift) (row ?? container).focus({ preventScroll: true })
    hadFocus = false
  }

  // Rows scroll into view without a render, so the tab stop is put right at the moment it matters.
  const onAnyKey = ({ key }: KeyboardEvent): unknown => key === 'Tab' && placeTabStop()
  onMounted(() => addEventListener('keydown', onAnyKey, true))
  onBeforeUnmount(() => removeEventListener('keydown', onAnyKey, true))

  function moveTo (index: number): void {
    active = clamp(index, 0, count() - 1)
    elements()!.container.focus({ preventScroll: true })
    window.scrollToIndex(active, { align: 'nearest' })
    afterRender()
    // The table itself may reach out of the page.
    void nextTick(() => {
      const { top, bottom } = tabStop?.getBoundingClientRect() ?? { top: 0, bottom: 0 }
      if (top < -1 || bottom > innerHeight + 1) tabStop!.scrollIntoView({ block: 'nearest' })
    })
  }

  return {
    beforeRender () {
      hadFocus = !!elements()?.body.contains(focused()!)
    },
    afterRender,
    onFocusin ({ target }) {
      if (elements()) active = rowHolding(target)?.[0] ?? active
    },
    onKeydown (event) {
      const target = event.target as HTMLElement
      if (!elements() || event.defaultPrevented || event.altKey || !count()) return
      const { start, end } = window.visible.value
      const [index = active ?? start, row] = rowHolding(target) ?? []
      // A cell's own controls keep their keys. Ours, which only the mouse can reach, hand the arrows back.
      const isOnRow = target === row || target === elements()!.container
      if (!isOnRow && !(row && target.closest('.v-infinite-table__control'))) return

      const page = Math.max(1, end - start - 1)
      const step = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, End: Infinity, Home: -Infinity }[event.key]
      if (step) moveTo(index + step)
      else if (!row && event.key === ' ' && active !== undefined) moveTo(index)
      else if (!(target === row && onKey(index, event, row))) return
      event.preventDefault()
    },
  }
}
