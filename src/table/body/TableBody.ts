import {
  computed, defineComponent, h, onBeforeUnmount, onBeforeUpdate, onMounted, onUpdated, type PropType, shallowRef, type VNode,
  type VNodeChild, watchPostEffect,
} from 'vue'
import { useLocale } from 'vuetify'
import { useRowKeys } from '../../window/useRowKeys.ts'
import { clamp, indexesOf } from '../../source/numbers.ts'
import { renderFailure, textButton } from '../../host/statusParts.ts'
import { cellAttributes, type CellColumn, columnProps } from '../columns/cells.ts'
import { useTableContext } from '../context.ts'
import { DataRow } from './DataRow.ts'
import { GroupRow } from './GroupRow.ts'
import type { TableColumn } from '../types.ts'
import { useTableKeyboard } from '../keyboard/useTableKeyboard.ts'

/** The slice of rows between its two spacers. Scrolling renders this and the rows that enter, and nothing of Vuetify's. */
export const TableBody = /* @__PURE__ */ defineComponent({
  name: 'InfiniteDataTableBody',
  props: {
    columns: { type: Array as PropType<TableColumn[]>, required: true },
    headerRows: { type: Number, required: true },
  },
  setup (props) {
    const table = useTableContext()
    const { rows, window, elements, mobile, translate } = table
    const { t } = useLocale()
    const before = shallowRef<HTMLElement>()
    const after = shallowRef<HTMLElement>()
    const nextKeys = useRowKeys(table.columns.idOf)
    const focus = useTableKeyboard(table)

    const cells = computed(() => props.columns.map((column): CellColumn => {
      const shared = columnProps(column, mobile.value)
      const attributes = cellAttributes(shared)
      const isCustom = table.props.cellProps || column.cellProps || table.slots.value[`item.${column.key}`]
      const number = { ...attributes, class: `${attributes.class} v-infinite-table__number` }
      const plain = isCustom || shared.noPadding || mobile.value ? undefined : { number, text: { ...attributes } }
      return { column, props: shared, attributes, plain }
    }))

    function afterRender (): void {
      window.afterRender()
      focus.afterRender()
    }
    onMounted(() => {
      const element = before.value!.closest('table')!
      const container = element.parentElement!
      container.tabIndex = -1
      container.addEventListener('keydown', focus.onKeydown)
      container.addEventListener('focusin', focus.onFocusin)
      elements.value = {
        container,
        body: before.value!.parentElement!,
        before: before.value!,
        after: after.value!,
        get header () {
          return table.props.fixedHeader || table.props.sticky ? element.tHead : null
        },
        get footer () {
          return table.props.fixedFooter ? element.tFoot : null
        },
      }
      afterRender()
    })
    onBeforeUpdate(window.beforeRender)
    onBeforeUpdate(focus.beforeRender)
    onUpdated(afterRender)
    onBeforeUnmount(() => elements.value = undefined)

    // Vuetify has no way to pass attributes to its `table` and header rows.
    watchPostEffect(() => {
      const element = before.value?.closest('table')
      const lines = table.props.source ? rows.value.total() : rows.value.total() && rows.value.count()
      element?.setAttribute('aria-rowcount', String(lines === undefined ? -1 : lines + props.headerRows))
      for (let at = 0; at < props.headerRows; at++) element?.tHead?.rows[at]?.setAttribute('aria-rowindex', String(at + 1))
    })

    const wideCell = (content: VNodeChild): VNode => h('td', { colspan: props.columns.length }, [content])

    function renderSpacer (ref: typeof before, pixels: number): VNode {
      const style = { height: `${pixels}px`, '--v-infinite-row-height': `${window.heightOf(-1)}px` }
      const cell = h('td', { colspan: mobile.value ? 1 : props.columns.length })
      return h('tr', { ref, class: 'v-infinite-table__spacer', style, 'aria-hidden': true }, cell)
    }

    /** A line whose row is not there: a skeleton, its page's failure, or the button that goes on after empty pages. */
    function renderStandIn (index: number, ariaIndex: number): VNode {
      const marks = { key: `line:${index}`, 'data-index': index, tabindex: -1, style: { height: `${window.heightOf(index)}px` } }
      const notice = (content: VNodeChild, key = marks.key): VNode =>
        h('tr', { ...marks, key }, wideCell(h('div', { class: 'v-infinite-table__notice' }, [content])))

      const failure = table.failureAt(index)
      if (failure) {
        // One message for the page, kept on a line that is fully in view.
        const { start } = window.visible.value
        const lines = indexesOf(window.slice.value)
          .filter(line => rows.value.at(line) === undefined && table.failureAt(line)?.start === failure.start)
        const isHere = index === clamp(start + 1, lines[0], lines.at(-1)!)
        if (!isHere) return notice('')
        return notice(table.slots.value.error?.(failure) ?? renderFailure(translate, failure), `failure:${failure.start}`)
      }

      const pager = table.remote.pager.value
      if (pager.stalled && index === pager.count) return notice(textButton(translate('loadMore'), () => pager.loadMore()))

      return h(
        'tr',
        { ...marks, class: 'v-data-table__tr v-infinite-table__skeleton', 'aria-rowindex': ariaIndex, 'aria-busy': true },
        (mobile.value ? [{ colspan: cells.value.length }] : cells.value.map(cell => cell.attributes)).map(cell => h('td', { ...cell })),
      )
    }

    function renderLines (): VNodeChild {
      const slots = table.slots.value
      const count = rows.value.count()
      const isAwaited = table.isLoading.value && !rows.value.total()
      if (isAwaited && (slots.loading || !count)) {
        return h('tr', { class: 'v-data-table-rows-loading' }, wideCell(slots.loading?.() ?? t(table.props.loadingText)))
      }
      if (!count) {
        return !table.props.hideNoData && h('tr', { class: 'v-data-table-rows-no-data' }, wideCell(slots['no-data']?.() ?? t(table.props.noDataText)))
      }

      const keyOf = nextKeys()
      return indexesOf(window.slice.value).map(index => {
        const ariaIndex = index + props.headerRows + 1
        const row = rows.value.at(index)
        const place = { index, ariaIndex, cells: cells.value }
        if (row !== undefined) return h(DataRow, { key: keyOf(row, index), row, isLast: index === count - 1, ...place })
        const line = rows.value.groupAt(index)
        return line
          ? h(GroupRow, { key: `${line.type}:${line.group.id}`, line, ...place })
          : renderStandIn(index, ariaIndex)
      })
    }

    return () => {
      const slice = window.slice.value
      return [
        // Stripes count rows, so the rows before the slice must be odd or even in number as those they stand for.
        !!table.props.striped && slice.start % 2 === 0 && h('tr', { 'aria-hidden': true, hidden: true }),
        renderSpacer(before, slice.before),
        [renderLines()].flat(),
        renderSpacer(after, slice.after),
      ]
    }
  },
})
