/** With `all`, every matching row, loaded or not, except `values`. Without it, just `values`. */
export interface Selection<V = unknown> {
  all: boolean
  values: V[]
}

export interface Selectable {
  value: unknown
  selectable: boolean
}

export type StrategyItems = Record<'allItems' | 'currentPage' | 'filteredItems', Selectable[]>

/** Vuetify's custom `select-strategy`. */
export interface SelectStrategy {
  showSelectAll: boolean
  allSelected: (data: StrategyItems) => Selectable[]
  select: (data: { items: Selectable[], value: boolean, selected: Set<unknown> }) => Set<unknown>
  selectAll: (data: StrategyItems & { value: boolean, selected: Set<unknown> }) => Set<unknown>
}

export const only = (values: Iterable<unknown>): Selection => ({ all: false, values: [...values] })

/** Ticks or unticks some values. `idOf` is equal for values that mean the same row. */
export function withValues (
  selection: Selection, values: unknown[], selected: boolean, idOf: (value: unknown) => unknown,
): Selection {
  const listed = new Map(selection.values.map(value => [idOf(value), value]))
  // With `all`, the list is of the rows that are not selected.
  const belongsOnList = selected !== selection.all
  for (const value of values) {
    if (!belongsOnList) listed.delete(idOf(value))
    else if (!listed.has(idOf(value))) listed.set(idOf(value), value)
  }
  return { all: selection.all, values: [...listed.values()] }
}
