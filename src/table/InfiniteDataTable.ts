import { defineComponent, h, type PublicProps } from 'vue'
import { useExpansion } from './body/useExpansion.ts'
import { useMarkup } from './body/useMarkup.ts'
import { useTableWindow } from './body/useTableWindow.ts'
import { useEditing } from './editing/useEditing.ts'
import { useExport } from './export/useExport.ts'
import { useFilters } from './filters/useFilters.ts'
import { TableFrame } from './frame/TableFrame.ts'
import { useView } from './layout/useView.ts'
import { useLiveRows } from './live/useLiveRows.ts'
import { makeTableProps, TABLE_EVENTS } from './props.ts'
import { useGroups } from './rows/groups/useGroups.ts'
import { useIdentity } from './rows/useIdentity.ts'
import { useRows } from './rows/useRows.ts'
import { useRowsInView } from './rows/useRowsInView.ts'
import { useTableSelection } from './selection/useTableSelection.ts'
import { useTasks } from './status/useTasks.ts'
import type { InfiniteDataTableMethods, InfiniteDataTableProps, InfiniteDataTableSlots } from './types.ts'
import { useMisuseWarnings, useTableProps } from './useTableProps.ts'

/** `VDataTable` for any number of rows, local or remote: it draws only those in view. */
export const InfiniteDataTable = /* @__PURE__ */ defineComponent({
  name: 'InfiniteDataTable',
  inheritAttrs: false,
  props: /* @__PURE__ */ makeTableProps(),
  emits: TABLE_EVENTS,
  setup (given, { attrs, emit, expose, slots }) {
    const props = useTableProps(given)
    const onError = (error: Error): void => emit('error', error)
    useMisuseWarnings(props, slots)

    const markup = useMarkup(props, attrs, slots)
    const tasks = useTasks()
    const identity = useIdentity(props)
    const { columns, query } = useView(props, identity, (): unknown => props.source ? rows.loaded()[0] : props.items[0])
    const groups = useGroups(props)
    const data = useRows(props, {
      identity,
      columns,
      query,
      groups,
      hasGroupSummary: () => 'group-summary' in markup.slots.value,
      onLoad: event => emit('load', event),
      onError,
    })
    const { rows } = data
    const window = useTableWindow(props, { markup, columns, query, rows, onTopIndex: index => emit('update:topIndex', index) })
    const selection = useTableSelection(props, { rows, identity, query, tasks, onError })
    const live = useLiveRows(props, { data, identity, window, selection })
    useRowsInView(data, window, live.onArrivals)
    useExpansion(props, identity)
    useEditing(props, { data, window, onError, onEdits: edits => emit('update:edits', edits) })
    useFilters(props, { query, columns, local: data.local, onError })

    expose({
      scrollToIndex: window.scrollToIndex,
      refresh: () => rows.refresh(),
      retry: () => rows.paging()?.retry(),
      updateRow: item => rows.update(item),
      applyChanges: live.applyChanges,
      exportCsv: useExport(rows, columns, tasks),
    } satisfies InfiniteDataTableMethods<unknown>)

    return () => h(TableFrame, { ...attrs, settings: props })
  },
}) as unknown as new <T>(props: InfiniteDataTableProps<T> & PublicProps) => InfiniteDataTableMethods<T> & {
  $props: InfiniteDataTableProps<T> & PublicProps
  $slots: InfiniteDataTableSlots<T>
}

export type InfiniteDataTable = InfiniteDataTableMethods<unknown>
