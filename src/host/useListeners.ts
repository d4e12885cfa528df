import { watch } from 'vue'

type Events = HTMLElementEventMap & DocumentEventMap & Pick<WindowEventMap, 'online' | 'offline'>
type Listeners = { [Type in keyof Events]?: (event: Events[Type]) => unknown }

/** Listens on whatever `target` gives, for as long as it does and the component lives. */
export function useListeners (
  target: () => EventTarget | false | null | undefined, listeners: Listeners, options?: AddEventListenerOptions,
): void {
  const entries = Object.entries(listeners) as [string, EventListener][]
  watch(target, (current, _, onCleanup) => {
    if (!current) return
    for (const [type, listener] of entries) current.addEventListener(type, listener, options)
    onCleanup(() => entries.forEach(([type, listener]) => current.removeEventListener(type, listener, options)))
  }, { immediate: true, flush: 'sync' })
}
