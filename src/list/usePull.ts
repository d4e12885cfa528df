import { type Ref, shallowRef } from 'vue'
import { outerScroller } from '../window/scroller.ts'

/** How far, in pixels, a finger must pull. */
const THRESHOLD = 80

export interface Pull {
  /** From 0 to 1, at which letting go counts. */
  share: Readonly<Ref<number>>
  listeners: Record<string, (event: TouchEvent) => void>
}

/** A finger that pulls down on content that is scrolled to its top. */
export function usePull (onPulled: () => unknown): Pull {
  const share = shallowRef(0)
  let startY: number | undefined
  const reset = (): void => {
    share.value = 0
    startY = undefined
  }

  return {
    share,
    listeners: {
      onTouchstartPassive ({ target, touches }) {
        startY = outerScroller(target as HTMLElement).scrollTop > 0 ? undefined : touches[0].clientY
      },
      onTouchmove (event) {
        if (startY === undefined) return
        const pulled = event.touches[0].clientY - startY
        if (pulled < 0) return reset()
        // Or the browser would reload the whole page.
        if (event.cancelable) event.preventDefault()
        share.value = Math.min(1, pulled / THRESHOLD)
      },
      onTouchend () {
        if (share.value === 1) onPulled()
        reset()
      },
      onTouchcancel: reset,
    },
  }
}
