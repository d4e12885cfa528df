import { computed, type SetupContext, shallowRef } from 'vue'
import { useFeedback } from '../base/useFeedback.ts'
import { useIdentity } from '../base/useIdentity.ts'
import { useMarkup } from '../base/useMarkup.ts'
import { useTasks } from '../base/useTasks.ts'
import { useOverlays } from '../body/useOverlays.ts'
import { type Column, useColumns } from '../columns/useColumns.ts'
import { useColumnSizes } from '../columns/useColumnSizes.ts'
import { useColumnWindow } from '../columns/useColumnWindow.ts'
import { useShownColumns } from '../columns/useShownColumns.ts'
import { useCursor } from '../cursor/useCursor.ts'
import { usePosition } from '../cursor/usePosition.ts'
import { useOpenGroups } from '../rows/useOpenGroups.ts'
import { useQuery } from '../rows/useQuery.ts'
import { useRemoteRows } from '../rows/useRemoteRows.ts'
import { rowsContext, useRows } from '../rows/useRows.ts'
import { useExpansion } from '../selection/useExpansion.ts'
import { useTableSelection } from '../selection/useTableSelection.ts'
import { useColumnValues } from '../values/useColumnValues.ts'
import { useLabelLookups } from '../view/useLabelLookups.ts'
import { useRowsInView } from '../view/useRowsInView.ts'
import { useHeldHeights, useSideways } from '../view/useSideways.ts'
import { useTableWindow } from '../view/useTableWindow.ts'
import type { Additions, FeatureDefinition, TableBase, TableCore } from './feature.ts'

/** Puts the core together from the ground up, and the features on top of it. Gives the core and what each feature adds. */
export function useCore (
  base: TableBase, { attrs, slots }: Pick<SetupContext, 'attrs' | 'slots'>, features: FeatureDefinition[],
): { core: TableCore, added: Additions[] } {
  const { props, modelOf, emit } = base
  for (const feature of features) feature.prepare?.(base)

  // The features build on the core, so it reads what they add only when it first needs that.
  const added = shallowRef<Additions[]>([])
  const allOf = <Point extends keyof Additions>(point: Point): NonNullable<Additions[Point]>[] =>
    added.value.flatMap(additions => additions[point] ? [additions[point]] : [])
  const plan = computed(() => allOf('columnPlan').map(planOf => planOf()).find(Boolean))
  const cellHandlers = computed(() => allOf('cells'))
  const cellWriter = computed(() => allOf('cellWriter').at(0))
  const leading = computed(() => allOf('leadingRows').flatMap(rowsOf => rowsOf()))

  const markup = useMarkup(props, attrs, slots)
  const feedback = useFeedback(error => emit('error', error))
  const tasks = useTasks()
  const identity = useIdentity(props)

  const query = useQuery(props, modelOf)
  const remote = useRemoteRows(props, query, identity, { onLoad: event => emit('load', event), onError: feedback.onError })
  const givenRows = (): readonly unknown[] => props.source ? remote.loaded() : props.items
  const columns = useColumns(props, { identity, markup, plan: () => plan.value, firstRow: () => givenRows()[0] })
  const isEdited = (column: Column): boolean => features.some(feature => feature.edits?.(base, column))
  const values = useColumnValues(props, { columns, feedback, isEdited, rows: givenRows })
  const sizes = useColumnSizes(columns, markup)
  const columnWindow = useColumnWindow(columns, sizes)
  const shownColumns = useShownColumns(columns, columnWindow)
  const groups = useOpenGroups(props, modelOf('opened'))
  const data = useRows(props, {
    identity, markup, feedback, tasks, columns, values, query, groups, remote, leading: () => leading.value,
  })

  const hasCells = (): boolean => cellHandlers.value.some(handler => handler.hasCells())
  const position = usePosition({ data, identity, shownColumns, hasCells })
  const rows = rowsContext.provide(position.rows)
  const parts = {
    markup, feedback, tasks, identity, query, columns, values, sizes, columnWindow, shownColumns, groups, data, rows,
  }

  const window = useTableWindow(props, {
    ...parts,
    kept: () => position.innerFocus.value && position.line.value,
    headerShape: () => allOf('headerControls').flat().map(control => columns.all.value.filter(control.isFor).length),
    onTopIndex: index => emit('update:topIndex', index),
  })
  useSideways({ ...parts, window })
  useLabelLookups(parts, window)
  useOverlays(() => added.value, useHeldHeights({ ...parts, window }))

  const selection = useTableSelection(props, { ...parts, modelOf, lastPush: data.lastPush })
  const expansion = useExpansion(props, modelOf('expanded'), identity)
  const cursor = useCursor(props, { ...parts, position, window, selection, expansion, handlers: () => cellHandlers.value })
  useRowsInView(data, window, {
    margin: () => position.placement.value?.line === position.placement.value?.from ? 0 : 1,
    onShift: cursor.onShift,
    onArrivals: arrivals => allOf('onArrivals').forEach(listener => listener(arrivals)),
  })

  const core = { ...base, ...parts, window, selection, cursor, cellWriter: () => cellWriter.value }
  added.value = features.map(feature => feature.setup(core))
  return { core, added: added.value }
}
