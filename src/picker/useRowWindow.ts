import { computed, type ComputedRef, nextTick, onMounted, onUpdated, type Ref, shallowReactive, shallowRef, triggerRef } from 'vue'
import { valueKey } from '../source/valueKey.ts'

/** Pixels of rows that are drawn beyond each edge of the view. */
const OVERSCAN = 150

export interface RowWindow {
  /** The rows to draw, from `first` up to `end`, and the heights in pixels of those above and below. */
  range: ComputedRef<{ first: number, end: number, above: number, below: number }>
  offsetOf: (index: number) => number
  /** The element of a row that is drawn. */
  rowAt: (index: number) => HTMLElement | null | undefined
  /** Scrolls as little as shows the row, which must be drawn. */
  reveal: (index: number) => Promise<void>
  /** Forgets the heights and returns to the top. */
  reset: () => void
}

/**
 * Draws only the rows near the view of a menu. `body` is a child of the scroller, and its rows have `data-index`.
 *
 * Vuetify's own virtual list reads every item again and forgets the heights that it measured whenever `items`
 * changes. With it, each page would cost more than the last, and rows of mixed height would jump.
 */
export function useRowWindow (body: Ref<HTMLElement | undefined>, count: () => number): RowWindow {
  const heights = shallowRef<number[]>([])
  const view = shallowReactive({ top: 0, height: 0, estimate: 48 })
  const scroller = () => body.value!.parentElement!
  const rowAt = (index: number) => body.value?.querySelector<HTMLElement>(`[data-index="${index}"]`)

  /** Steps over rows until `index` or until the one that reaches past `limit`. Gives that row and its offset. */
  function walk (index: number, limit = Infinity): [number, number] {
    const measured = heights.value
    const { estimate } = view
    let row = 0
    let offset = 0
    while (row < index && offset + (measured[row] ?? estimate) <= limit) offset += measured[row++] ?? estimate
    return [row, offset]
  }

  const offsetOf = (index: number) => walk(index)[1]

  const range: RowWindow['range'] = computed(before => {
    const [first, above] = walk(count(), view.top - OVERSCAN)
    const end = Math.min(walk(count(), view.top + view.height + OVERSCAN)[0] + 1, count())
    const now = { first, end, above, below: offsetOf(count()) - offsetOf(end) }
    return valueKey(now) === valueKey(before) ? before! : now
  })

  function measure (): void {
    if (!body.value) return
    const list = scroller()
    const top = () => list.scrollTop - body.value!.offsetTop
    let shift = 0
    for (const { dataset, offsetTop, offsetHeight } of body.value.children as Iterable<HTMLElement>) {
      const index = Number(dataset.index)
      if (!(index >= 0 && offsetHeight) || heights.value[index] === offsetHeight) continue
      if (offsetTop < top()) shift += offsetHeight - (heights.value[index] ?? view.estimate)
      heights.value[index] = offsetHeight
      // The second row, as the first may carry a heading.
      if (index === 1) view.estimate = offsetHeight
      triggerRef(heights)
    }
    // Rows above the view were not as high as thought. At the very end the browser has made up for that already.
    if (shift && list.scrollTop + list.clientHeight < list.scrollHeight - 1) list.scrollTop += shift
    view.top = top()
    view.height = list.clientHeight
  }

  onMounted(() => {
    scroller().addEventListener('scroll', measure, { passive: true })
    measure()
  })
  onUpdated(measure)

  return {
    range,
    offsetOf,
    rowAt,
    async reveal (index) {
      // Twice: the first scroll goes by estimates, and brings the neighbours to be measured.
      for (let pass = 0; pass < 2; pass++) {
        const row = rowAt(index)
        if (!row) return
        const list = scroller()
        const top = body.value!.offsetTop + row.offsetTop
        list.scrollTop = index > 0 ? Math.min(top, Math.max(list.scrollTop, top + row.offsetHeight - list.clientHeight)) : 0
        measure()
        await nextTick()
      }
    },
    reset () {
      heights.value = []
      view.top = scroller().scrollTop = 0
    },
  }
}
