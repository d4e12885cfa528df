import { type Component, shallowRef, type ShallowRef, watch } from 'vue'
import { toError } from '../../source/errors.ts'
import type { TableParts } from '../addOns/types.ts'
import { addOnContext } from '../addOns/useAddOns.ts'
import type { OverlaysOf } from '../body/useOverlays.ts'

/** Where the editors' code, which loads apart, meets the table. */
export interface Editing extends TableParts {
  /** All of editing, once it has loaded. It stays when `save` goes, and so do the drafts. */
  Parts: ShallowRef<Component | undefined>
  /** What it adds to the rows and to the status line. */
  drawing: ShallowRef<{ overlaysOf: OverlaysOf, Status: Component } | undefined>
  /** The clicks, keys and pasted texts that came before it. */
  early: (Event | string)[]
}

/** Milliseconds for which keys outlast a failed fetch: a word must not lose its start, nor be played long after. */
const TYPING_PAUSE = 2000
/** After a failed fetch, these act as in a table without editing. */
const MOVING_KEYS = /^(Arrow|Page|Home|End|Tab|Escape)/

export const editingContext = /* @__PURE__ */ addOnContext('editing')

/** Loads editing for a table that has `save`. */
export function useEditing (table: TableParts): Editing {
  const editing: Editing = { ...table, Parts: shallowRef(), drawing: shallowRef(), early: [] }
  const { settings, window, onError, Parts, early } = editing
  let isLoading = false
  let forgetting: ReturnType<typeof setTimeout> | undefined

  const hasOnlyClicks = (): boolean => early.every(other => other instanceof MouseEvent)

  function forget (): void {
    early.length = 0
  }

  async function load (): Promise<void> {
    clearTimeout(forgetting)
    isLoading = true
    try {
      Parts.value = (await import('./EditingParts.vue')).default
    } catch (thrown) {
      isLoading = false
      forgetting = setTimeout(forget, TYPING_PAUSE)
      onError(toError(thrown))
    }
  }

  function holdBack (event: Event): void {
    const { key, ctrlKey, metaKey, clipboardData } = event as KeyboardEvent & ClipboardEvent
    if (!isLoading) {
      // The network may be back by now.
      void load()
      const selectsRow = key === ' ' && hasOnlyClicks()
      if (selectsRow || MOVING_KEYS.test(key ?? '')) return forget()
    }
    if (key) {
      const isOnRow = (event.target as Element).matches('tr')
      const leavesRows = key === 'Tab' && hasOnlyClicks()
      if (!isOnRow || leavesRows || ctrlKey || metaKey) return
      event.preventDefault()
    }
    early.push(clipboardData?.getData('text/plain') ?? event)
  }

  watch(() => settings.save && !Parts.value && window.elements.value?.body, (body, _, onCleanup) => {
    if (!body) return
    const listening = new AbortController()
    for (const type of ['keydown', 'click', 'paste']) body.addEventListener(type, holdBack, { signal: listening.signal })
    onCleanup(() => listening.abort())
    void load()
  }, { immediate: true })

  return editing
}
