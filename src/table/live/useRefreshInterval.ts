import {
  type ComponentInternalInstance, getCurrentInstance, onActivated, onDeactivated, onMounted, type Ref, shallowRef, watch,
} from 'vue'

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

const isPutAside = (instance: ComponentInternalInstance | null): boolean =>
  instance !== null && (instance.isDeactivated || isPutAside(instance.parent))

/** Whether anybody can see the table, and the server can be reached. */
function useIsAwake (isWanted: () => boolean): Readonly<Ref<boolean>> {
  const isAwake = shallowRef(false)
  // This code may come when the table has already been put aside.
  let isActive = !isPutAside(getCurrentInstance())
  function look (): void {
    isAwake.value = isActive && !document.hidden && navigator.onLine
  }
  function setActive (value: boolean): void {
    isActive = value
    look()
  }

  onActivated(() => setActive(true))
  onDeactivated(() => setActive(false))
  onMounted(() => watch(isWanted, (wanted, _, onCleanup) => {
    if (!wanted) return
    const listening = new AbortController()
    for (const type of ['visibilitychange', 'online', 'offline']) addEventListener(type, look, { signal: listening.signal, capture: true })
    onCleanup(() => listening.abort())
    look()
  }, { immediate: true }))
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
