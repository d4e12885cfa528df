import { defineComponent, h, type VNode } from 'vue'
import type { Range } from '../../source/numbers.ts'
import { withGaps } from '../columns/gaps.ts'
import { sizesContext } from '../columns/useColumnSizes.ts'
import { columnWindowContext } from '../columns/useColumnWindow.ts'
import { sumOf } from '../columns/widths.ts'

const renderCol = (width: number, span = 1): VNode | false => span > 0 && h('col', { span, style: { width: `${width}px` } })

/**
 * The widths of a wide table. Every column keeps its place in the grid, so that a footer lines up, but those in a gap
 * share two elements: Chromium visits each `col` at each paint. A render function, as it follows each stride sideways.
 */
export const WideColgroup = /* @__PURE__ */ defineComponent({
  name: 'InfiniteDataTableColgroup',
  setup () {
    const { widths } = sizesContext.inject()
    const { drawn } = columnWindowContext.inject()

    /** In whole pixels, which no browser rounds. The last column takes what is left over. */
    function renderGap ({ start, end }: Range): (VNode | false)[] {
      const total = sumOf(widths.value.slice(start, end))
      const share = Math.floor(total / (end - start))
      const others = end - start - 1
      return [renderCol(share, others), renderCol(total - share * others)]
    }

    return () => h('colgroup', withGaps(drawn.value ?? [], widths.value.length)
      .flatMap(part => typeof part === 'number' ? renderCol(widths.value[part]) : renderGap(part)))
  },
})
