import { onMounted, watch } from 'vue'
import { focusAround } from '../../../window/elements.ts'
import { nextTask } from '../../rows/local/slices.ts'
import { rowsContext } from '../../rows/useRows.ts'
import { isPrintable, typeText } from '../editors/typing.ts'
import { editingContext } from '../editingFeature.ts'
import type { CellCursor } from '../../cursor/usePosition.ts'
import type { Listen } from './useGridListeners.ts'
import type { GridPointer } from '../../cursor/usePointer.ts'

/** Takes a key that must wait its turn. Returns whether it has. */
export type HoldKey = (event: KeyboardEvent) => boolean

/** Keeps the keys that come before their cell is there, because editing or the row is still loading, and plays them then. */
export function useHeldKeys (cursor: CellCursor, pointer: GridPointer, paste: (text: string) => void, listen: Listen): HoldKey {
  const { early, window: { elements } } = editingContext.inject()
  const rows = rowsContext.inject()
  let queue: (Event | string)[] = []
  let isPlaying = false
  let playedKey: Event | undefined

  const focused = (): HTMLElement | undefined => elements.value && focusAround(elements.value.container) as HTMLElement

  /** The focus is on a skeleton, or with the scroller while a `loading` slot stands for all rows. */
  function isRowAwaited (): boolean {
    if (focused() === elements.value?.container) return rows.pending()
    return focused()?.parentElement === elements.value?.body && focused()?.ariaBusy === 'true'
  }

  function press ({ key, code, shiftKey }: KeyboardEvent): void {
    const copy = new KeyboardEvent('keydown', { key, code, shiftKey, bubbles: true, cancelable: true })
    playedKey = copy
    // A key that is made by a script types nothing by itself.
    const isUntaken = focused()?.dispatchEvent(copy)
    if (isUntaken && (isPrintable(copy) || key === 'Backspace')) typeText(isPrintable(copy) ? key : '')
  }

  async function play (): Promise<void> {
    if (isPlaying || queue.length === 0) return
    isPlaying = true
    await nextTask()
    while (queue.length > 0 && cursor.holdsFocus() && !isRowAwaited()) {
      const event = queue.shift()
      if (event instanceof KeyboardEvent) press(event)
      else if (typeof event === 'string') paste(event)
      else pointer.onClick(event as MouseEvent)
      await nextTask()
    }
    isPlaying = false
  }

  function drop (): void {
    if (!isPlaying) queue = []
  }

  onMounted(async () => {
    queue = early.splice(0)
    const elsewhere = cursor.holdsFocus() ? undefined : focused()
    const hasKeys = queue.some(event => !(event instanceof MouseEvent))
    const spot = cursor.spotOf(queue.find(event => event instanceof Event)?.target ?? focused() ?? null)
    if (!spot || (elsewhere && !hasKeys)) return drop()
    if (elsewhere) spot.row.focus({ preventScroll: true })
    if (focused()?.matches('tr')) pointer.enterRow(spot)
    await play()
    elsewhere?.focus({ preventScroll: true })
  })
  watch(() => rows.key(), drop)
  listen('rows', { focusin: play })
  listen('page', { mousedown: drop })

  return event => {
    const isShortcut = !isPrintable(event) && (event.ctrlKey || event.metaKey || event.altKey)
    if (event === playedKey || isShortcut) return false
    const startsEdit = isPrintable(event) || ['Enter', 'F2'].includes(event.key)
    const waitsForRow = isRowAwaited() && event.key !== 'Escape' && (startsEdit || queue.length > 0)
    if (isPlaying || waitsForRow) {
      queue.push(event)
      return true
    }
    drop()
    return false
  }
}
