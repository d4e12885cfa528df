import { computed, defineComponent, h, mergeProps, type PropType, toRaw, type VNode } from 'vue'
import { toUnit } from '../../host/toUnit.ts'
import type { TableProps } from '../base/props.ts'
import type { Attributes, TableColumn } from '../base/types.ts'
import { markupContext } from '../base/useMarkup.ts'
import { cellAttributes, columnProps, mirroredPin } from '../columns/cells.ts'
import { gapAttributes, gapsOver } from '../columns/gaps.ts'
import { columnsContext } from '../columns/useColumns.ts'
import { sizesContext } from '../columns/useColumnSizes.ts'
import { columnWindowContext } from '../columns/useColumnWindow.ts'
import type { FrameAdditions } from './additions.ts'
import { type HeaderBox, toBoxes } from './headerBoxes.ts'
import { type HeadersScope, useHeaderContent } from './useHeaderContent.ts'

const ARIA_SORTS: Record<string, string | undefined> = { asc: 'ascending', desc: 'descending' }

/** Vuetify's header rows, for the columns that are drawn. A render function, as it follows each stride sideways. */
export const HeaderRows = /* @__PURE__ */ defineComponent({
  name: 'InfiniteDataTableHeaders',
  props: {
    scope: { type: Object as PropType<HeadersScope>, required: true },
    settings: { type: Object as PropType<TableProps>, required: true },
    added: { type: Array as PropType<FrameAdditions[]>, required: true },
  },
  setup (props) {
    const { slots, isRtl } = markupContext.inject()
    const { tracks } = columnsContext.inject()
    const { isWide, isArranged } = sizesContext.inject()
    const { drawn, coverAt } = columnWindowContext.inject()
    const renderContent = useHeaderContent(props.settings, props.added.flatMap(added => added.headerControls ?? []))
    /** The columns have widths of ours, and the cells say where they stand. Any other header is just as Vuetify's. */
    const isSized = computed(() => isWide.value || isArranged.value)
    // Vuetify 3 puts children into the wrong row once a row has a hundred headers, so only its first row is read.
    const boxes = computed(() => toBoxes(toRaw(props.scope.headers)[0] ?? []))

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

    /** The `thead` of a fixed header sticks by itself. Sticky cells cost each frame time, and cannot hold a grip. */
    function stickyAttributes (row: number): Attributes {
      const { sticky, fixedHeader } = props.settings
      const isSticky = sticky || (fixedHeader && !isSized.value)
      return isSticky ? { class: 'v-data-table__th--sticky', style: { top: `calc(var(--v-table-header-height) * ${row})` } } : {}
    }

    const sizedAttributes = ({ column, start, level }: HeaderBox): Attributes => ({
      class: 'v-infinite-table__th',
      style: column.children && { '--v-infinite-cover': `${coverAt('start')}px` },
      'aria-colindex': drawn.value && start + 1,
      'data-place': start,
      'data-level': level,
    })

    function renderCell (box: HeaderBox, row: number): VNode {
      const { settings, scope, added } = props
      const { column, start, end, rowspan } = box
      const attributes = cellAttributes(mergeProps(
        { ...columnProps(column, false), class: undefined, indent: undefined },
        {
          key: tracks.value[start]?.id,
          class: ['v-data-table__th', column.fixed && 'v-data-table__th--fixed'],
          style: [{ minWidth: toUnit(column.minWidth) }, isRtl.value && mirroredPin(column)],
          colspan: end - start,
          rowspan,
          scope: column.children && 'colgroup',
          // Else a screen reader would name the header's controls with every cell under it.
          'aria-label': slots.value[`header.${column.key}`] ? undefined : column.title || undefined,
        },
        stickyAttributes(row),
        isSized.value ? sizedAttributes(box) : {},
        column.sortable && !settings.disableSort ? sortAttributes(column) : {},
        ...added.map(({ headerAttributes }) => headerAttributes?.(column) ?? {}),
        settings.headerProps ?? {},
        column.headerProps ?? {},
      ))
      return h('th', attributes, [renderContent(column, scope, isSized.value)])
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
          rows[row].push(renderCell(box, row))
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
