import { debounce } from 'lodash-es'
import { computed, type ComputedRef, onActivated, onScopeDispose, type ShallowRef, shallowRef, watch } from 'vue'
import { unexpected } from '../source/errors.ts'
import { Heights } from './heights.ts'
import { type Align, type Layout, Viewport } from './viewport.ts'
import { indexesOf, type Range } from '../source/numbers.ts'
import { useStable } from '../host/useStable.ts'
import { isFixedHeight, outerScroller, overflows, readHeights, readMetrics, type WindowElements } from './scroller.ts'
import { useViewChanges } from './useViewChanges.ts'

/** Milliseconds without a scroll event after which scrolling has paused. */
const PAUSE = 150
/** Rows whose heights never settle must not keep the page rendering for ever. */
const MAX_PASSES = 20

type Slice = Omit<Layout, 'visible'>

export interface WindowOptions {
  elements: () => WindowElements | undefined
  count: () => number
  /** False for a row that is still to come, also one past `count`. */
  isLoaded: (index: number) => boolean
  /** A first guess at a row's height. The first rows measured replace it. */
  estimate: () => number
  /** The container's own height, if it has one. */
  height: () => string | number | undefined
  /** Draw every row, and only keep them from jumping. */
  drawsAll?: () => boolean
  /** Changes when rows take another shape, which makes every measurement void. */
  shape?: () => unknown
  /** Runs before rows are measured. Returns whether it changed their layout. */
  beforeMeasure?: () => boolean
}

