import { watch } from 'vue'
import { editingContext } from '../editingFeature.ts'

type Listeners = { [Type in keyof HTMLElementEventMap]?: (event: HTMLElementEventMap[Type]) => void }

export type Listen = (where: 'rows' | 'page', listeners: Listeners) => void

/** Listens while editing is on, ahead of the rows' own listeners and the app's. */
export function useGridListeners (isOn: () => boolean): Listen {
  const { elements } = editingContext.inject().window

  return (where, listeners) => watch(() => isOn() && elements.value?.container, (container, _, onCleanup) => {
    if (!container) return
    const listening = new AbortController()
    const target = where === 'rows' ? container : container.ownerDocument
    for (const [type, listener] of Object.entries(listeners)) {
      target.addEventListener(type, listener as EventListener, { capture: true, signal: listening.signal })
    }
    onCleanup(() => listening.abort())
  }, { immediate: true })
}
