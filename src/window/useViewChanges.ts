import { watch } from 'vue'
import { observeIntersections, type WindowElements } from './elements.ts'

interface ViewListeners {
  onScroll: () => void
  onWheel: (event: WheelEvent) => void
  /** The user clicks or types in the list, which may be about to resize a row. */
  onHandle: (event: Event, elements: WindowElements) => void
  /** Returns whether it is about to change the layout in turn. */
  onResize: () => boolean
}

/** Reports everything that can bring other rows into view. */
export function useViewChanges (elements: () => WindowElements | undefined, listeners: ViewListeners): void {
  watch(() => elements()?.before, (_before, _previous, onCleanup) => {
    const current = elements()
    if (!current) return
    const { container, body, before, after } = current
    const stop = new AbortController()
    const passive = { capture: true, passive: true, signal: stop.signal }

    // Scroll events do not bubble, but they can be captured from whichever ancestor scrolls.
    const onScroll = ({ target }: Event): void => {
      if ((target as Node).contains?.(container)) listeners.onScroll()
    }
    for (const root of new Set([container.getRootNode(), document])) root.addEventListener('scroll', onScroll, passive)
    container.addEventListener('wheel', listeners.onWheel, passive)
    for (const type of ['click', 'keydown']) body.addEventListener(type, event => listeners.onHandle(event, current), passive)
    addEventListener('resize', listeners.onResize, passive)

    // The spacers are sentinels: content that moves above the list can reveal one without any scrolling.
    const sentinels = observeIntersections([before, after], listeners.onResize)

    // An observer whose callback resizes what it observes raises a "loop" error, so it sits that frame out.
    let frame = 0
    const observe = (): void => [container, body].forEach(element => sizes.observe(element))
    const sizes = new ResizeObserver(() => {
      if (!listeners.onResize()) return
      sizes.disconnect()
      frame = requestAnimationFrame(observe)
    })
    observe()

    onCleanup(() => {
      stop.abort()
      sentinels?.disconnect()
      sizes.disconnect()
      cancelAnimationFrame(frame)
    })
  }, { flush: 'post' })
}
