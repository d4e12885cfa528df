import { computed, defineComponent, h, type PropType, toDisplayString, type VNodeChild } from 'vue'
import { VBtn } from 'vuetify/components/VBtn'
import { VCheckboxBtn } from 'vuetify/components/VCheckbox'
import { useMessages } from '../../host/useMessages.ts'
import type { TableColumn, TableGroup } from '../base/types.ts'
import { identityContext } from '../base/useIdentity.ts'
import { CONTROL, markupContext } from '../base/useMarkup.ts'
import { cellAttributes } from '../columns/cells.ts'
import { columnsContext } from '../columns/useColumns.ts'
import type { Group } from '../rows/rows.ts'
import { groupsContext } from '../rows/useOpenGroups.ts'
import { selectionContext } from '../selection/useTableSelection.ts'
import { showsKey } from '../values/cellField.ts'
import { valuesContext } from '../values/useColumnValues.ts'
import { useRowActions } from './useRowActions.ts'
import { useRowMarks } from './useRowMarks.ts'

/** A group's header or summary. It is a render function because it stands among the rows, and scrolls with them. */
export const GroupRow = /* @__PURE__ */ defineComponent({
  name: 'InfiniteDataTableGroup',
  props: {
    group: { type: Object as PropType<Group<unknown>>, required: true },
    isSummary: Boolean,
    index: { type: Number, required: true },
    ariaIndex: { type: Number, required: true },
    columns: { type: Array as PropType<TableColumn[]>, required: true },
  },
  setup (props) {
    const { look, slots, listenersFor } = markupContext.inject()
    const { toItem } = columnsContext.inject()
    const { toSelectable } = identityContext.inject()
    const values = valuesContext.inject()
    const groups = groupsContext.inject()
    const selection = selectionContext.inject()
    const actions = useRowActions()
    const translate = useMessages()
    const slotName = (): string => props.isSummary ? 'group-summary' : 'group-header'
    const marks = useRowMarks(props, () => slotName() in slots.value)

    /** A group may hold a million rows, so they are wrapped only for a slot that reads them. */
    function toTableGroup (group: Group<unknown>, type: TableGroup['type'] = 'group'): TableGroup {
      const { id, key, value, depth, groups: inner } = group
      const items = computed(() => {
        if (inner) return inner.map(part => toTableGroup(part))
        return group.rows().map((row, at) => toItem(row, group.indexAt(at)))
      })
      return {
        id, key, value, depth, type,
        get items () {
          return items.value
        },
      }
    }
    const item = computed(() => toTableGroup(props.group, props.isSummary ? 'group-summary' : 'group'))
    const selectable = computed(() => props.group.rawRows().map(toSelectable).filter(row => row.selectable))

    /** Rows are grouped by their own field, which need not be what a header's `value` makes of it. */
    function title (): string {
      const { key, value } = props.group
      const { column, show, select } = values.of(key)
      const readsField = select !== undefined || showsKey(column)
      return show && readsField ? show(value, undefined) : toDisplayString(value)
    }

    function renderToggle (columns: TableColumn[]): VNodeChild {
      const { count } = props.group
      const isOpen = groups.isGroupOpen(item.value)
      const button = {
        icon: isOpen ? look.groupCollapseIcon ?? '$expand' : look.groupExpandIcon ?? '$next',
        onClick: () => groups.toggleGroup(item.value),
      }
      const colspan = columns.filter(({ key }) => key !== 'data-table-select').length
      return slots.value['data-table-group']?.({ item: item.value, count, props: button })
        ?? h('td', cellAttributes({ class: 'v-data-table-group-header-row__column', colspan }), [
          h(VBtn, { ...button, ...CONTROL, size: 'small', variant: 'text', 'aria-label': translate('expandRow'), 'aria-expanded': isOpen }),
          h('span', title()),
          h('span', `(${count})`),
        ])
    }

    function renderBox (): VNodeChild {
      const hasSome = selection.someSelected.value && selectable.value.some(row => selection.isSelected(row))
      const hasAll = hasSome && selection.isSelected(selectable.value)
      const box = {
        modelValue: hasAll,
        indeterminate: hasSome && !hasAll,
        'onUpdate:modelValue': (value: unknown) => selection.select(selectable.value, Boolean(value)),
      }
      return slots.value['data-table-select']?.({ props: box })
        ?? h('td', cellAttributes({ class: 'v-data-table__td--select-row', noPadding: true }), [
          h(VCheckboxBtn, { ...box, ...CONTROL, density: look.density, 'aria-label': translate('selectAll') }),
        ])
    }

    return () => {
      const { columns } = props
      const scope = { index: props.index, item: item.value, columns, ...actions, ...groups }
      const renderCell = ({ key }: TableColumn): VNodeChild => {
        if (key === 'data-table-group') return renderToggle(columns)
        return key === 'data-table-select' && renderBox()
      }
      return slots.value[slotName()]?.(scope) ?? h('tr', {
        ...marks(),
        ...listenersFor(':groupHeader', scope),
        class: 'v-data-table-group-header-row',
        style: { '--v-data-table-group-header-row-depth': item.value.depth },
      }, columns.map(renderCell))
    }
  },
})
