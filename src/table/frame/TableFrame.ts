import { type Component, defineComponent, h, type PropType, type Slots, toRaw, type VNodeChild } from 'vue'
import { VDataTableServer } from 'vuetify/components/VDataTable'
import { indexesOf } from '../../source/numbers.ts'
import { addOnsContext } from '../addOns/useAddOns.ts'
import { TableBody } from '../body/TableBody.ts'
import { markupContext } from '../base/useMarkup.ts'
import { useRowActions } from '../body/useRowActions.ts'
import { windowContext } from '../view/useTableWindow.ts'
import { depthOf } from '../columns/headers.ts'
import { columnsContext } from '../columns/useColumns.ts'
import type { TableProps } from '../base/props.ts'
import { groupsContext } from '../rows/useOpenGroups.ts'
import { rowsContext } from '../rows/useRows.ts'
import { selectionContext } from '../selection/useTableSelection.ts'
import StatusLine from '../status/StatusLine.vue'
import TableActivity from '../status/TableActivity.vue'
import type { TableColumn, TableItem } from '../base/types.ts'
import { useHostProps } from './useHostProps.ts'

interface HostScope {
  columns: TableColumn[]
}
type HostSlot = (scope: HostScope) => VNodeChild

/** Vuetify's slots around the rows, whose props would otherwise describe its own, empty, list. */
const AROUND_ROWS = ['thead', 'tbody', 'tfoot', 'body.prepend', 'body.append']

/** Vuetify's table, with our rows in its body and our status under it. A render function, as it passes slots on by name. */
export const TableFrame = /* @__PURE__ */ defineComponent({
  name: 'InfiniteDataTableFrame',
  inheritAttrs: false,
  props: { settings: { type: Object as PropType<TableProps>, required: true } },
  setup ({ settings }, { attrs }) {
    const { slots, mobile } = markupContext.inject()
    const { toItem, arranged } = columnsContext.inject()
    const addOns = addOnsContext.inject().current
    const rows = rowsContext.inject()
    const { slice } = windowContext.inject()
    const { select, selectAll } = selectionContext.inject()
    const actions = { ...useRowActions(), ...groupsContext.inject(), select, selectAll }
    const hostProps = useHostProps(settings, attrs)

    const drawnItems = (): TableItem[] => indexesOf(slice.value).flatMap(line => {
      const row = rows.at(line)
      return row === undefined ? [] : toItem(row, line)
    })

    const callSlot = (name: string, scope: HostScope): VNodeChild => slots.value[name]?.({
      ...scope,
      ...actions,
      // Getters, so that only a slot that reads them renders again on scrolling.
      get internalItems () {
        return drawnItems()
      },
      get items () {
        return drawnItems().map(item => item.raw)
      },
    })

    function countHeaderRows (): number {
      if (settings.hideDefaultHeader) return 0
      return mobile.value ? 1 : depthOf(arranged.value)
    }

    const renderColumns: HostSlot = ({ columns }) =>
      !mobile.value && h('colgroup', { class: 'v-infinite-table__columns' }, columns.map(() => h('col')))

    const ownSlots: Record<string, HostSlot> = {
      top: scope => [callSlot('top', scope), addOns.value?.renderAboveRows()],
      colgroup: scope => callSlot('colgroup', scope) ?? addOns.value?.renderColgroup() ?? renderColumns(scope),
      body: scope => h(TableBody, { columns: toRaw(scope.columns), headerRows: countHeaderRows() }),
      bottom: scope => [
        h(TableActivity, null, { ...slots.value }),
        callSlot('bottom', scope) ?? (!settings.hideDefaultFooter && h(StatusLine, null, { ...slots.value })),
      ],
    }

    return () => {
      const { default: _unsupported, ...given }: Slots = slots.value
      const informed = AROUND_ROWS.filter(name => given[name]).map(name => [name, (scope: HostScope) => callSlot(name, scope)])
      const hostSlots = { ...given, ...Object.fromEntries(informed), ...addOns.value?.headerSlots.byName(), ...ownSlots }
      return h(VDataTableServer as Component, hostProps(), hostSlots)
    }
  },
})
