/** With `all`, every matching row, loaded or not, except `values`. Without it, just `values`. */
export interface Selection<V = unknown> {
  all: boolean
  values: V[]
}

/** Ticks or unticks some values. `idOf` is equal for values that mean the same row. */
export function withValues (
  selection: Selection, values: unknown[], selected: boolean, idOf: (value: unknown) => unknown,
): Selection {
  const listed = new Map(selection.values.map(value => [idOf(value), value]))
  for (const value of values) {
    if (selected === selection.all) listed.delete(idOf(value))
    else if (!listed.has(idOf(value))) listed.set(idOf(value), value)
  }
  return { all: selection.all, values: [...listed.values()] }
}
