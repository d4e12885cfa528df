import { onActivated, type Ref, shallowRef, watch } from 'vue'
import { unexpected } from '../source/errors.ts'
import { includes, indexesOf, median, type Range } from '../source/numbers.ts'
import { rowHolding, type WindowElements } from './elements.ts'
import { Heights } from './heights.ts'
import { readHeights } from './measure.ts'
import { isFixedHeight, Scroller } from './scroller.ts'
import { isSameSlice, linesOf, type Slice, toSlice } from './slice.ts'
import { usePause } from './usePause.ts'
import { useViewChanges } from './useViewChanges.ts'
import { type Align, Viewport } from './viewport.ts'

/** Rows whose heights never settle must not keep the page rendering for ever. */
const MAX_PASSES = 20
/** The height of the view, in pixels, until it can be measured. */
const ASSUMED_HEIGHT = 600
/** Past the end of any list, and small enough to calculate with. */
const MAX_INDEX = 2 ** 40

export interface WindowOptions {
  elements: () => WindowElements | undefined
  count: () => number
  /** False for a row that is still to come, also one past `count`. */
  isLoaded: (index: number) => boolean
  /** A first guess at a row's height. The first rows measured replace it. */
  estimate: () => number
  /** The container's own height, if it has one. */
  height: () => string | number | undefined
  /** Pixels drawn beyond each side of the view. Default: 120. */
  overscan?: number
  /** Draw every row, and only keep them from jumping. */
  drawsAll?: () => boolean
  /** A row to draw wherever the view is, since it holds the focus. */
  kept?: () => number | undefined
  /** Changes when rows take another shape, which makes every measurement void. */
  shape?: () => unknown
  /** Runs before rows are measured. Returns whether it changed their layout. */
  beforeMeasure?: () => boolean
}

export interface RowWindow {
  slice: Readonly<Ref<Slice>>
  visible: Readonly<Ref<Range>>
  /** The way the user last scrolled: 1, -1, or 0 if the view last moved for another reason. */
  direction: Readonly<Ref<number>>
  /** The user is flying past rows too fast to read them. */
  passing: Readonly<Ref<boolean>>
  /** The row that the view is on its way to, until it and those around it have loaded. */
  sought: Readonly<Ref<number | undefined>>
  heightOf: (index: number) => number
  /** The height of a row that has not been measured. */
  usualHeight: () => number
  /** To be called around each render of the slice. A scroll before it is the user's; one during it is the browser's. */
  beforeRender: () => void
  afterRender: () => void
  scrollToIndex: (index: number, options?: { align?: Align }) => void
  /** Starts on a new list of rows, at this index. */
  restart: (index: number) => void
  isAtTop: () => boolean
  /** Keeps a row in place when its index changes. */
  follow: (from: number, to: number) => void
}

