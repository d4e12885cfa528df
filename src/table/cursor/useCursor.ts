import { watch, watchPostEffect } from 'vue'
import { defineContext } from '../../host/useContext.ts'
import type { TableProps } from '../base/props.ts'
import type { Feedback } from '../base/useFeedback.ts'
import type { TableData } from '../rows/useRows.ts'
import type { Grid } from './destination.ts'
import { type Focus, type FocusOptions, useFocus } from './useFocus.ts'
import { useKeyMap } from './useKeyMap.ts'
import { type LineActionOptions, useLineActions } from './useLineActions.ts'
import { type Pointer, usePointer } from './usePointer.ts'
import type { Position } from './usePosition.ts'
import { useWaitingActions, type WaitingActions } from './useWaitingActions.ts'

/** The one place in the rows that the user is at: a line, and in a grid a column too. */
export interface Cursor extends Omit<Position, 'rows' | 'shift'>, Focus, Pointer, Pick<WaitingActions, 'whenLoaded'> {
  /** What its keys move over. */
  grid: () => Grid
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
  const { position, window, data, feedback, handlers, markup: { mobile, isRtl } } = options
  const focus = useFocus(options)
  const waiting = useWaitingActions(data, position, () => handlers().flatMap(handler => handler.linesNeeded?.() ?? []))
  const { whenLoaded } = waiting
  const pointer = usePointer(options, focus)
  const grid = (): Grid => ({
    lines: position.rows.count(),
    inView: window.visible.value.end - window.visible.value.start,
    columns: position.columns.value,
    isRtl: isRtl.value,
    isStacked: mobile.value,
  })
  useKeyMap({ ...options, ...pointer, focus, whenLoaded, grid, actions: useLineActions(position.rows, options) })

  watch(position.moves, () => {
    feedback.refusal.value = undefined
  }, { flush: 'sync' })

  // Vuetify has no way to pass attributes to its `table`.
  watchPostEffect(onCleanup => {
    const isGrid = handlers().some(handler => handler.hasCells())
    const table = isGrid ? window.elements.value?.body.parentElement : undefined
    table?.setAttribute('role', 'grid')
    const selectsRows = props.showSelect && props.selectStrategy !== 'single'
    if (selectsRows || handlers().some(handler => handler.selectsCells?.())) table?.setAttribute('aria-multiselectable', 'true')
    onCleanup(() => ['role', 'aria-multiselectable'].forEach(name => table?.removeAttribute(name)))
  })

  function onShift (from: number, to: number): void {
    waiting.shift(to - from)
    for (const handler of handlers()) handler.onShift?.(to - from)
    window.follow(...position.shift(from, to, window.visible.value))
  }

  return cursorContext.provide({ ...position, ...focus, ...pointer, whenLoaded, grid, onShift })
}
