import { defineComponent, h, onBeforeUpdate, onMounted, onUpdated, type PropType, type VNode } from 'vue'
import { focusAround } from '../../window/elements.ts'
import { reuseKeys } from '../../window/reuseKeys.ts'
import { linesOf } from '../../window/slice.ts'
import { useRowKeys } from '../../window/useRowKeys.ts'
import { addOnsContext } from '../addOns/useAddOns.ts'
import { useRowParts } from './useRowParts.ts'
import { useTableKeyboard } from '../cursor/useKeyMap.ts'
import { identityContext } from '../base/useIdentity.ts'
import { rowsContext } from '../rows/useRows.ts'
import type { TableColumn } from '../base/types.ts'
import { DataRow } from './DataRow.ts'
import { GroupRow } from './GroupRow.ts'
import { useBodyElements } from './useBodyElements.ts'
import { useCellContent } from './useCellContent.ts'
import { markupContext } from '../base/useMarkup.ts'
import { useStandIns } from './useStandIns.ts'
import { windowContext } from '../view/useTableWindow.ts'

const ROW_SLOTS = ['item', 'expanded-row', 'expanded']

/**
 * The slice of rows between its two spacers. Scrolling renders this and the rows that enter, and nothing of Vuetify's.
 * It is the hot path, and so a render function.
 */
export const TableBody = /* @__PURE__ */ defineComponent({
  name: 'InfiniteDataTableBody',
  props: {
    columns: { type: Array as PropType<TableColumn[]>, required: true },
    headerRows: { type: Number, required: true },
  },
  setup (props) {
    const { look, slots, mobile } = markupContext.inject()
    const rows = rowsContext.inject()
    const window = windowContext.inject()
    const addOns = addOnsContext.inject().current
    const nextKeys = useRowKeys(identityContext.inject().idOf)
    const toRenderKeys = reuseKeys()
    const renderContent = useCellContent()

    const parts = useRowParts(() => props.columns)
    const standIns = useStandIns(() => props.columns.length, () => parts.value)

    const spacers = useBodyElements(() => props.headerRows)
    onMounted(window.afterRender)
    onBeforeUpdate(window.beforeRender)
    onUpdated(window.afterRender)
    useTableKeyboard()

    function renderSpacer (side: 'before' | 'after'): VNode {
      const style = { height: `${window.slice.value[side]}px`, '--v-infinite-row-height': `${window.usualHeight()}px` }
      const cell = h('td', { colspan: mobile.value ? 1 : props.columns.length })
      return h('tr', { ref: spacers[side], class: 'v-infinite-table__spacer', style, 'aria-hidden': true }, cell)
    }

    /** Rows of bare text hold nothing that could pass to another row, except the focus and a height that is held. */
    function holdNoState (): boolean {
      const body = window.elements.value?.body
      const isDrawnByApp = Boolean(look.rowProps) || ROW_SLOTS.some(name => name in slots.value)
      const isBareText = !isDrawnByApp && parts.value.every(part => !part.column || part.plain)
      const hasFocus = body?.contains(focusAround(body))
      return isBareText && !hasFocus && !addOns.value?.hasHeldHeights()
    }

    function renderLines (): VNode[] {
      const keyOf = nextKeys()
      const last = rows.count() - 1
      const lines = linesOf(window.slice.value).map(index => ({ index, row: window.kept.rowAt(index) }))
      const loaded = lines.filter(({ row }) => row !== undefined)
      const keys = toRenderKeys(loaded.map(({ row, index }) => keyOf(row, index)), holdNoState)
      return lines.map(({ index, row }) => {
        const place = { index, ariaIndex: index + props.headerRows + 1, columns: props.columns }
        if (row !== undefined) {
          return h(DataRow, { key: keys.shift(), row, isLast: index === last, parts: parts.value, renderContent, ...place })
        }
        const line = rows.grouping()?.lineAt(index)
        if (line) return h(GroupRow, { key: `${line.type}:${line.group.id}`, line, ...place })
        return standIns.renderForLine(index, place.ariaIndex)
      })
    }

    return () => {
      // Stripes count rows, so the rows before the slice must be odd or even in number as those they stand for.
      const { start, kept = start } = window.slice.value
      const standsFor = kept < start ? start - 1 : start
      const needsFiller = Boolean(look.striped) && standsFor % 2 === 0
      return [
        needsFiller && h('tr', { 'aria-hidden': true, hidden: true }),
        renderSpacer('before'),
        [standIns.renderForAll() ?? renderLines()].flat(),
        renderSpacer('after'),
      ]
    }
  },
})
