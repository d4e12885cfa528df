import { computed, type ComputedRef, shallowRef, type ShallowRef } from 'vue'
import { defineContext } from '../../host/useContext.ts'
import { useStable } from '../../host/useStable.ts'
import { covers, indexesOf, type Range } from '../../source/numbers.ts'
import { Heights } from '../../window/heights.ts'
import { rangeOver, rangeToDraw } from '../../window/stride.ts'
import type { Side } from './headers.ts'
import type { Columns } from './useColumns.ts'
import type { ColumnSizes } from './useColumnSizes.ts'
import { sumOf } from './widths.ts'

/** Pixels drawn beyond each side of the view. */
const OVERSCAN = 50
/** Pinned columns must leave this many pixels of the view to the others. */
const LEAST_FREE_ROOM = 80

export interface ColumnWindow {
  /** The places of the columns to draw, in order. Undefined if all are drawn. */
  drawn: ComputedRef<number[] | undefined>
  /** The id of the cursor's column, which is drawn wherever the view goes. */
  kept: ShallowRef<string | undefined>
  /** The same for the column that had the focus last, and those that Tab leads to from there. */
  aroundFocus: ShallowRef<string[]>
  /** How much of the view the columns pinned to a side cover. */
  coverAt: (side: Side) => number
  /** The pinned columns would hide all others, as on a phone, and so scroll with them. */
  isCrowded: ComputedRef<boolean>
  /** Follows the scroller to where it is now. */
  followScroll: (scroller: HTMLElement) => void
  /** Scrolls a column into view, clear of the pinned ones. */
  reveal: (place: number, scroller: HTMLElement) => void
}

export const columnWindowContext = /* @__PURE__ */ defineContext<ColumnWindow>('column window')

/** Which columns are drawn. It is the rows' geometry, turned on its side. */
export function useColumnWindow ({ tracks, room }: Columns, { isWide, isArranged, widths, draft }: ColumnSizes): ColumnWindow {
  const scrolled = shallowRef({ offset: 0, heading: 0 })
  const kept = shallowRef<string>()
  const aroundFocus = shallowRef<string[]>([])

  const lengths = computed(() => {
    const known = new Heights(widths.value[0] ?? 0)
    widths.value.forEach((width, at) => known.set(at, width))
    return known
  })

  const range = computed((previous: Range = { start: 0, end: 0 }) => {
    const { offset, heading } = scrolled.value
    const count = tracks.value.length
    // While a grip is dragged, rows render again only if a column would be missing.
    const willDo = draft.value && covers(previous, rangeOver(lengths.value, count, offset, offset + room.value))
    if (willDo) return previous
    return rangeToDraw(lengths.value, count, { offset, heading, size: room.value, overscan: OVERSCAN }, previous)
  })
  const alwaysDrawn = computed(() => {
    const wanted = [kept.value, ...aroundFocus.value]
    return tracks.value.flatMap(({ id, side }, at) => side || wanted.includes(id) ? at : [])
  })
  const drawn = useStable(() =>
    isWide.value ? [...new Set([...alwaysDrawn.value, ...indexesOf(range.value)])].sort((a, b) => a - b) : undefined)

  const pinnedWidth = (side: Side): number => sumOf(widths.value.filter((_, at) => tracks.value[at].side === side))
  const isCrowded = computed(() => {
    const mayLetGo = isWide.value || isArranged.value
    return mayLetGo && pinnedWidth('start') + pinnedWidth('end') > Math.max(0, room.value - LEAST_FREE_ROOM)
  })
  const coverAt = (side: Side): number => isCrowded.value ? 0 : pinnedWidth(side)

  function followScroll (scroller: HTMLElement): void {
    const offset = Math.abs(scroller.scrollLeft)
    const distance = offset - scrolled.value.offset
    if (distance !== 0) scrolled.value = { offset, heading: Math.abs(distance) < room.value ? Math.sign(distance) : 0 }
  }

  function reveal (place: number, scroller: HTMLElement): void {
    const canMove = widths.value[place] !== undefined && (!tracks.value[place].side || isCrowded.value)
    if (!canMove) return
    const latest = lengths.value.offsetOf(place) - coverAt('start')
    const earliest = lengths.value.offsetOf(place + 1) + coverAt('end') - room.value
    const offset = Math.min(latest, Math.max(earliest, Math.abs(scroller.scrollLeft)))
    const sign = getComputedStyle(scroller).direction === 'rtl' ? -1 : 1
    // jsdom cannot scroll.
    scroller.scrollTo?.({ left: sign * offset, behavior: 'instant' })
    followScroll(scroller)
  }

  return columnWindowContext.provide({ drawn, kept, aroundFocus, coverAt, isCrowded, followScroll, reveal })
}
