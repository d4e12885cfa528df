import { defineComponent, h, onBeforeUpdate, onMounted, onUpdated, type PropType, type VNode, type VNodeChild } from 'vue'
import { focusAround } from '../../window/elements.ts'
import { reuseKeys } from '../../window/reuseKeys.ts'
import { linesOf } from '../../window/slice.ts'
import { useRowKeys } from '../../window/useRowKeys.ts'
import { NewRow } from '../base/newRow.ts'
import type { TableColumn } from '../base/types.ts'
import { identityContext } from '../base/useIdentity.ts'
import { markupContext } from '../base/useMarkup.ts'
import { cursorContext } from '../cursor/useCursor.ts'
import { rowsContext } from '../rows/useRows.ts'
import { windowContext } from '../view/useTableWindow.ts'
import { DataRow } from './DataRow.ts'
import { GroupRow } from './GroupRow.ts'
import { useBodyElements } from './useBodyElements.ts'
import { useCellContent } from './useCellContent.ts'
import { overlaysContext } from './useOverlays.ts'
import { useRowParts } from './useRowParts.ts'
import { useStandIns } from './useStandIns.ts'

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
    const cursor = cursorContext.inject()
    const { hasHeldHeights } = overlaysContext.inject()
    const nextKeys = useRowKeys(identityContext.inject().idOf)
    const toRenderKeys = reuseKeys()
    const renderContent = useCellContent()

    const parts = useRowParts(() => props.columns)
    const standIns = useStandIns(() => props.columns.length, () => parts.value)

    const spacers = useBodyElements(() => props.headerRows)
    for (const part of [window, cursor]) {
      onMounted(part.afterRender)
      onBeforeUpdate(part.beforeRender)
      onUpdated(part.afterRender)
    }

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
      return isBareText && !hasFocus && !hasHeldHeights()
    }

    function renderLines (indexes: number[]): VNode[] {
      const keyOf = nextKeys()
      const last = rows.count() - 1
      const lines = indexes.map(index => ({ index, line: rows.lineAt(index) }))
      const loaded = lines.filter(({ line }) => line.row !== undefined)
      // A new row keeps its elements when it gets an id, since the user may be typing in it.
      const rowKeys = loaded.map(({ line, index }) => keyOf(line.key instanceof NewRow ? line.key : line.row, index))
      const keys = toRenderKeys(rowKeys, holdNoState)
      const cursorLine = cursor.column.value === undefined ? undefined : cursor.line.value

      return lines.map(({ index, line }) => {
        const place = { index, ariaIndex: index + props.headerRows + 1, columns: props.columns }
        const cursorColumn = index === cursorLine ? cursor.column.value : undefined
        if ('group' in line) return h(GroupRow, { key: String(line.key), group: line.group, isSummary: line.kind === 'summary', ...place })
        if (line.row === undefined) return standIns.renderForLine(line, { ...place, cursorColumn })
        const row = { key: keys.shift(), row: line.row, rowKey: line.key, isLast: index === last, cursorColumn }
        return h(DataRow, { ...row, ...place, parts: parts.value, renderContent })
      })
    }

    function renderContents (): VNodeChild[] {
      const message = standIns.renderForAll()
      if (message === undefined) return renderLines(linesOf(window.slice.value))
      // A row that is being typed in stays, even beside the app's `loading` slot.
      return [...renderLines(cursor.isLocked() ? [cursor.line.value!] : []), message]
    }

    return () => {
      // Stripes count rows, so the rows before the slice must be odd or even in number as those they stand for.
      const { start, kept = start } = window.slice.value
      const standsFor = kept < start ? start - 1 : start
      const needsFiller = Boolean(look.striped) && standsFor % 2 === 0
      return [
        needsFiller && h('tr', { 'aria-hidden': true, hidden: true }),
        renderSpacer('before'),
        renderContents(),
        renderSpacer('after'),
      ]
    }
  },
})
