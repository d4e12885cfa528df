import { defineComponent, h, type PublicProps, shallowRef } from 'vue'
import type { AddOns } from './addOns/types.ts'
import { useAddOns } from './addOns/useAddOns.ts'
import { useExpansion } from './selection/useExpansion.ts'
import { useMarkup } from './base/useMarkup.ts'
import { useTableWindow } from './view/useTableWindow.ts'
import { useColumns } from './columns/useColumns.ts'
import { useExport } from './export/exportFeature.ts'
import { TableFrame } from './frame/TableFrame.ts'
import { useStoredView } from './layout/useStoredView.ts'
import { useLiveRows } from './live/liveFeature.ts'
import { makeTableProps, TABLE_EVENTS } from './base/props.ts'
import { useGroups } from './rows/useOpenGroups.ts'
import { useIdentity } from './base/useIdentity.ts'
import { useQuery } from './rows/useQuery.ts'
import { useRemoteRows } from './rows/useRemoteRows.ts'
import { useRows } from './rows/useRows.ts'
import { useRowsInView } from './view/useRowsInView.ts'
import { useTableSelection } from './selection/useTableSelection.ts'
import { useTasks } from './base/useTasks.ts'
import type { InfiniteDataTableMethods, InfiniteDataTableProps, InfiniteDataTableSlots } from './base/types.ts'
import { useMisuseWarnings, useTableProps } from './base/useTableProps.ts'

/** `VDataTable` for any number of rows, local or remote: it draws only those in view. */
export const InfiniteDataTable = /* @__PURE__ */ defineComponent({
  name: 'InfiniteDataTable',
  inheritAttrs: false,
  props: /* @__PURE__ */ makeTableProps(),
  emits: TABLE_EVENTS,
  setup (given, { attrs, emit, expose, slots }) {
    const props = useTableProps(given)
    const onError = (error: Error): void => emit('error', error)
    const onTopIndex = (index: number): void => emit('update:topIndex', index)
    useMisuseWarnings(props, slots)

    const markup = useMarkup(props, attrs, slots)
    const tasks = useTasks()
    const identity = useIdentity(props)
    const models = useStoredView(props)
    const query = useQuery(props, models)
    const remote = useRemoteRows(props, query, identity, { onLoad: event => emit('load', event), onError })
    const firstRow = (): unknown => props.source ? remote.value.loaded()[0] : props.items[0]
    // The columns decide whether add-ons are needed, and are arranged by them in turn.
    const started = shallowRef<AddOns>()
    const columns = useColumns(props, { identity, markup, addOns: started, firstRow })
    const addOns = useAddOns(props, { current: started, markup, columns, models, onError })
    const groups = useGroups(props)
    const hasGroupSummary = (): boolean => 'group-summary' in markup.slots.value
    const data = useRows(props, { addOns, identity, columns, query, groups, remote, hasGroupSummary })
    const { rows } = data
    const window = useTableWindow(props, { markup, columns, addOns, query, rows, onTopIndex })
    const selection = useTableSelection(props, { rows, identity, query, tasks, onError })
    const live = useLiveRows(props, { data, identity, window, selection })
    useRowsInView(data, window, live.onArrivals)
    useExpansion(props, identity)
    addOns.startWith({
      settings: props, markup, columns, query, data, window, live, onError,
      layoutModel: models.columnLayout.model,
      onEdits: edits => emit('update:edits', edits),
    })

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
