import { computed, type Ref, watch } from 'vue'
import { defineContext } from '../../host/useContext.ts'
import type { TableProps } from '../base/props.ts'
import type { Selectable, Selection, SelectStrategy, StrategyItems } from '../base/types.ts'
import type { Feedback } from '../base/useFeedback.ts'
import type { Identity } from '../base/useIdentity.ts'
import type { ModelOf } from '../base/useModels.ts'
import type { Tasks } from '../base/useTasks.ts'
import type { Rows, Subset } from '../rows/rows.ts'
import type { TableQuery } from '../rows/useQuery.ts'
import type { TableData } from '../rows/useRows.ts'
import { exceptionCounter, only, withValues } from './selection.ts'
import { useRangeSelection } from './useRangeSelection.ts'
import { useSeenLines } from './useSeenLines.ts'
import { useSelectionModel } from './useSelectionModel.ts'

export interface SelectionOptions {
  modelOf: ModelOf<TableProps>
  rows: Rows<unknown>
  lastPush: TableData['lastPush']
  identity: Identity
  query: TableQuery
  tasks: Tasks
  feedback: Feedback
}

export interface TableSelection {
  current: Readonly<Ref<Selection>>
  /** Undefined when all are selected, and their number or that of the exceptions is not known. */
  count: Readonly<Ref<number | undefined>>
  someSelected: Readonly<Ref<boolean>>
  allSelected: Readonly<Ref<boolean>>
  isSelected: (items: Selectable | Selectable[]) => boolean
  /** The rows that are selected now, for a read that may outlast the selection. */
  subset: () => Subset<unknown>
  select: (items: Selectable[], value: boolean) => void
  selectAll: (value: boolean) => void
  toggleSelect: (item: Selectable & { index?: number }, index?: number, event?: { shiftKey: boolean }) => void
}

type SelectionProps = Pick<TableProps, 'selectStrategy' | 'valueComparator' | 'itemSelectable' | 'items'>

export const selectionContext = /* @__PURE__ */ defineContext<TableSelection>('selection')

const valuesOf = (items: Selectable[]): unknown[] => items.map(item => item.value)