export interface RowWindow {
  /** What to draw. */
  slice: ComputedRef<Slice>
  visible: ComputedRef<Range>
  /** The way the user last scrolled: 1, -1, or 0 before any scrolling. */
  direction: ShallowRef<number>
  /** The user is flying past rows too fast to read them. */
  passing: ShallowRef<boolean>
  /** The row that the view is on its way to, until it and those around it have loaded. */
  sought: ShallowRef<number | undefined>
  heightOf: (index: number) => number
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

/** Keeps a slice of rows under the view of whatever scrolls them: their container, an ancestor or the page. */
export function useWindow (options: WindowOptions): RowWindow {
  const viewport = new Viewport(options.estimate(), Number(options.height()) || 600)
  viewport.count = options.count()
  const layout = shallowRef(viewport.layout(options.drawsAll?.()))
  const slice = computed<Slice>(previous => {
    const { visible: _, ...next } = layout.value
    // Millions of pixels down, measurements are rounded, and another spacer rounds them another way.
    const isSame = previous
      && Object.entries(next).every(([part, value]) => Math.abs(value - previous[part as keyof Slice]) < 0.6)
    return isSame ? previous : next
  })
  const visible = useStable(() => layout.value.visible)
  const direction = shallowRef(0)
  const passing = shallowRef(false)
  const sought = shallowRef<number>()

  /** Undefined while the rows are not on the page. */
  let scroller: HTMLElement | undefined
  /** Where we last saw, or put, the scroller. Any other position is the user's doing. */
  let knownPosition = 0
  let drawn = slice.value
  let hasEstimate = false
  let wheeled = 0
  let passes = 0

  /** Reads the scroller. Returns the elements, unless they are hidden. */
  function read (): WindowElements | undefined {
    const elements = options.elements()
    const previous = scroller
    scroller = undefined
    if (!elements?.container.offsetWidth) return

    const { container } = elements
    const isOwn = isFixedHeight(options.height()) || overflows(container) || container.clientHeight <= innerHeight
    scroller = isOwn ? container : outerScroller(container)
    viewport.metrics = readMetrics(scroller, elements)
    if (scroller !== previous) {
      // A container that was hidden has lost its scroll position, and gets it back. The page is left where it is.
      if (viewport.target === undefined && (previous || !isOwn || viewport.top <= 0)) viewport.jump()
      knownPosition = viewport.metrics.position
    }
    return elements
  }

  function followUser (): void {
    if (!read()) return
    const distance = viewport.metrics.position - knownPosition
    if (Math.abs(distance) < 0.1) return
    viewport.position = knownPosition
    viewport.scroll(wheeled)
    knownPosition = viewport.position
    direction.value = Math.sign(distance)
    passing.value ||= Math.abs(distance) > 2 * viewport.metrics.size
    onPause()
  }

  const onPause = debounce(() => {
    wheeled = 0
    passing.value = false
    followUser()
    viewport.rest()
    update()
  }, PAUSE)
  onScopeDispose(onPause.cancel)

  function measure (elements: WindowElements): void {
    const indexes = indexesOf(drawn)
    const heights = readHeights(elements, indexes)
    const loaded = hasEstimate ? [] : heights.filter((height, at) => height && options.isLoaded(indexes[at]))
    if (loaded.length) {
      viewport.heights = new Heights(loaded.sort((a, b) => a - b)[loaded.length >> 1])
      hasEstimate = true
    }
    indexes.forEach((index, at) => viewport.heights.set(index, heights[at]))
    viewport.heights.trim(drawn)
  }

  function moveScroller (): void {
    const { position, lead } = viewport.metrics
    if (Math.abs(viewport.position - position) < 1) return
    scroller!.scrollTo({ top: viewport.position + lead, behavior: 'instant' })
    knownPosition = viewport.metrics.position = scroller!.scrollTop - lead
  }

  /** Lays the rows out. Returns whether they must be drawn again; if not, the view has come to rest. */
  function update (): boolean {
    viewport.count = options.count()
    layout.value = viewport.layout(options.drawsAll?.())
    if (slice.value !== drawn) return true
    if (!scroller) return false

    moveScroller()
    const inView = indexesOf(visible.value)
    const { target } = viewport
    const hasArrived = target === undefined || (inView.length && [target, ...indexesOf(drawn)].every(options.isLoaded))
    sought.value = hasArrived ? undefined : target
    if (hasArrived) viewport.hold(inView.find(options.isLoaded) ?? visible.value.start)
    return false
  }

  function remeasure (): boolean {
    const reshaped = options.elements()?.container.offsetWidth && options.beforeMeasure?.()
    const elements = read()
    if (elements) {
      knownPosition = viewport.metrics.position
      // Above the first row there is nothing to hold still: the page around the list may move as it likes.
      if (viewport.target === undefined && viewport.top <= 0 && viewport.metrics.position <= 0) viewport.jump()
      measure(elements)
    }
    return update() || !!reshaped
  }

  function scrollToIndex (index: number, { align = 'start' }: { align?: Align } = {}): void {
    if (!(index >= 0)) throw unexpected('scrollToIndex needs a row index from 0', index)
    followUser()
    // The first row brings the header with it.
    const toTop = index === 0 && align !== 'center' && align !== 'end' && scroller === options.elements()?.container
    viewport.scrollTo(Math.floor(Math.min(index, 2 ** 40)), toTop ? 'start' : align, toTop ? -viewport.metrics.lead : 0)
    sought.value = viewport.target
    direction.value = 0
    update()
  }

  function restart (index: number): void {
    followUser()
    viewport.heights = new Heights(viewport.heights.estimate)
    direction.value = 0
    passing.value = false
    if (index) return scrollToIndex(index)

    const elements = options.elements()
    if (scroller && elements) {
      const { container, before } = elements
      const headerHeight = before.getBoundingClientRect().top - container.getBoundingClientRect().top
      viewport.position = scroller === container ? -viewport.metrics.lead : Math.min(knownPosition, -headerHeight)
      moveScroller()
    } else {
      viewport.metrics.position = -viewport.metrics.lead
    }
    viewport.jump()
    update()
  }

  watch(options.count, () => {
    followUser()
    update()
  })
  watch([options.estimate, () => options.shape?.()], () => {
    hasEstimate = false
  })
  onActivated(() => {
    scroller = undefined
    remeasure()
  })
  useViewChanges(options.elements, {
    onScroll () {
      followUser()
      update()
    },
    onWheel (event) {
      wheeled += Math.abs(event.deltaY)
      onPause()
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
    beforeRender: followUser,
    afterRender () {
      drawn = slice.value
      passes = passes < MAX_PASSES && remeasure() ? passes + 1 : 0
    },
    scrollToIndex,
    restart,
    isAtTop: () => viewport.top <= 0,
    follow (from, to) {
      followUser()
      if (sought.value !== undefined) return
      viewport.follow(from, to)
      update()
    },
  }
}
