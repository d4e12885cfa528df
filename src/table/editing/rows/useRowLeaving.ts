import { watch } from 'vue'
import type { Cells } from '../editors/useCells.ts'
import type { Edits } from '../store/useEdits.ts'
import type { Submit } from '../store/useSubmit.ts'
import type { EditingCore } from '../types.ts'

/** Saves what waits for the user to be done with a row. Returns false if a cell of it is refused. */
export type FinishRow = (id: unknown) => boolean

/** A row is finished when the user moves the cursor out of it. Turning to something outside the rows leaves it a draft. */
export function useRowLeaving ({ cursor }: EditingCore, edits: Edits, cells: Cells, submit: Submit): FinishRow {
  const finish: FinishRow = id => {
    const drafts = edits.ofRow(id).filter(({ status }) => status === 'draft')
    // A row that has been created meanwhile may still have cells that were held for it.
    const isWaiting = drafts.some(({ change, message }) => submit.isByRow(id) || (change && message === undefined))
    return !isWaiting || submit.row(id)
  }

  let visited: unknown
  watch(cells.current, cell => {
    visited = cell?.id ?? visited
  })
  watch(cursor.moves, () => {
    const left = visited
    visited = cells.current.value?.id
    if (left !== undefined && left !== visited) finish(left)
  }, { flush: 'sync' })

  return finish
}
