import { type Component, shallowRef, type ShallowRef, watch } from 'vue'
import { defineContext } from '../../host/useContext.ts'
import { toError } from '../../source/errors.ts'
import { type OverlaysOf, overlaysContext } from '../body/useCellOverlays.ts'
import type { TableWindow } from '../body/useTableWindow.ts'
import type { RowFocus } from '../keyboard/useRowFocus.ts'
import type { TableProps } from '../props.ts'
import type { TableRows } from '../rows/useRows.ts'
import type { CellEdit } from './types.ts'

export interface EditingOptions {
  data: TableRows
  window: TableWindow
  onError: (error: Error) => void
  onEdits: (edits: CellEdit[]) => void
}

/** Where the code that loads on demand meets the table. */
export interface Editing extends EditingOptions {
  settings: TableProps
  /** All of editing, once it has loaded. It stays when `save` goes, and so do the drafts. */
  Parts: ShallowRef<Component | undefined>
  /** What it adds to the rows and to the status line. */
  drawing: ShallowRef<{ overlaysOf: OverlaysOf, Status: Component } | undefined>
  /** The clicks, keys and pasted texts that came before it. */
  early: (Event | string)[]
  /** Set by the body. */
  rowFocus?: RowFocus
}

export const editingContext = /* @__PURE__ */ defineContext<Editing>('editing')

/** Loads editing for a table that has `save`. */
export function useEditing (settings: TableProps, options: EditingOptions): void {
  const { Parts, drawing, early } = editingContext.provide<Editing>({
    ...options, settings, Parts: shallowRef(), drawing: shallowRef(), early: [],
  })
  overlaysContext.provide((row, line) => drawing.value?.overlaysOf(row, line))
  let isLoading = false

  async function load (): Promise<void> {
    isLoading = true
    try {
      Parts.value = (await import('./EditingParts.vue')).default
    } catch (thrown) {
      isLoading = false
      early.length = 0
      options.onError(toError(thrown))
    }
  }

  function holdBack (event: Event): void {
    const { key, ctrlKey, metaKey, clipboardData } = event as KeyboardEvent & ClipboardEvent
    // The network may be back by the next key or click.
    if (!isLoading) return void load()
    if (key) {
      const isOnRow = (event.target as Element).matches('tr')
      const leavesRows = key === 'Tab' && early.every(other => other instanceof MouseEvent)
      if (!isOnRow || leavesRows || ctrlKey || metaKey) return
      event.preventDefault()
    }
    early.push(clipboardData?.getData('text/plain') ?? event)
  }

  watch(() => settings.save && !Parts.value && options.window.elements.value?.body, (body, _, onCleanup) => {
    if (!body) return
    const listening = new AbortController()
    for (const type of ['keydown', 'click', 'paste']) body.addEventListener(type, holdBack, { signal: listening.signal })
    onCleanup(() => listening.abort())
    void load()
  })
}
