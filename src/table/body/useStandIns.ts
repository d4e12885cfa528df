import { h, mergeProps, type VNode, type VNodeChild } from 'vue'
import { useLocale } from 'vuetify'
import FailureNotice from '../../host/FailureNotice.vue'
import TextButton from '../../host/TextButton.vue'
import { useMessages } from '../../host/useMessages.ts'
import { clamp, indexesOf } from '../../source/numbers.ts'
import type { Attributes } from '../base/types.ts'
import { markupContext } from '../base/useMarkup.ts'
import type { RowPart } from '../columns/cells.ts'
import { columnsContext } from '../columns/useColumns.ts'
import { isAwaitingRows, type Line, lineKey, type PageFailure } from '../rows/rows.ts'
import { rowsContext } from '../rows/useRows.ts'
import { windowContext } from '../view/useTableWindow.ts'
import { overlaysContext } from './useOverlays.ts'

interface LinePlace {
  index: number
  ariaIndex: number
  cursorColumn: string | undefined
}

export interface StandIns {
  /** What shows in place of all lines: "Loading" or "No data". Undefined when there are lines to draw. */
  renderForAll: () => VNodeChild | undefined
  /** A line whose row is not there: a skeleton, its page's failure, or the button that goes on after empty pages. */
  renderForLine: (line: Line<unknown>, place: LinePlace) => VNode
}

/** What stands for rows that are not there. Skeletons are drawn at each step of a drag, so these are no components. */
export function useStandIns (columnCount: () => number, parts: () => RowPart[]): StandIns {
  const { look, slots, mobile } = markupContext.inject()
  const rows = rowsContext.inject()
  const window = windowContext.inject()
  const { areMany } = columnsContext.inject()
  const { overlaysOf } = overlaysContext.inject()
  const translate = useMessages()
  const { t } = useLocale()

  const renderWide = (attributes: Attributes, content: VNodeChild): VNode =>
    h('tr', attributes, h('td', { colspan: columnCount() }, [content]))

  const marksOf = (line: number): Attributes =>
    ({ key: lineKey(line), 'data-index': line, tabindex: -1, style: { height: `${window.heightOf(line)}px` } })

  const renderNotice = (marks: Attributes, content?: VNodeChild): VNode =>
    renderWide(marks, h('div', { class: 'v-infinite-table__notice' }, [content]))

  /** The middle of a wide table is far out of view. */
  const renderMessage = (name: string, content: VNodeChild): VNode =>
    areMany.value ? renderNotice({ class: name }, content) : renderWide({ class: name }, content)

  /** A page has one message, which is kept on a line that is fully in view. */
  function renderFailure (line: number, failure: PageFailure): VNode {
    function isOfPage (index: number): boolean {
      const other = rows.lineAt(index)
      return other.kind === 'failed' && other.failure.start === failure.start
    }
    const lines = indexesOf(window.slice.value).filter(isOfPage)
    if (line !== clamp(window.visible.value.start + 1, lines[0], lines[lines.length - 1])) return renderNotice(marksOf(line))

    const { error, retry } = failure
    const message = slots.value.error?.(failure) ?? h(FailureNotice, { error, retry })
    return renderNotice({ ...marksOf(line), key: `failure:${failure.start}` }, message)
  }

  function renderSkeleton (line: Line<unknown>, { index, ariaIndex, cursorColumn }: LinePlace): VNode {
    const overlays = overlaysOf({ ...line, index }, cursorColumn)
    function renderCell (blank: Attributes, column: string | undefined): VNode {
      const overlay = column === undefined ? undefined : overlays?.get(column)
      if (!overlay) return h('td', { ...blank })
      // The line has the focus in place of a cell that is about to be another element.
      return h('td', mergeProps(blank, { ...overlay.attributes }, { tabindex: null }), [overlay.whileLoading])
    }

    const cells = mobile.value
      ? [renderCell({ colspan: columnCount() }, cursorColumn ?? overlays?.keys().next().value)]
      : parts().map(part => renderCell(part.attributes, part.column?.key))
    const attributes = { class: 'v-data-table__tr v-infinite-table__skeleton', 'aria-rowindex': ariaIndex, 'aria-busy': true }
    return h('tr', { ...marksOf(index), ...attributes }, cells)
  }

  return {
    renderForAll () {
      const { loading, 'no-data': noData } = slots.value
      const hasLines = rows.count() > 0
      const isLoading = isAwaitingRows(rows) || (Boolean(look.loading) && !rows.total())
      const showsSkeletons = hasLines && !loading
      if (isLoading && !showsSkeletons) return renderMessage('v-data-table-rows-loading', loading?.() ?? t(look.loadingText))
      if (hasLines) return undefined
      return !look.hideNoData && renderMessage('v-data-table-rows-no-data', noData?.() ?? t(look.noDataText))
    },

    renderForLine (line, place) {
      if (line.kind === 'failed') return renderFailure(place.index, line.failure)
      if (line.kind !== 'loading') return h('tr', { key: lineKey(place.index), hidden: true })
      if (!line.resume) return renderSkeleton(line, place)
      return renderNotice(marksOf(place.index), h(TextButton, { text: translate('loadMore'), onPress: line.resume }))
    },
  }
}
