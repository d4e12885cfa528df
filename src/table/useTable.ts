import { computed, type ComputedRef, onMounted, type Ref, shallowRef, useModel, watch } from 'vue'
import { useDisplay } from 'vuetify'
import { exportCsv } from './export/exportCsv.ts'
import type { Rows } from './rows/rows.ts'
import { useColumnWidths } from './columns/useColumnWidths.ts'
import { useLocalChanges } from './rows/local/useLocalChanges.ts'
import { type LocalRows, useLocalRows } from './rows/local/useLocalRows.ts'
import { type RemoteRows, useRemoteRows } from './rows/useRemoteRows.ts'
import { type TableSelection, useSelection } from './selection/useTableSelection.ts'
import { useTask } from './status/useTask.ts'
import { useStable } from '../host/useStable.ts'
import type { WindowElements } from '../window/scroller.ts'
import { useTopIndex } from '../window/useTopIndex.ts'
import { type RowWindow, useWindow } from '../window/useWindow.ts'
import { toError } from '../source/errors.ts'
import { indexesOf } from '../source/numbers.ts'
import type { SortKey } from '../source/source.ts'
import { valueKey } from '../source/valueKey.ts'
import type { TableProps } from './props.ts'
import type { GroupActions, InfiniteDataTableMethods, RowActions } from './types.ts'
import { type Columns, useColumns } from './columns/useColumns.ts'
import { useExpansion, useOpenGroups } from './body/useExpansion.ts'

const ROW_HEIGHTS = { default: 52, comfortable: 44, compact: 36 }

export interface Table {
  props: TableProps
  columns: Columns
  rows: ComputedRef<Rows<unknown>>
  local: LocalRows<unknown>
  remote: RemoteRows<unknown>
  window: RowWindow
  /** Set by the body once it is on the page. */
  elements: Ref<WindowElements | undefined>
  selection: TableSelection
  actions: RowActions
  groups: GroupActions
  sortBy: Ref<TableProps['sortBy']>
  expanded: Ref<readonly unknown[]>
  mobile: Readonly<Ref<boolean>>
  /** The share of long work that is done: NaN if unknown, undefined if there is none. */
  progress: ComputedRef<number | undefined>
  methods: InfiniteDataTableMethods<unknown>
}

export interface TableHost {
  emit: (event: 'load' | 'error' | 'update:topIndex', payload: unknown) => void
  isBound: (name: string) => boolean
  hasSlot: (name: string) => boolean
  language: () => string
}

/** Everything a table does, with no markup. */
export function useTable (props: TableProps, { emit, isBound, hasSlot, language }: TableHost): Table {
  const sortBy = useModel(props, 'sortBy')
  const expanded = useModel(props, 'expanded')
  const { mobile } = useDisplay(props)
  const { runTask, progress: taskProgress } = useTask()
  const search = (): string => String(props.search ?? '')
  const sorts = useStable(() => props.disableSort ? [] : sortBy.value.map(sort => ({ ...sort })))
  const filterKey = computed(() => valueKey([search(), props.params, typeof props.source === 'object' && props.source?.key]))

  const columns: Columns = useColumns(props, () => props.source ? remote.loaded()[0] : props.items[0])
  const groups = useOpenGroups(useModel(props, 'opened'), () => !!props.openAll)

  const remote = useRemoteRows({
    source: () => props.source,
    query: () => ({
      search: search(),
      sortBy: sorts.value.flatMap(({ key, order }): SortKey[] => order === false ? [] : [{ key, order: order === 'desc' ? order : 'asc' }]),
      params: props.params ?? {},
    }),
    pageSize: () => Number(props.pageSize),
    maxPages: () => Number(props.maxPages),
    debounce: () => props.source ? Number(props.debounce) : 0,
    keyOf: columns.idOf,
    onLoad: event => emit('load', event),
    onError: error => emit('error', error),
  })
  const local = useLocalRows({
    items: () => props.source ? [] : props.items ?? [],
    query: () => ({
      search: search(),
      sortBy: [...props.groupBy.map(({ key, order = false }) => ({ key, order })), ...sorts.value],
      locale: language(),
    }),
    rules: () => columns.rules.value,
    groupKeys: () => props.groupBy.map(group => group.key),
    groupId: () => props.groupKey,
    isOpen: groups.isGroupOpen,
    hasSummary: () => hasSlot('group-summary'),
    idOf: columns.idOf,
  })
  const rows = computed<Rows<unknown>>(() => props.source ? remote : local)

  const elements = shallowRef<WindowElements>()
  const shape = computed(() => valueKey([mobile.value, props.density]))
  const columnShape = computed(() => valueKey([
    shape.value, columns.headers.value, props.showSelect, props.showExpand, props.groupBy,
    !!props.multiSort && sorts.value.length, // Sorted headers get a badge.
  ]))
  const window: RowWindow = useWindow({
    elements: () => elements.value,
    count: () => rows.value.count(),
    isLoaded: index => index >= rows.value.count() || (rows.value.at(index) ?? rows.value.groupAt(index)) !== undefined,
    estimate: () => Number(props.itemHeight) > 0 ? Number(props.itemHeight) : ROW_HEIGHTS[props.density ?? 'default'],
    height: () => props.height,
    shape: () => shape.value,
    beforeMeasure: useColumnWidths(
      () => elements.value?.before,
      () => columnShape.value,
      () => indexesOf(window.slice.value).some(index => rows.value.at(index) !== undefined),
    ),
  })
  useTopIndex(window, {
    model: () => props.topIndex,
    report: index => emit('update:topIndex', index),
    askedQuery: () => valueKey([filterKey.value, sorts.value, props.groupBy]),
    shownQuery: () => rows.value.key(),
  })
  useLocalChanges(local, window, columns.idOf)
  onMounted(() => watch([window.slice, window.passing, remote.key], () => {
    if (props.source) remote.pager.value.show(window.passing.value ? undefined : window.slice.value, window.direction.value)
  }, { immediate: true, flush: 'post' }))

  const selection = useSelection({
    rows: () => rows.value,
    items: () => props.source ? undefined : props.items,
    values: useModel(props, 'modelValue'),
    selection: useModel(props, 'selection'),
    bound: () => ({ values: isBound('modelValue'), selection: isBound('selection') }),
    strategy: () => props.selectStrategy,
    toSelectable: columns.toSelectable,
    hasUnselectable: () => !!props.itemSelectable,
    idOf: columns.idOfValue,
    comparator: () => props.valueComparator,
    filter: () => filterKey.value,
    runTask,
    onError: error => (error as Error).name !== 'AbortError' && emit('error', toError(error)),
  })

  return {
    props,
    columns,
    rows,
    local,
    remote,
    window,
    elements,
    selection,
    groups,
    sortBy,
    expanded,
    mobile,
    actions: {
      isSelected: selection.isSelected,
      toggleSelect: selection.toggleSelect,
      ...useExpansion(expanded, columns.idOfValue, () => props.expandStrategy === 'single'),
    },
    progress: computed(() => taskProgress.value ?? local.progress.value ?? (remote.pager.value.refreshing ? NaN : undefined)),
    methods: {
      scrollToIndex: window.scrollToIndex,
      refresh: () => rows.value.refresh(),
      retry: () => remote.pager.value.retry(),
      updateRow: item => rows.value.update(item),
      exportCsv: (options = {}) => runTask((signal, report) => exportCsv(rows.value, {
        ...options,
        columns: options.columns ?? columns.csvColumns(),
        signal,
        onProgress (progress) {
          report(progress.done / progress.total!)
          options.onProgress?.(progress)
        },
      }), options.signal),
    },
  }
}
