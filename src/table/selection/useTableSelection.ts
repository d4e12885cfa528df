import { computed, type Ref, toRaw, watch } from 'vue'
import { type Selection, withValues } from './selection.ts'
import { valueKey } from '../../source/valueKey.ts'
import type { Rows } from '../rows/rows.ts'
import type { RunTask } from '../status/useTask.ts'

/** A shift-click loads at most this many rows to learn their values. */
const MAX_RANGE = 10_000

export interface Selectable {
  value: unknown
  selectable: boolean
}

/** Vuetify's custom `select-strategy`. */
export interface SelectStrategy {
  showSelectAll: boolean
  allSelected: (data: StrategyItems) => Selectable[]
  select: (data: { items: Selectable[], value: boolean, selected: Set<unknown> }) => Set<unknown>
  selectAll: (data: StrategyItems & { value: boolean, selected: Set<unknown> }) => Set<unknown>
}
type StrategyItems = Record<'allItems' | 'currentPage' | 'filteredItems', Selectable[]>

export interface SelectionOptions<T> {
  rows: () => Rows<T>
  /** Local rows whether they match or not; undefined for a source. */
  items: () => readonly T[] | undefined
  values: Ref<readonly unknown[]>
  selection: Ref<Selection | undefined>
  /** Which of the two models the parent uses. */
  bound: () => { values: boolean, selection: boolean }
  strategy: () => string | SelectStrategy
  toSelectable: (row: T) => Selectable
  hasUnselectable: () => boolean
  idOf: (value: unknown) => unknown
  comparator: () => ((a: unknown, b: unknown) => boolean) | undefined
  /** Changes when other rows match. */
  filter: () => string
  runTask: RunTask
  onError: (error: unknown) => void
}

export interface TableSelection {
  current: Readonly<Ref<Selection>>
  /** Undefined when all of an unknown number are selected. */
  count: Readonly<Ref<number | undefined>>
  someSelected: Readonly<Ref<boolean>>
  allSelected: Readonly<Ref<boolean>>
  isSelected: (items: Selectable | Selectable[]) => boolean
  select: (items: Selectable[], value: boolean) => void
  selectAll: (value: boolean) => void
  toggleSelect: (item: Selectable & { index?: number }, index?: number, event?: { shiftKey: boolean }) => void
}

const none = (): Selection => ({ all: false, values: [] })

/**
 * Selection over the whole list. A plain `v-model` can only list values, so with it alone "select all" takes the rows
 * in memory. Otherwise `selection` is the truth, and `v-model` mirrors as much of it as is in memory.
 */
