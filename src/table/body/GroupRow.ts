import { computed, defineComponent, h, type PropType, toDisplayString, type VNodeChild } from 'vue'
import { VBtn } from 'vuetify/components/VBtn'
import { VCheckboxBtn } from 'vuetify/components/VCheckbox'
import type { Group, GroupLine } from '../rows/groups/groups.ts'
import { cellAttributes, type CellColumn } from '../columns/cells.ts'
import { useTableContext } from '../context.ts'
import { controlProps } from './DataRow.ts'
import type { TableGroup } from '../types.ts'
import { useRowMarks } from './useRowMarks.ts'

/** A group's header or summary. */
export const GroupRow = /* @__PURE__ */ defineComponent({
  name: 'InfiniteDataTableGroup',
  props: {
    line: { type: Object as PropType<GroupLine>, required: true },
    index: { type: Number, required: true },
    ariaIndex: { type: Number, required: true },
    cells: { type: Array as PropType<CellColumn[]>, required: true },
  },
  setup (props) {
    const table = useTableContext()
    const { local, columns, selection, groups, translate } = table
    const customSlot = () => table.slots.value[props.line.type === 'group' ? 'group-header' : 'group-summary']
    const marks = useRowMarks(props, () => !!customSlot())

    /** A group may hold a million rows, so they are wrapped only for a slot that reads them. */
    function toTableGroup ({ rows, groups: inner, ...group }: Group, type: TableGroup['type'] = 'group'): TableGroup {
      const items = computed(() => inner?.map(part => toTableGroup(part))
        ?? rows.map(index => columns.toItem(local.byIndex(index), index)))
      return {
        ...group,
        type,
        get items () {
          return items.value
        },
      }
    }
    const item = computed(() => toTableGroup(props.line.group, props.line.type))
    const selectable = computed(() => {
      const { rows } = local.arrangement.value!
      return props.line.group.rows.map(index => columns.toSelectable(rows[index])).filter(row => row.selectable)
    })

    function renderToggle (): VNodeChild {
      const { value, rows } = props.line.group
      const isOpen = groups.isGroupOpen(item.value)
      const button = {
        icon: isOpen ? table.props.groupCollapseIcon ?? '$expand' : table.props.groupExpandIcon ?? '$next',
        onClick: () => groups.toggleGroup(item.value),
      }
      const colspan = props.cells.filter(({ column }) => column.key !== 'data-table-select').length
      return table.slots.value['data-table-group']?.({ item: item.value, count: rows.length, props: button })
        ?? h('td', cellAttributes({ class: 'v-data-table-group-header-row__column', colspan }), [
          h(VBtn, { ...button, ...controlProps, size: 'small', variant: 'text', 'aria-label': translate('expandRow'), 'aria-expanded': isOpen }),
          h('span', toDisplayString(value)),
          h('span', `(${rows.length})`),
        ])
    }

    function renderBox (): VNodeChild {
      const hasSome = selection.someSelected.value && selectable.value.some(row => selection.isSelected(row))
      const hasAll = hasSome && selection.isSelected(selectable.value)
      const box = {
        modelValue: hasAll,
        indeterminate: hasSome && !hasAll,
        'onUpdate:modelValue': (value: unknown) => selection.select(selectable.value, !!value),
      }
      return table.slots.value['data-table-select']?.({ props: box })
        ?? h('td', cellAttributes({ class: 'v-data-table__td--select-row', noPadding: true }), [
          h(VCheckboxBtn, { ...box, ...controlProps, density: table.props.density, 'aria-label': translate('selectAll') }),
        ])
    }

    return () => {
      const shown = props.cells.map(cell => cell.column)
      const group = { index: props.index, item: item.value, columns: shown, ...table.actions, ...groups }
      return customSlot()?.(group) ?? h('tr', {
        ...marks(),
        ...table.listenersFor(':groupHeader', group),
        class: 'v-data-table-group-header-row',
        style: { '--v-data-table-group-header-row-depth': item.value.depth },
      }, shown.map(({ key }) => key === 'data-table-group' ? renderToggle() : key === 'data-table-select' && renderBox()))
    }
  },
})