/** Keeps a slice of rows under the view. It reads the scroller, lays out, renders and measures until nothing changes. */
export function useWindow (options: WindowOptions): RowWindow {
  const viewport = new Viewport(options.estimate(), Number(options.height()) || ASSUMED_HEIGHT, options.overscan)
  const scroller = new Scroller(viewport, () => isFixedHeight(options.height()))
  const slice = shallowRef<Slice>({ start: 0, end: 0, before: 0, after: 0 })
  const visible = shallowRef<Range>({ start: 0, end: 0 })
  const direction = shallowRef(0)
  const passing = shallowRef(false)
  const sought = shallowRef<number>()

  layOut()
  /** The slice that is on the page. */
  let drawn = slice.value
  let hasMeasuredEstimate = false
  /** How far a wheel has turned since the last pause. */
  let wheeled = 0
  /** The row that was last clicked or typed in, until the user scrolls. */
  let handled: number | undefined
  let passes = 0

  function layOut (): void {
    viewport.count = options.count()
    const layout = viewport.layout(options.drawsAll?.())
    const kept = options.kept?.()
    const isKeptThere = kept !== undefined && includes({ start: 0, end: viewport.count }, kept)
    const next = toSlice(layout, viewport.heights, isKeptThere ? kept : undefined)
    if (!isSameSlice(next, slice.value)) slice.value = next
    const { start, end } = layout.visible
    if (start !== visible.value.start || end !== visible.value.end) visible.value = layout.visible
  }

  function followUser (): void {
    const distance = scroller.read(options.elements()) ? scroller.followUser(wheeled) : 0
    if (distance === 0) return
    direction.value = Math.sign(distance)
    if (Math.abs(distance) > 2 * viewport.metrics.size) passing.value = true
    handled = undefined
    awaitPause()
  }

  const awaitPause = usePause(() => {
    wheeled = 0
    passing.value = false
    followUser()
    viewport.rest()
    update()
  })

  function measure (elements: WindowElements): void {
    const lines = linesOf(drawn)
    const heights = readHeights(elements, lines)
    const samples = hasMeasuredEstimate ? [] : heights.filter((height, at) => height > 0 && options.isLoaded(lines[at]))
    if (samples.length) {
      viewport.heights = new Heights(median(samples))
      hasMeasuredEstimate = true
    }
    lines.forEach((line, at) => viewport.heights.set(line, heights[at]))
    viewport.heights.trim(drawn)
  }

  /** Once a sought row has loaded, the view lets go of it, and holds the row that is being read. */
  function comeToRest (): void {
    scroller.obey()
    const inView = indexesOf(visible.value)
    const { target } = viewport
    const hasArrived = target === undefined || (inView.length > 0 && [target, ...indexesOf(drawn)].every(options.isLoaded))
    sought.value = hasArrived ? undefined : target
    if (!hasArrived) return
    const [first = visible.value.start, second = first] = inView.filter(options.isLoaded)
    viewport.hold(first !== handled && viewport.isLeaving(first) ? second : first)
  }

  /** Lays the rows out. Returns whether they must be drawn again. */
  function update (): boolean {
    layOut()
    const mustDraw = slice.value !== drawn
    if (!mustDraw && scroller.isOnPage) comeToRest()
    return mustDraw
  }

  /** Returns whether the layout is about to change in turn. */
  function remeasure (): boolean {
    const elements = options.elements()
    const isShown = Boolean(elements?.container.offsetWidth)
    const wasReshaped = isShown && Boolean(options.beforeMeasure?.())
    if (scroller.read(elements)) {
      scroller.acceptPosition()
      // Above the first row there is nothing to hold still: the page around the list may move as it likes.
      const isAboveRows = viewport.top <= 0 && viewport.metrics.position <= 0
      if (isAboveRows && viewport.target === undefined) viewport.jump()
      measure(elements)
    }
    return update() || wasReshaped
  }

  function scrollToIndex (index: number, { align = 'start' }: { align?: Align } = {}): void {
    const isIndex = index >= 0
    if (!isIndex) throw unexpected('scrollToIndex needs a row index from 0', index)
    followUser()
    const isForTop = index === 0 && (align === 'start' || align === 'nearest')
    // The first row brings the header with it.
    if (isForTop && scroller.isOwn) viewport.scrollTo(0, 'start', -viewport.metrics.lead)
    else viewport.scrollTo(Math.floor(Math.min(index, MAX_INDEX)), align)
    sought.value = viewport.target
    direction.value = 0
    update()
  }

  function restart (index: number): void {
    followUser()
    viewport.heights = new Heights(viewport.heights.estimate)
    direction.value = 0
    passing.value = false
    if (index > 0) return scrollToIndex(index)
    scroller.rewind(options.elements())
    update()
  }

  function follow (from: number, to: number): void {
    followUser()
    if (sought.value !== undefined) return
    viewport.follow(from, to)
    direction.value = 0
    update()
  }

  function keepUp (): void {
    followUser()
    update()
  }

  watch([options.count, () => options.kept?.()], keepUp)
  watch([options.estimate, () => options.shape?.()], () => {
    hasMeasuredEstimate = false
  })
  onActivated(() => {
    scroller.forget()
    remeasure()
  })
  useViewChanges(options.elements, {
    onScroll: keepUp,
    onWheel (event) {
      wheeled += Math.abs(event.deltaY)
      awaitPause()
    },
    onHandle ({ target }, elements) {
      handled = rowHolding(elements, target)
      keepUp()
    },
    onResize () {
      followUser()
      return remeasure()
    },
  })

  return {
    slice,
    visible,
    direction,
    passing,
    sought,
    heightOf: index => viewport.heights.get(index),
    usualHeight: () => viewport.heights.estimate,
    beforeRender: followUser,
    afterRender () {
      drawn = slice.value
      const isUnsettled = passes < MAX_PASSES && remeasure()
      passes = isUnsettled ? passes + 1 : 0
    },
    scrollToIndex,
    restart,
    isAtTop: () => viewport.top <= 0,
    follow,
  }
}
