import type { Ref } from 'vue'
import { useListeners } from '../../host/useListeners.ts'
import { isComposing, isPrintable } from '../base/keys.ts'
import { CONTROL, type Markup } from '../base/useMarkup.ts'
import { destinationOf, type Grid, sideOf, stepOf } from './destination.ts'
import type { Focus, FocusOptions } from './useFocus.ts'
import type { LineActions } from './useLineActions.ts'
import type { WaitingActions } from './useWaitingActions.ts'

export interface KeyMapOptions extends FocusOptions {
  markup: Markup
  focus: Focus
  actions: LineActions
  whenLoaded: WaitingActions['whenLoaded']
  isTouched: Ref<boolean>
  grid: () => Grid
}

/**
 * What the keys do, to a cursor that is a row and to one that is a cell. They act on the position and not on the page,
 * so they mean the same on a line that is still loading. Each function returns whether the key meant something.
 */
export function useKeyMap (options: KeyMapOptions): void {
  const { position, window: { elements, visible }, markup: { look, isRtl }, handlers, focus, actions } = options
  const { rows, column, content } = position

  function move (event: KeyboardEvent): boolean {
    const hasCells = content.value !== undefined && !('group' in content.value)
    const from = { line: position.line.value ?? visible.value.start, column: hasCells ? column.value : undefined }
    const to = destinationOf(event, from, options.grid())
    if (!to) return false
    focus.moveTo(to.line, to.column)
    options.isTouched.value = false
    return true
  }

  /** Space selects, Enter clicks or opens, and a side arrow that has no cell to go to opens or closes. */
  function actionOf (event: KeyboardEvent): ((line: number) => unknown) | undefined {
    const key = column.value
    const side = sideOf(event.key, isRtl.value)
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
    return isGridKey || !sideOf(event.key, isRtl.value)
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

  const handlesCells = (): Document | false | undefined => column.value !== undefined && elements.value?.container.ownerDocument
  useListeners(handlesCells, {
    copy: event => handlers().some(handler => handler.onCopy?.(event)),
    cut: event => handlers().some(handler => handler.onCut?.(event)),
    paste: event => handlers().some(handler => handler.onPaste?.(event)),
  }, { capture: true })

  // The keys of a row come after the app's listeners, which may take them. Those of a cell come first, as they may be text.
  useListeners(() => column.value === undefined && elements.value?.container, { keydown: onKeydown })
  useListeners(() => column.value !== undefined && elements.value?.container, { keydown: onKeydown }, { capture: true })
}
