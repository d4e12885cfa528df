import { type Ref, watch } from 'vue'
import type { Selection } from '../base/types.ts'
import type { Rows } from '../rows/rows.ts'

export interface SeenLines {
  /** Takes rows that stand one after another. */
  note: (rows: readonly unknown[], firstLine: number) => void
  of: (ids: Iterable<unknown>) => number[]
}

/** Where a source's selected rows were last seen, so that they can be read again without all the rows before them. */
export function useSeenLines (
  rows: Rows<unknown>, selection: Readonly<Ref<Selection>>,
  idOfRow: (row: unknown) => unknown, idOfValue: (value: unknown) => unknown,
): SeenLines {
  const lines = new Map<unknown, number>()
  const hasList = (): boolean => rows.isPaged() && !selection.value.all && selection.value.values.length > 0

  watch(() => rows.key(), () => lines.clear(), { flush: 'sync' })
  watch(() => hasList() && [rows.loaded(), selection.value], () => {
    if (!hasList()) return lines.clear()
    const ids = new Set(selection.value.values.map(idOfValue))
    for (const row of rows.loaded()) {
      const line = ids.has(idOfRow(row)) ? rows.lineOf(row, 0) : undefined
      if (line !== undefined) lines.set(idOfRow(row), line)
    }
  })

  return {
    note (found, firstLine) {
      if (rows.isPaged()) found.forEach((row, at) => lines.set(idOfRow(row), firstLine + at))
    },
    of: ids => [...ids].flatMap(id => lines.get(id) ?? []),
  }
}
