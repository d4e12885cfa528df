import { onScopeDispose } from 'vue'

/** Milliseconds without a scroll event after which scrolling has paused. */
const PAUSE = 150

/**
 * Returns a function to call at each move; `onPause` follows the last. Scroll events come with frames, so on a busy page
 * the time can run out while the user is still dragging. A pause therefore counts only once a frame has confirmed it.
 */
export function usePause (onPause: () => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined
  let frame: number | undefined

  function cancel (): void {
    clearTimeout(timer)
    if (frame !== undefined) cancelAnimationFrame(frame)
  }
  onScopeDispose(cancel)

  return () => {
    cancel()
    timer = setTimeout(() => {
      frame = requestAnimationFrame(onPause)
    }, PAUSE)
  }
}
