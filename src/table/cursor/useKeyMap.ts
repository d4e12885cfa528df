import type { Ref } from 'vue'
import { useListeners } from '../../host/useListeners.ts'
import { isComposing, isPrintable } from '../base/keys.ts'
import { CONTROL, type Markup } from '../base/useMarkup.ts'
import type { Focus, FocusOptions } from './useFocus.ts'
import type { LineActions } from './useLineActions.ts'
import type { WaitingActions } from './useWaitingActions.ts'

export interface KeyMapOptions extends FocusOptions {
  markup: Markup
  focus: Focus
  actions: LineActions
  whenLoaded: WaitingActions['whenLoaded']
  isTouched: Ref<boolean>
}

/**
 * What the keys do, to a cursor that is a row and to one that is a cell. They act on the position and not on the page,
 * so they mean the same on a line that is still loading. Each function returns whether the key meant something.
 */
export function useKeyMap (options: KeyMapOptions): void {
  const { position, window: { elements, visible }, markup: { look, mobile, isRtl }, handlers, focus, actions } = options
  const { rows, column, columns, content } = position

  function stepOf (key: string): number | undefined {
    const page = Math.max(1, visible.value.end - visible.value.start - 1)
    return { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, End: Infinity, Home: -Infinity }[key]
  }

  /** 1 towards the row's end, and -1 towards its start. */
  function sideOf (key: string): number | undefined {
    const right = isRtl.value ? -1 : 1
    return { ArrowRight: right, ArrowLeft: -right }[key]
  }

  function moveByRows ({ key }: KeyboardEvent, line: number): boolean {
    const step = stepOf(key)
    if (step !== undefined) focus.moveTo(line + step)
    return step !== undefined
  }

  function moveByCells (event: KeyboardEvent, line: number): boolean {
    const keys = columns.value
    const step = stepOf(event.key)
    // In the mobile layout a row's cells stand under one another.
    const stacked = mobile.value && event.key.startsWith('Arrow') ? step : undefined
    const along = sideOf(event.key) ?? stacked
    const next = along && keys[keys.indexOf(column.value!) + along]

    if (next) {
      focus.moveTo(line, next)
    } else if (stacked) {
      if (line + stacked >= 0 && line + stacked < rows.count()) focus.moveTo(line + stacked, keys.at(stacked > 0 ? 0 : -1))
    } else if (step === Infinity || step === -Infinity) {
      focus.moveTo(event.ctrlKey || event.metaKey ? step : line, keys.at(step < 0 ? 0 : -1))
    } else {
      return moveByRows(event, line)
    }
    return true
  }

  function move (event: KeyboardEvent): boolean {
    const hasCells = column.value !== undefined && content.value !== undefined && !('group' in content.value)
    const line = position.line.value ?? visible.value.start
    const hasMoved = hasCells ? moveByCells(event, line) : moveByRows(event, line)
    if (hasMoved) options.isTouched.value = false
    return hasMoved
  }

  /** Space selects, Enter clicks or opens, and a side arrow that has no cell to go to opens or closes. */
  function actionOf (event: KeyboardEvent): ((line: number) => unknown) | undefined {
    const key = column.value
    const side = sideOf(event.key)
    if (event.key === ' ' && look.showSelect) return line => actions.select(line, event)
    if (event.key === 'Enter') return line => actions.activate(line, key)
    return side ? line => actions.setOpen(line, side > 0) : undefined
  }

  function act (event: KeyboardEvent): boolean {
    const action = actionOf(event)
    const line = position.line.value
    // Nor may Space and the arrows scroll a grid.
    const isGridKey = column.value !== undefined && (action !== undefined || event.key === ' ')
    if (!action || line === undefined) return isGridKey
    const isLoading = content.value?.kind === 'loading' && !content.value.resume
    if (!isLoading) return action(line) !== false || isGridKey

    options.whenLoaded({ onRow: row => action(rows.lineOf(row, line) ?? line) })
    return isGridKey || !sideOf(event.key)
  }

  /** The scroller holds the focus for a row that is out of view, which Space only brings back. */
  function onScroller (event: KeyboardEvent): boolean {
    const line = position.line.value
    const returnsToRow = event.key === ' ' && line !== undefined
    if (returnsToRow) focus.moveTo(line)
    return returnsToRow || move(event)
  }

  function handle (event: KeyboardEvent): boolean {
    const target = event.target as Element
    const spot = focus.spotOf(target)
    const isOnCursor = focus.isOnCursor(target)
    // A cell's own controls keep their keys. Ours, which only the mouse can reach, hand the moving keys back.
    const isHandedBack = spot && target.closest(`.${CONTROL.class}`) && stepOf(event.key) !== undefined
    if (!isOnCursor && !isHandedBack) return false
    if (spot && spot.line !== position.line.value) focus.placeAt(spot)

    if (isOnCursor && handlers().some(handler => handler.onKey?.(event))) return true
    if (event.altKey && !isPrintable(event)) return false
    if (event.key === 'Tab' && event.shiftKey) focus.leaveByRow()
    return spot ? move(event) || act(event) : onScroller(event)
  }

  function onKeydown (event: KeyboardEvent): void {
    const isForOthers = event.defaultPrevented || isComposing(event)
    if (!isForOthers && handle(event)) event.preventDefault()
  }

  // The keys of a row come after the app's listeners, which may take them. Those of a cell come first, as they may be text.
  useListeners(() => column.value === undefined && elements.value?.container, { keydown: onKeydown })
  useListeners(() => column.value !== undefined && elements.value?.container, { keydown: onKeydown }, { capture: true })
}
