import { type Ref, watch } from 'vue'
import type { Selection } from '../base/types.ts'
import type { Rows } from '../rows/rows.ts'

export interface SeenLines {
  /** Takes rows that stand one after another. */
  note: (rows: readonly unknown[], firstLine: number) => void
  /** Those of the rows that are selected now. */
  all: () => number[]
}

/** Where a source's selected rows were last seen, so that they can be read again without all the rows before them. */
export function useSeenLines (
  rows: Rows<unknown>, selection: Readonly<Ref<Selection>>, ids: Readonly<Ref<ReadonlySet<unknown>>>,
  idOfRow: (row: unknown) => unknown,
): SeenLines {
  let seen = { query: '', lines: new Map<unknown, number>() }
  const hasList = (): boolean => !selection.value.all && selection.value.values.length > 0 && rows.isPaged()

  /** Under another query every row is somewhere else. */
  function lines (): Map<unknown, number> {
    if (seen.query !== rows.key()) seen = { query: rows.key(), lines: new Map() }
    return seen.lines
  }

  watch(() => hasList() && [rows.loaded(), ids.value], () => {
    if (!hasList()) return seen.lines.clear()
    for (const row of rows.loaded()) {
      const line = ids.value.has(idOfRow(row)) ? rows.lineOf(row, 0) : undefined
      if (line !== undefined) lines().set(idOfRow(row), line)
    }
  }, { flush: 'post' })

  return {
    note (found, firstLine) {
      if (rows.isPaged()) found.forEach((row, at) => lines().set(idOfRow(row), firstLine + at))
    },
    all: () => [...ids.value].flatMap(id => lines().get(id) ?? []),
  }
}
