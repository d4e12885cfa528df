import { type Ref, watch, watchPostEffect } from 'vue'
import { defineContext } from '../../host/useContext.ts'
import type { TableProps } from '../base/props.ts'
import type { Feedback } from '../base/useFeedback.ts'
import type { TableData } from '../rows/useRows.ts'
import { type Focus, type FocusOptions, useFocus } from './useFocus.ts'
import { useKeyMap } from './useKeyMap.ts'
import { type LineActionOptions, useLineActions } from './useLineActions.ts'
import { usePointer } from './usePointer.ts'
import type { Position } from './usePosition.ts'
import { useWaitingActions, type WaitingActions } from './useWaitingActions.ts'

/** The one place in the rows that the user is at: a line, and in a grid a column too. */
export interface Cursor extends Omit<Position, 'rows' | 'shift'>, Focus, Pick<WaitingActions, 'whenLoaded'> {
  /** It was last moved by a finger. */
  isTouched: Readonly<Ref<boolean>>
  /** The rows being read have moved between two lines. The cursor, what waits for a row and the view go with them. */
  onShift: (from: number, to: number) => void
}

export interface CursorOptions extends FocusOptions, LineActionOptions {
  data: TableData
  feedback: Feedback
}

export const cursorContext = /* @__PURE__ */ defineContext<Cursor>('cursor')

/** Gives a position the browser's focus, the pointer and the keys. */
export function useCursor (props: Pick<TableProps, 'showSelect' | 'selectStrategy'>, options: CursorOptions): Cursor {
  const { position, window, data, feedback } = options
  const focus = useFocus(options)
  const waiting = useWaitingActions(data, position)
  const { whenLoaded } = waiting
  const isTouched = usePointer(options, focus)
  useKeyMap({ ...options, focus, whenLoaded, isTouched, actions: useLineActions(position.rows, options) })

  watch(position.moves, () => {
    feedback.refusal.value = undefined
  }, { flush: 'sync' })

  // Vuetify has no way to pass attributes to its `table`.
  watchPostEffect(onCleanup => {
    const isGrid = options.handlers().some(handler => handler.hasCells())
    const table = isGrid ? window.elements.value?.body.parentElement : undefined
    table?.setAttribute('role', 'grid')
    if (props.showSelect && props.selectStrategy !== 'single') table?.setAttribute('aria-multiselectable', 'true')
    onCleanup(() => ['role', 'aria-multiselectable'].forEach(name => table?.removeAttribute(name)))
  })

  function onShift (from: number, to: number): void {
    waiting.shift(to - from)
    window.follow(...position.shift(from, to, window.visible.value))
  }

  return cursorContext.provide({ ...position, ...focus, whenLoaded, isTouched, onShift })
}
