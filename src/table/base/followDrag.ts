export interface DragListeners {
  onMove: (event: PointerEvent) => void
  /** Comes before the end. WebKit may drop the moves just before it, so it can be far from the last one. */
  onRelease?: (event: PointerEvent) => void
  /** `isDone` is false if the drag was called off, by Escape or by the browser. */
  onEnd: (isDone: boolean) => void
  /** Whether the press has become a drag. Until then it is left to be a click or a scroll. */
  isDragging: () => boolean
}

/** A click follows the release of a drag, and would sort the column under it. */
function swallowNextClick (): void {
  const stop = new AbortController()
  const options = { capture: true, signal: stop.signal }
  addEventListener('click', event => {
    event.stopPropagation()
    event.preventDefault()
    stop.abort()
  }, options)
  // Not every release makes a click.
  for (const type of ['pointerdown', 'keydown']) addEventListener(type, () => stop.abort(), options)
  setTimeout(() => stop.abort())
}

/** Follows a pressed pointer until it is let go. The result calls the drag off. */
export function followDrag ({ pointerId }: PointerEvent, { onMove, onRelease, onEnd, isDragging }: DragListeners): () => void {
  const stop = new AbortController()
  const options = { capture: true, signal: stop.signal }
  let hasEnded = false
  let wasDragged = false

  function end (isDone: boolean): void {
    if (hasEnded) return
    hasEnded = true
    wasDragged = isDragging()
    onEnd(isDone)
  }

  function cancel (): void {
    stop.abort()
    end(false)
  }

  function listen (type: 'pointermove' | 'pointerup' | 'pointercancel', listener: (event: PointerEvent) => void): void {
    addEventListener(type, event => event.pointerId === pointerId && listener(event), options)
  }
  listen('pointermove', event => {
    // The release went unheard, as it does over a context menu.
    if (event.buttons === 0) cancel()
    else if (!hasEnded) onMove(event)
  })
  listen('pointercancel', cancel)
  listen('pointerup', event => {
    if (!hasEnded) onRelease?.(event)
    stop.abort()
    end(true)
    if (wasDragged) swallowNextClick()
  })
  addEventListener('keydown', event => {
    if (event.key !== 'Escape' || hasEnded) return
    // A dialog around the table would close.
    event.stopPropagation()
    end(false)
  }, options)

  return cancel
}
