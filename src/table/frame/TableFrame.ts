import { type Component, defineComponent, h, type PropType, type Slots, toRaw, type VNodeChild } from 'vue'
import { VDataTableServer } from 'vuetify/components/VDataTable'
import { indexesOf } from '../../source/numbers.ts'
import type { TableProps } from '../base/props.ts'
import type { TableColumn, TableItem } from '../base/types.ts'
import { markupContext } from '../base/useMarkup.ts'
import { TableBody } from '../body/TableBody.ts'
import { useRowActions } from '../body/useRowActions.ts'
import { depthOf } from '../columns/headers.ts'
import { columnsContext } from '../columns/useColumns.ts'
import { groupsContext } from '../rows/useOpenGroups.ts'
import { rowsContext } from '../rows/useRows.ts'
import { selectionContext } from '../selection/useTableSelection.ts'
import StatusLine from '../status/StatusLine.vue'
import TableActivity from '../status/TableActivity.vue'
import { windowContext } from '../view/useTableWindow.ts'
import type { FrameAdditions, PartName } from './additions.ts'
import { HeaderRows } from './HeaderRows.ts'
import type { HeadersScope } from './useHeaderContent.ts'
import { useHostProps } from './useHostProps.ts'
import { WideColgroup } from './WideColgroup.ts'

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
  props: {
    settings: { type: Object as PropType<TableProps>, required: true },
    added: { type: Array as PropType<FrameAdditions[]>, required: true },
  },
  setup ({ settings, added }, { attrs }) {
    const { slots, mobile } = markupContext.inject()
    const { toItem, arranged, areMany } = columnsContext.inject()
    const rows = rowsContext.inject()
    const { slice } = windowContext.inject()
    const { select, selectAll } = selectionContext.inject()
    const actions = { ...useRowActions(), ...groupsContext.inject(), select, selectAll }
    const hostProps = useHostProps(settings, attrs)

    const drawnItems = (): TableItem[] => indexesOf(slice.value).flatMap(line => {
      const { kind, row } = rows.lineAt(line)
      return kind === 'row' ? toItem(row, line) : []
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

    const renderPart = (name: PartName): VNodeChild[] => added.map(({ parts }) => parts?.[name]?.())
    // As components, so that what they read does not render Vuetify's table again.
    const Status = (): VNodeChild => renderPart('status')
    const BelowRows = (): VNodeChild => renderPart('belowRows')
    const isLive = (): boolean => added.some(other => other.isLive?.())

    function AboveRows (): VNodeChild {
      const bar = [...renderPart('buttons'), ...renderPart('chips'), ...renderPart('actions')]
      const error = rows.filterError()
      return [
        bar.some(Boolean) && h('div', { class: 'v-infinite-table__bars' }, bar),
        error && h('div', { class: 'v-infinite-failure v-infinite-filter-error', role: 'alert' }, error.message),
        renderPart('aboveRows'),
      ]
    }

    const renderHeader = (scope: HeadersScope): VNodeChild => h(HeaderRows, { scope, settings, added })

    const renderColumns: HostSlot = ({ columns }) => {
      if (areMany.value) return h(WideColgroup)
      return !mobile.value && h('colgroup', { class: 'v-infinite-table__columns' }, columns.map(() => h('col')))
    }

    const ownSlots: Record<string, HostSlot> = {
      top: scope => [callSlot('top', scope), h(AboveRows)],
      colgroup: scope => callSlot('colgroup', scope) ?? renderColumns(scope),
      body: scope => h(TableBody, { columns: toRaw(scope.columns), headerRows: countHeaderRows() }),
      bottom: scope => [
        h(TableActivity, { added: BelowRows, isLive }, { ...slots.value }),
        callSlot('bottom', scope) ?? (!settings.hideDefaultFooter && h(StatusLine, { added: Status }, { ...slots.value })),
      ],
    }

    return () => {
      const { default: _unsupported, ...given }: Slots = slots.value
      const informed = AROUND_ROWS.filter(name => given[name]).map(name => [name, (scope: HostScope) => callSlot(name, scope)])
      const hostSlots = { headers: renderHeader, ...given, ...Object.fromEntries(informed), ...ownSlots }
      return h(VDataTableServer as Component, hostProps(), hostSlots)
    }
  },
})
