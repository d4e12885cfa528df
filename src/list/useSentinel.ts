import { watch } from 'vue'
import { observeIntersections } from '../window/elements.ts'
import { outerScroller } from '../window/scroller.ts'

/**
 * Calls `onNear` when an element comes within `distance` pixels of the view. Each new value of `armed` looks afresh,
 * which is what fills a tall screen; a falsy one does not look at all.
 */
export function useSentinel (
  element: () => HTMLElement | undefined, armed: () => unknown, distance: () => number, onNear: () => unknown,
): void {
  watch([element, armed, distance], ([target, isArmed], _previous, onCleanup) => {
    if (!target || !isArmed) return
    // A margin only counts on the scroller that clips the element.
    const scroller = outerScroller(target)
    const onChange = (entries: IntersectionObserverEntry[]): void => {
      if (entries.at(-1)?.isIntersecting) onNear()
    }
    const observer = observeIntersections([target], onChange, {
      root: scroller === document.documentElement ? document : scroller,
      rootMargin: `${distance()}px 0px`,
    })
    onCleanup(() => observer?.disconnect())
  }, { flush: 'post' })
}
