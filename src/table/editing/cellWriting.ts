import type { CellWriter } from '../core/cellWriter.ts'
import type { Editing } from './editors/editingContext.ts'

/** What other features may do with the cells. It all goes the way of typed text: through parsers, rules, saves and undo. */
export function cellWriting ({ edits, cells, editor, typedAhead, submit, history }: Editing): CellWriter {
  return {
    isOn: cells.isOn,
    isTyping: () => editor.active.value !== undefined || typedAhead.active.value !== undefined,
    enteredIn: (item, key) => edits.ofCell({ id: edits.idOf(item), key }),
    version: () => edits.all.value,
    actions: () => history.value.actions,
    begin () {
      const since = edits.store.records.clock
      return inputs => submit.many(inputs, ({ item, key, cell }) =>
        cells.canEdit(item, key) ? { id: edits.idOf(item), item, key, ...cells.pastedEntry(key, cell) } : undefined, since)
    },
  }
}
