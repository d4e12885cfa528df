import { computed, defineComponent, h, mergeProps, type PropType, toRaw, type VNode, type VNodeChild } from 'vue'
import { useLocale } from 'vuetify'
import { VCheckboxBtn } from 'vuetify/components/VCheckbox'
import { toUnit } from '../../host/toUnit.ts'
import { useMessages } from '../../host/useMessages.ts'
import { markupContext } from '../base/useMarkup.ts'
import { cellAttributes, columnProps } from '../columns/cells.ts'
import { gapAttributes, gapsOver } from '../columns/gaps.ts'
import { isBuiltIn } from '../columns/headers.ts'
import { mirroredPin } from '../columns/mirroredPin.ts'
import { columnsContext } from '../columns/useColumns.ts'
import { columnWindowContext } from '../columns/useColumnWindow.ts'
import type { TableProps } from '../base/props.ts'
import type { Attributes, TableColumn } from '../base/types.ts'
import { type HeaderBox, toBoxes } from './headerBoxes.ts'
import type { HeaderScope } from './useHeaderContent.ts'

/** What Vuetify gives its `headers` slot. */
export interface HeadersScope extends Omit<HeaderScope, 'column'> {
  headers: TableColumn[][]
  toggleSort: (column: TableColumn, event: Event) => void
  someSelected: boolean
  allSelected: boolean
  selectAll: (value: unknown) => void
}

const ARIA_SORTS: Record<string, string | undefined> = { asc: 'ascending', desc: 'descending' }

/** Vuetify's header rows, for the columns that are drawn. A render function, as it follows each stride sideways. */
export const HeaderRows = /* @__PURE__ */ defineComponent({
  name: 'InfiniteDataTableHeaders',
  props: {
    scope: { type: Object as PropType<HeadersScope>, required: true },
    settings: { type: Object as PropType<TableProps & { headerProps?: Attributes, selectAllLabel?: string }>, required: true },
    renderContent: { type: Function as PropType<(scope: HeaderScope) => VNodeChild>, required: true },
  },
  setup (props) {
    const { slots } = markupContext.inject()
    const { tracks } = columnsContext.inject()
    const { drawn, coverAt } = columnWindowContext.inject()
    const { t, isRtl } = useLocale()
    const translate = useMessages()
    // Vuetify 3 puts children into the wrong row once a row has a hundred headers, so only its first row is read.
    const boxes = computed(() => toBoxes(toRaw(props.scope.headers)[0] ?? []))

    function renderSelectAll (): VNodeChild {
      const { selectStrategy, selectAllLabel, color, density } = props.settings
      const { someSelected, allSelected, selectAll } = props.scope
      const isOffered = typeof selectStrategy === 'object' ? selectStrategy.showSelectAll : selectStrategy !== 'single'
      return isOffered && h(VCheckboxBtn, {
        'aria-label': selectAllLabel ? t(selectAllLabel) : translate('selectAll'),
        color,
        density,
        modelValue: allSelected,
        indeterminate: someSelected && !allSelected,
        'onUpdate:modelValue': selectAll,
      })
    }

    function sortAttributes (column: TableColumn): Attributes {
      const sort = props.scope.sortBy.find(({ key }) => key === column.key)
      const toggle = (event: Event): void => props.scope.toggleSort(column, event)
      return {
        class: ['v-data-table__th--sortable', sort && 'v-data-table__th--sorted'],
        'aria-sort': ARIA_SORTS[String(sort?.order)],
        tabindex: 0,
        onClick: toggle,
        onKeydown: (event: KeyboardEvent) => event.key === 'Enter' && toggle(event),
      }
    }

    function renderCell ({ column, start, end, rowspan, level }: HeaderBox): VNode {
      const { settings, scope } = props
      const isParent = column.children !== undefined
      const isMovable = settings.reorderable && !isBuiltIn(column.key ?? '')
      const cellProps = { ...columnProps(column, false), class: undefined, indent: undefined }
      const sorting = column.sortable && !settings.disableSort ? sortAttributes(column) : {}
      const attributes = cellAttributes(mergeProps(cellProps, {
        key: tracks.value[start]?.id,
        class: ['v-data-table__th v-infinite-table__th', column.fixed && 'v-data-table__th--fixed'],
        style: [
          { minWidth: toUnit(column.minWidth), '--v-infinite-cover': isParent ? `${coverAt('start')}px` : undefined },
          isRtl.value && mirroredPin(column),
        ],
        colspan: end - start,
        rowspan,
        scope: isParent ? 'colgroup' : undefined,
        tabindex: isMovable ? 0 : undefined,
        // Else a screen reader would name the header's controls with every cell under it.
        'aria-label': slots.value[`header.${column.key}`] ? undefined : column.title || undefined,
        'aria-colindex': drawn.value && start + 1,
        'data-place': start,
        'data-level': level,
      }, sorting, settings.headerProps ?? {}, column.headerProps ?? {}))

      const isSelectAll = column.key === 'data-table-select' && !slots.value['header.data-table-select']
      return h('th', attributes, [isSelectAll ? renderSelectAll() : props.renderContent({ ...scope, column })])
    }

    return () => {
      const { top, depth } = boxes.value
      const rows = Array.from({ length: depth }, (): VNode[] => [])
      const isDrawn = ({ start, end }: HeaderBox): boolean => drawn.value?.some(place => place >= start && place < end) ?? true

      /** Siblings that are out of view give way to a gap, which reaches down to the last row. */
      function addLevel (siblings: HeaderBox[], row: number): void {
        let next = siblings[0]?.start ?? 0
        const addGaps = (end: number): void => {
          for (const gap of gapsOver(next, end)) rows[row].push(h('td', { ...gapAttributes(gap), rowspan: depth - row }))
        }
        for (const box of siblings.filter(isDrawn)) {
          addGaps(box.start)
          rows[row].push(renderCell(box))
          if (box.children.length > 0) addLevel(box.children, row + box.rowspan)
          next = box.end
        }
        addGaps(siblings.at(-1)?.end ?? 0)
      }
      addLevel(top, 0)
      return rows.map((cells, at) => h('tr', { 'aria-rowindex': at + 1 }, cells))
    }
  },
})