/** Selection over the whole list. With a plain `v-model` alone, "select all" takes the rows in memory. */
export function useTableSelection (props: SelectionProps, options: SelectionOptions): TableSelection {
  const { modelOf, rows, lastPush, identity: { toSelectable, idOfValue }, query } = options
  const selectable = (list: readonly unknown[]): Selectable[] => list.map(toSelectable).filter(item => item.selectable)
  const { current, latest, set, forget, canSayAll } = useSelectionModel(modelOf, {
    valuesInMemory,
    matchKey: () => query.matchKey.value,
    idOfValue,
  })
  watch(lastPush, push => push && forget(push.gone), { flush: 'sync' })
  const listed = computed(() => new Set(current.value.values.map(idOfValue)))
  const seenLines = useSeenLines(rows, current, listed, row => idOfValue(asListed(toSelectable(row).value)))
  const range = useRangeSelection({
    ...options,
    select (found, selected, firstLine) {
      if (selected) seenLines.note(found, firstLine)
      select(selectable(found), selected)
    },
  })

  const isLocal = (): boolean => !rows.isPaged()
  const custom = (): SelectStrategy | undefined => typeof props.selectStrategy === 'object' ? props.selectStrategy : undefined
  /** The rows that "select all" stands for. Vuetify's `all` strategy takes in local rows that do not match. */
  const scope = (): readonly unknown[] => props.selectStrategy === 'all' && isLocal() ? props.items : rows.loaded()

  /** A comparator may find a value in the list that is not the same as the row's. */
  function asListed (value: unknown, { values } = current.value): unknown {
    const compare = props.valueComparator
    if (!compare) return value
    return values.find(other => compare(other, value)) ?? value
  }

  function isIn (selection: Selection, ids: ReadonlySet<unknown>, item: Selectable): boolean {
    const isListed = ids.has(idOfValue(asListed(item.value, selection)))
    return selection.all ? item.selectable && !isListed : isListed
  }

  const isItemSelected = (item: Selectable): boolean => isIn(current.value, listed.value, item)

  function subset (): Subset<unknown> {
    const [selection, ids] = [{ all: current.value.all, values: [...current.value.values] }, listed.value]
    const count = selection.all ? undefined : ids.size
    return { has: row => isIn(selection, ids, toSelectable(row)), count, lines: seenLines.all() }
  }

  function valuesInMemory (selection: Selection): unknown[] {
    const excepted = new Set(selection.values.map(idOfValue))
    return valuesOf(selectable(rows.loaded())).filter(value => !excepted.has(idOfValue(asListed(value, selection))))
  }

  function strategyItems (): StrategyItems {
    const matches = selectable(rows.loaded())
    return { allItems: isLocal() ? selectable(props.items) : matches, currentPage: matches, filteredItems: matches }
  }

  function select (items: Selectable[], value: boolean): void {
    const chosen = custom()?.select({ items, value, selected: new Set(latest().values) })
    if (chosen) set(only(chosen))
    else if (props.selectStrategy === 'single') set(only(value ? valuesOf(items.slice(0, 1)) : []))
    else set(withValues(latest(), valuesOf(items).map(other => asListed(other, latest())), value, idOfValue))
  }

  function tickAll (): void {
    const reachesPastMatches = props.selectStrategy === 'all' && isLocal() && props.items.length !== rows.total()
    if (canSayAll() && !reachesPastMatches) set({ all: true, values: [] })
    else select(selectable(scope()), true)
  }

  function untickAll (): void {
    // As in Vuetify, listed local rows that the search hides stay selected.
    const sparesHidden = isLocal() && props.selectStrategy !== 'all'
    if (sparesHidden && !latest().all) select(selectable(scope()), false)
    else set(only([]))
  }

  function selectAll (value: boolean): void {
    const chosen = custom()?.selectAll({ ...strategyItems(), value, selected: new Set(latest().values) })
    if (chosen) return set(only(chosen))
    if (props.selectStrategy === 'single') return
    if (value) tickAll()
    else untickAll()
  }

  /** How many matches can be selected. A source does not tell, once some cannot. */
  function countSelectable (): number | undefined {
    if (!props.itemSelectable) return rows.total()
    return isLocal() ? selectable(rows.loaded()).length : undefined
  }

  const exceptions = exceptionCounter(rows, row => {
    const item = toSelectable(row)
    return item.selectable ? idOfValue(asListed(item.value)) : undefined
  })

  const count = computed(() => {
    const { all, values } = current.value
    if (!all) return values.length
    const matches = countSelectable()
    if (matches === undefined) return undefined
    const excepted = exceptions.count(listed.value)
    return excepted === undefined ? undefined : Math.max(0, matches - excepted)
  })

  function listsEveryRow (): boolean {
    const total = isLocal() || canSayAll() ? rows.total() : scope().length
    // Too few values answer it without a walk over the rows.
    const hasTooFew = current.value.values.length < (total ?? 0) && !props.itemSelectable
    if (!total || hasTooFew) return false
    return scope().length >= total && selectable(scope()).every(isItemSelected)
  }

  const allSelected = computed(() => {
    const { all, values } = current.value
    if (all) return exceptions.count(listed.value) === 0 && count.value !== 0
    if (values.length === 0) return false
    const items = custom()?.allSelected(strategyItems())
    return items ? items.length > 0 && items.every(isItemSelected) : listsEveryRow()
  })

  const toggleSelect: TableSelection['toggleSelect'] = (item, index = item.index, event) => {
    const value = !isItemSelected(item)
    const wantsRange = event?.shiftKey && props.selectStrategy !== 'single'
    if (wantsRange && index !== undefined && range.extendTo(index, value)) return
    range.startAt(index)
    if (index !== undefined) exceptions.confirm(rows.lineAt(index).row)
    select([item], value)
  }

  return selectionContext.provide({
    current,
    count,
    someSelected: computed(() => count.value !== 0),
    allSelected,
    isSelected: items => [items].flat().every(isItemSelected),
    subset,
    select,
    selectAll,
    toggleSelect,
  })
}
