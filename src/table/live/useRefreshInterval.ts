import { onActivated, onDeactivated, onMounted, type Ref, shallowRef, watch } from 'vue'
import { useListeners } from '../../host/useListeners.ts'

/** A refresh that takes this many milliseconds is followed by another all the same, in case it never ends. */
const OVERDUE = 15_000
/** A longer delay makes a timer fire at once. */
const MAX_DELAY = 2 ** 31 - 1

export interface RefreshIntervalOptions {
  /** In milliseconds. Anything but a positive number switches it off. */
  interval: () => number
  isBusy: () => boolean
  refresh: () => void
}

/** Whether anybody can see the table, and the server can be reached. */
function useIsAwake (isWanted: () => boolean): Readonly<Ref<boolean>> {
  const isActive = shallowRef(false)
  const isAwake = shallowRef(false)

  function update (): void {
    isAwake.value = isActive.value && isWanted() && !document.hidden && navigator.onLine
  }
  watch([isActive, isWanted], update)
  const listeners = { visibilitychange: update, online: update, offline: update }
  useListeners(() => isActive.value && isWanted() && window, listeners, { capture: true })

  for (const [hook, value] of [[onMounted, true], [onActivated, true], [onDeactivated, false]] as const) {
    hook(() => {
      isActive.value = value
    })
  }
  return isAwake
}

/** Refreshes some time after each answer. After a rest that was longer, it does so at once. */
export function useRefreshInterval ({ interval, isBusy, refresh }: RefreshIntervalOptions): void {
  const isOn = (): boolean => interval() > 0
  const isAwake = useIsAwake(isOn)
  const turns = shallowRef(0)
  let since = Date.now()

  watch([() => isOn() && isBusy(), interval, isAwake, turns], ([busy], [wasBusy], onCleanup) => {
    if (busy !== wasBusy) since = Date.now()
    if (!isOn() || !isAwake.value) return
    const wait = busy ? Math.max(interval(), OVERDUE) : interval()
    const timer = setTimeout(() => {
      since = Date.now()
      turns.value++
      refresh()
    }, Math.min(since + wait - Date.now(), MAX_DELAY))
    onCleanup(() => clearTimeout(timer))
  })
}