export function useSelection<T> (options: SelectionOptions<T>): TableSelection {
  const { rows, values, selection, toSelectable } = options
  const canSayAll = (): boolean => options.bound().selection || !options.bound().values
  const current = computed(() => (canSayAll() && selection.value) || { all: false, values: values.value as unknown[] ?? [] })
  const listed = computed(() => new Set(current.value.values.map(options.idOf)))
  const custom = (): SelectStrategy | undefined => typeof options.strategy() === 'object' ? options.strategy() as SelectStrategy : undefined
  const selectable = (list: readonly T[]): Selectable[] => list.map(toSelectable).filter(item => item.selectable)
  const valuesOf = (items: Selectable[]): unknown[] => items.map(item => item.value)
  /** The rows that "select all" stands for. */
  const scope = (): readonly T[] => (options.strategy() === 'all' && options.items()) || rows().loaded()

  /** A comparator may find a value in the list that is not the same as the row's. */
  function asListed (value: unknown): unknown {
    const compare = options.comparator()
    return (compare && current.value.values.find(other => compare(other, value))) ?? value
  }

  function isSelected (items: Selectable | Selectable[]): boolean {
    const { all } = current.value
    return [items].flat().every(item => listed.value.has(options.idOf(asListed(item.value))) ? !all : all && item.selectable)
  }

  let mirrored: unknown
  function mirror (): void {
    if (!options.bound().values) return
    const { all, values: list } = current.value
    mirrored = toRaw(all ? valuesOf(selectable(rows().loaded()).filter(item => isSelected(item))) : list)
    if (mirrored !== toRaw(values.value)) values.value = mirrored as unknown[]
  }
  watch(selection, mirror)
  watch(values, list => {
    if (toRaw(list) !== mirrored && options.bound().selection) selection.value = { all: false, values: list as unknown[] ?? [] }
  })

  function set (next: Selection): void {
    if (canSayAll()) selection.value = next
    else values.value = next.values
  }

  // "Every match" must not come to mean other rows than the user saw.
  watch([options.filter, selection], ([filter, next], [oldFilter, previous]) => {
    if (filter !== oldFilter && next?.all && valueKey(next) === valueKey(previous)) set(none())
  })

  const strategyItems = (): StrategyItems => {
    const matches = selectable(rows().loaded())
    return { allItems: options.items() ? selectable(options.items()!) : matches, currentPage: matches, filteredItems: matches }
  }

  function select (items: Selectable[], value: boolean): void {
    const chosen = custom()?.select({ items, value, selected: new Set(current.value.values) })
    if (chosen) set({ all: false, values: [...chosen] })
    else if (options.strategy() === 'single') set({ all: false, values: value ? valuesOf(items.slice(0, 1)) : [] })
    else set(withValues(current.value, valuesOf(items).map(asListed), value, options.idOf))
  }

  function selectAll (value: boolean): void {
    const strategy = options.strategy()
    const items = options.items()
    const chosen = custom()?.selectAll({ ...strategyItems(), value, selected: new Set(current.value.values) })
    if (chosen) return set({ all: false, values: [...chosen] })
    if (strategy === 'single') return

    const reachesPastMatches = strategy === 'all' && items && items.length !== rows().total()
    if (value && canSayAll() && !reachesPastMatches) set({ all: true, values: [] })
    else if (!value && (current.value.all || strategy === 'all' || !items)) set(none())
    else select(selectable(scope()), value)
  }

  let rangeStart: { index: number, query: string } | undefined
  async function selectRange (start: number, end: number, value: boolean): Promise<void> {
    if (!options.items() && end - start > MAX_RANGE) {
      throw new RangeError(`A range can hold at most ${MAX_RANGE.toLocaleString('en')} rows.`)
    }
    const query = rows().key()
    const items: Selectable[] = []
    await options.runTask(async (signal, report) => {
      for await (const batch of rows().read({ range: { start, end }, signal })) {
        if (query !== rows().key()) return
        items.push(...selectable(batch))
        report(items.length / (end - start))
      }
      select(items, value)
    })
  }

  const count = computed(() => {
    const { all, values: list } = current.value
    if (!all) return list.length
    const matches = options.hasUnselectable() ? options.items() && selectable(rows().loaded()).length : rows().total()
    return matches === undefined ? undefined : Math.max(0, matches - list.length)
  })

  return {
    current,
    count,
    someSelected: computed(() => count.value !== 0),
    allSelected: computed(() => {
      const { all, values: list } = current.value
      if (all || !list.length) return all && !list.length && count.value !== 0
      const items = custom()?.allSelected(strategyItems())
      if (items) return items.length > 0 && isSelected(items)
      const total = !options.items() && !canSayAll() ? scope().length : rows().total()
      // Too few values answer it without a walk over the rows.
      if (!total || (list.length < total && !options.hasUnselectable()) || scope().length < total) return false
      return scope().every(row => !toSelectable(row).selectable || isSelected(toSelectable(row)))
    }),
    isSelected,
    select,
    selectAll,
    toggleSelect (item, index = item.index, event) {
      const value = !isSelected(item)
      if (event?.shiftKey && index !== undefined && rangeStart?.query === rows().key() && options.strategy() !== 'single') {
        selectRange(Math.min(index, rangeStart.index), Math.max(index, rangeStart.index) + 1, value).catch(options.onError)
      } else {
        rangeStart = index === undefined ? undefined : { index, query: rows().key() }
        select([item], value)
      }
    },
  }
}
