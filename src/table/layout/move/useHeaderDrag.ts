import { onBeforeUnmount, type Ref, shallowRef } from 'vue'
import { useRtl } from 'vuetify'
import { clamp } from '../../../source/numbers.ts'
import { followDrag } from '../../base/followDrag.ts'
import { columnsContext } from '../../columns/useColumns.ts'
import { columnWindowContext } from '../../columns/useColumnWindow.ts'
import { findSiblings, type Movable } from './moves.ts'
import type { Moving } from './useMoving.ts'

/** A press that strays by fewer pixels is a click. */
const SLACK = 6
/** Milliseconds for which a finger must rest on a header to lift it. Sooner, it scrolls. */
const LONG_PRESS = 350
/** This many pixels from an edge the table begins to scroll. */
const EDGE = 48
/** Pixels for each millisecond, at the edge itself. */
const SCROLL_SPEED = 0.8

/** In pixels of the screen. */
export interface HeaderDrag {
  title: string
  x: number
  y: number
  /** Where the header would land. Undefined while that is where it is. */
  drop?: { target: Movable, x: number, top: number, bottom: number }
}

export interface HeaderDragging {
  drag: Ref<HeaderDrag | undefined>
  start: (press: PointerEvent, cell: HTMLElement, scroller: HTMLElement) => void
}

/** Carries a header to another place among its siblings. */
export function useHeaderDrag ({ headerAt, move }: Moving): HeaderDragging {
  const { arranged, tracks } = columnsContext.inject()
  const { drawn, coverAt } = columnWindowContext.inject()
  const { isRtl } = useRtl()
  const drag = shallowRef<HeaderDrag>()
  let cancel: (() => void) | undefined

  /** The part of the screen in which a column's siblings show. */
  function edgesOf (scroller: HTMLElement, isPinned: boolean): [left: number, right: number] {
    const left = scroller.getBoundingClientRect().left + scroller.clientLeft
    const covers = isPinned ? [0, 0] : [coverAt('start'), coverAt('end')]
    if (isRtl.value) covers.reverse()
    return [left + covers[0], left + scroller.clientWidth - covers[1]]
  }

  /** The farthest sibling whose middle the pointer has passed. */
  function findTarget (self: Movable, siblings: Movable[], x: number): { target: Movable, box: DOMRect } | undefined {
    const reach = (drawn.value?.at(-1) ?? Infinity) + 1
    const passed = siblings.filter(({ place }) => place !== self.place && place < reach).flatMap(target => {
      const box = headerAt(target.place, target.level)?.getBoundingClientRect()
      if (!box) return []
      const isPastMiddle = (x > box.left + box.width / 2) !== isRtl.value
      return isPastMiddle === (target.place > self.place) ? { target, box } : []
    })
    return passed.findLast(({ target }) => target.place > self.place) ?? passed[0]
  }

  function start (press: PointerEvent, cell: HTMLElement, scroller: HTMLElement): void {
    cancel?.()
    const found = findSiblings(arranged.value, Number(cell.dataset.place), Number(cell.dataset.level))
    if (!found) return
    const { self, siblings } = found
    const isPinned = Boolean(tracks.value[self.place].side)
    let pointer = press
    let frame = 0

    function aim (): void {
      const [left, right] = edgesOf(scroller, isPinned)
      const aimed = findTarget(self, siblings, clamp(pointer.clientX, left, right))
      const isToRight = aimed && (aimed.target.place > self.place) !== isRtl.value
      const drop = aimed && {
        target: aimed.target,
        x: clamp(isToRight ? aimed.box.right : aimed.box.left, left + 1, right - 1),
        top: aimed.box.top,
        bottom: scroller.getBoundingClientRect().top + scroller.clientHeight,
      }
      drag.value = { title: self.title, x: pointer.clientX, y: pointer.clientY, drop }
    }

    function scrollAtEdges (before: number): void {
      frame = requestAnimationFrame(() => {
        const now = performance.now()
        const [left, right] = edgesOf(scroller, isPinned)
        const depth = Math.max(0, pointer.clientX - right + EDGE) - Math.max(0, left + EDGE - pointer.clientX)
        // Aimed before the scroll, when the headers in view are sure to be drawn.
        aim()
        const distance = clamp(depth / EDGE, -2, 2) * SCROLL_SPEED * Math.min(50, now - before)
        if (!isPinned) scroller.scrollBy({ left: distance, behavior: 'instant' })
        scrollAtEdges(now)
      })
    }

    function lift (): void {
      // The column that has the focus stays drawn, and a finger is heard only while its element is there.
      cell.focus({ preventScroll: true })
      cell.classList.add('v-infinite-table__lifted')
      aim()
      scrollAtEdges(performance.now())
    }

    const isTouch = press.pointerType === 'touch'
    const timer = isTouch ? setTimeout(lift, LONG_PRESS) : undefined
    cancel = followDrag(press, {
      isDragging: () => drag.value !== undefined,
      onMove (event) {
        pointer = event
        const hasStrayed = Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) > SLACK
        if (drag.value || !hasStrayed) return
        if (isTouch) cancel?.()
        else lift()
      },
      onEnd (isDone) {
        clearTimeout(timer)
        cancelAnimationFrame(frame)
        cell.classList.remove('v-infinite-table__lifted')
        if (isDone && drag.value) aim()
        const target = isDone ? drag.value?.drop?.target : undefined
        drag.value = undefined
        if (target) void move({ moved: self, target }).then(() => cell.focus({ preventScroll: true }))
      },
    })
  }

  onBeforeUnmount(() => cancel?.())
  return { drag, start }
}
