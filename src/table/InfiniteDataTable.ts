import { type Component, computed, defineComponent, h, provide, type PublicProps, type VNodeChild } from 'vue'
import { useLocale } from 'vuetify'
import { VDataTableServer } from 'vuetify/components/VDataTable'
import { useLiveSlots } from '../host/useLiveSlots.ts'
import { indexesOf } from '../source/numbers.ts'
import { useMessages } from '../host/useMessages.ts'
import { type TableContext, tableKey } from './context.ts'
import { makeTableProps, useIsBound, useMisuseWarnings, useTableProps } from './props.ts'
import { Activity, StatusLine } from './status/StatusLine.ts'
import { TableBody } from './body/TableBody.ts'
import type { InfiniteDataTableMethods, InfiniteDataTableProps, InfiniteDataTableSlots, TableColumn } from './types.ts'
import { useHostProps } from './useHostProps.ts'
import { useTable } from './useTable.ts'

type RowListener = (event: Event, payload: unknown) => void

interface HostSlotProps {
  columns: TableColumn[]
  headers: unknown[]
}

/** Vuetify's slots around the rows, whose props would otherwise describe its own, empty, list. */
function frameSlots (table: TableContext): Record<string, (host: HostSlotProps) => VNodeChild> {
  const { props, rows, window, selection } = table
  const slots = table.slots.value
  const drawn = () => indexesOf(window.slice.value).flatMap(index => {
    const row = rows.value.at(index)
    return row === undefined ? [] : table.columns.toItem(row, index)
  })
  const call = (name: string, host: HostSlotProps): VNodeChild => slots[name]?.({
    ...host,
    ...table.actions,
    ...table.groups,
    select: selection.select,
    selectAll: selection.selectAll,
    // Getters, so that only a slot that reads them renders again on scrolling.
    get internalItems () {
      return drawn()
    },
    get items () {
      return drawn().map(item => item.raw)
    },
  })

  const given = ['top', 'thead', 'tbody', 'tfoot', 'body.prepend', 'body.append'].filter(name => slots[name])
  return {
    ...Object.fromEntries(given.map(name => [name, (host: HostSlotProps) => call(name, host)])),
    colgroup: host => call('colgroup', host)
      ?? (!table.mobile.value && h('colgroup', { class: 'v-infinite-table__columns' }, host.columns.map(() => h('col')))),
    body: ({ columns, headers }) => h(TableBody, {
      columns,
      headerRows: props.hideDefaultHeader ? 0 : table.mobile.value ? 1 : headers.length,
    }),
    bottom: host => [h(Activity), call('bottom', host) ?? (!props.hideDefaultFooter && h(StatusLine))],
  }
}

/** `VDataTable` for any number of rows, local or remote: it draws only those in view. */
export const InfiniteDataTable = /* @__PURE__ */ defineComponent({
  name: 'InfiniteDataTable',
  inheritAttrs: false,
  props: /* @__PURE__ */ makeTableProps(),
  emits: [
    'load', 'error', 'update:modelValue', 'update:selection', 'update:sortBy', 'update:expanded', 'update:opened', 'update:topIndex',
  ],
  setup (given, { attrs, emit, expose, slots: givenSlots }) {
    const props = useTableProps(given)
    const isBound = useIsBound()
    const { current: language } = useLocale()
    const slots = useLiveSlots(givenSlots)
    useMisuseWarnings(props, givenSlots, isBound)

    const state = useTable(props, { emit, isBound, hasSlot: name => name in slots.value, language: () => language.value })
    const table: TableContext = {
      ...state,
      slots,
      translate: useMessages(),
      isLoading: computed(() => !!props.loading || (state.rows.value.pending() && state.rows.value.total() === undefined)),
      listenersFor: (suffix, payload) => Object.fromEntries(Object.keys(attrs).filter(name => name.endsWith(suffix)).map(name => [
        name.slice(0, -suffix.length),
        (event: Event) => [attrs[name] as RowListener].flat().forEach(listener => listener(event, payload)),
      ])),
      failureAt (line) {
        const pager = state.remote.pager.value
        const failure = pager.failureAt(line)
        return failure && { ...failure, retry: () => pager.retry(line) }
      },
    }
    provide(tableKey, table)
    expose(table.methods)

    const hostProps = useHostProps(table, attrs)
    return () => {
      const { default: _unsupported, ...passed } = slots.value
      return h(VDataTableServer as Component, hostProps(), { ...passed, ...frameSlots(table) })
    }
  },
}) as unknown as new <T>(props: InfiniteDataTableProps<T> & PublicProps) => InfiniteDataTableMethods<T> & {
  $props: InfiniteDataTableProps<T> & PublicProps
  $slots: InfiniteDataTableSlots<T>
}

export type InfiniteDataTable = InfiniteDataTableMethods<unknown>
