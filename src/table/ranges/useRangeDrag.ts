import { onScopeDispose } from 'vue'
import { useListeners } from '../../host/useListeners.ts'
import { clamp } from '../../source/numbers.ts'
import { followDrag } from '../base/followDrag.ts'
import type { CellHandler } from '../cursor/cellHandler.ts'
import { cellNear, type Point, scrollAtEdges } from './pointing.ts'
import { nextRowLine } from './span.ts'
import type { RangesCore } from './types.ts'
import { type Area, type CellSelection, type Corner, type Corners, cornersOf } from './useRange.ts'
import type { RangeActions } from './useRangeActions.ts'
import { HANDLE } from './useRangeOverlays.ts'

/** A press that strays by fewer pixels is a click. */
const SLACK = 6

interface Drag {
  /** Called once, when the press has become a drag. */
  onStart?: () => void
  onPoint: (point: Point) => void
  onEnd?: (isDone: boolean) => void
  /** A press that stays within this element is a click. */
  within?: HTMLElement
  /** It is no click even if it never moves. */
  startsAtOnce?: boolean
}

/** Selecting and filling with the mouse, and selecting with a finger. */
export function useRangeDrag (core: RangesCore, range: CellSelection, actions: RangeActions): NonNullable<CellHandler['onPress']> {
  const { rows, cursor, shownColumns, window: { elements, visible } } = core
  let lastPress: PointerEvent | undefined
  let cancel: (() => void) | undefined
  onScopeDispose(() => cancel?.())

  const isSelectable = (cell: HTMLElement): boolean => !cell.hasAttribute('colspan') && range.keys.value.includes(shownColumns.keyOf(cell) ?? '')

  /** A line that has no row, or no columns, leaves the corner as near to where it was as it can. */
  function cornerAt (point: Point, { from, to }: Corners): Corner {
    const found = elements.value && cellNear(elements.value, visible.value, point, isSelectable)
    const line = found && nextRowLine(rows, found.line, found.line < from.line ? 1 : -1)
    return { line: line ?? to.line, column: (found?.cell && shownColumns.keyOf(found.cell)) ?? to.column }
  }

  function follow (press: PointerEvent, { onStart, onPoint, onEnd, within, startsAtOnce }: Drag): void {
    cancel?.()
    let pointer = press
    let hasStarted = false
    let hasMoved = false
    let frame = 0

    function start (): void {
      hasStarted = true
      onStart?.()
      onPoint(pointer)
      step(performance.now())
    }

    // Rows also pass under a pointer that rests.
    function step (before: number): void {
      frame = requestAnimationFrame(() => {
        const now = performance.now()
        if (hasMoved) onPoint(pointer)
        if (hasMoved && elements.value) scrollAtEdges(elements.value, pointer, Math.min(50, now - before))
        step(now)
      })
    }

    function onMove (event: PointerEvent): void {
      pointer = event
      hasMoved ||= Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) > SLACK
      if (hasMoved && !hasStarted && !within?.contains(event.target as Node)) start()
    }

    cancel = followDrag(press, {
      isDragging: () => hasStarted,
      onMove,
      onRelease: onMove,
      onEnd (isDone) {
        cancelAnimationFrame(frame)
        if (hasStarted && hasMoved && isDone) onPoint(pointer)
        if (hasStarted) onEnd?.(isDone)
      },
    })
    if (startsAtOnce) start()
  }

  function stretchTo (point: Point): void {
    const corners = range.corners.value
    if (!corners) return cancel?.()
    const to = cornerAt(point, corners)
    if (to.line !== corners.to.line || to.column !== corners.to.column) range.select(corners.from, to)
  }

  /** The range shows what will be filled: the cells that it had, and more in one direction. */
  function fillFrom (source: Area): Drag {
    const own = cornersOf(source)
    const placeOf = (key: string): number => range.keys.value.indexOf(key)
    const [first, last] = [placeOf(own.from.column), placeOf(own.to.column)]
    const rowsNow = (): unknown[] => [source.start, source.end - 1].map(line => core.identity.keyOf(rows.rawAt(line)))
    const [endRows, query] = [rowsNow(), rows.key()]
    let aimed = ''

    function onPoint (point: Point): void {
      const { line, column } = cornerAt(point, own)
      if (aimed === `${line} ${column}`) return
      aimed = `${line} ${column}`
      const down = line - clamp(line, source.start, source.end - 1)
      const along = placeOf(column) - clamp(placeOf(column), first, last)
      const isUpright = Math.abs(down) >= Math.abs(along)
      const [kept, moved] = (isUpright ? down : along) < 0 ? [own.to, own.from] : [own.from, own.to]
      const reach = isUpright ? { line: moved.line + down } : { column }
      range.select(kept, { ...moved, ...reach })
    }

    function onEnd (isDone: boolean): void {
      const isSame = (key: unknown, at: number): boolean => key === undefined || endRows[at] === undefined || key === endRows[at]
      if (query !== rows.key() || !rowsNow().every(isSame)) {
        range.collapse()
        actions.refuseMoved()
      } else if (isDone) {
        actions.fill(source)
      } else {
        range.select(own.from, own.to)
      }
    }

    return { onPoint, onEnd }
  }

  const isOnHandle = ({ button, target }: MouseEvent): boolean => button === 0 && (target as Element).matches(`.${HANDLE}`)

  function stretchByHandle (press: PointerEvent, area: Area): void {
    const { from, to } = cornersOf(area)
    // The handle is about to be another element.
    if (press.isTrusted) elements.value?.container.setPointerCapture(press.pointerId)
    follow(press, { onStart: () => range.select(from, to), onPoint: stretchTo })
  }

  useListeners(() => range.isOn() && elements.value?.container, {
    pointerdown (press) {
      lastPress = press
      if (press.pointerType !== 'mouse' && isOnHandle(press) && range.area.value) stretchByHandle(press, range.area.value)
    },
  }, { capture: true })

  return (event, cell) => {
    const press = lastPress
    if (press?.pointerType !== 'mouse' || !cell || !isSelectable(cell)) return false
    // The app's context menu may be meant for the range.
    if (event.button !== 0) return range.isStretched.value && cell.getAttribute('aria-selected') === 'true'
    // Text that is selected elsewhere would be copied in the cells' place.
    getSelection()?.removeAllRanges()
    const area = range.area.value
    const fills = isOnHandle(event) && core.cellWriter()?.isOn()
    if (area && (fills || event.shiftKey)) {
      follow(press, { ...fills ? fillFrom(area) : { onPoint: stretchTo }, onStart: () => cursor.takePress(), startsAtOnce: true })
      return true
    }
    follow(press, {
      within: cell,
      onStart () {
        cursor.takePress(cursor.spotOf(cell))
        range.collapse()
      },
      onPoint: stretchTo,
    })
    return false
  }
}
