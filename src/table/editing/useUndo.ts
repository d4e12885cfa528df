import { computed, type Ref, shallowRef, triggerRef } from 'vue'
import { useMessages } from '../../host/useMessages.ts'
import { editingTexts } from '../../locale/english/editingTexts.ts'
import { isEmpty } from '../../source/typedValues.ts'
import { rawText } from '../../values/rawText.ts'
import type { Editing } from './editors/editingContext.ts'
import type { Cells } from './editors/useCells.ts'
import type { RowLines } from './rows/useRowLines.ts'
import { History, type Reversal } from './store/history.ts'
import type { Edits } from './store/useEdits.ts'
import type { EditingCore } from './types.ts'

export interface Undo {
  undo: () => void
  redo: () => void
  canUndo: Readonly<Ref<boolean>>
  canRedo: Readonly<Ref<boolean>>
}

/** The history of a table's actions. The ref tells of each change to it. */
export function useHistory ({ values }: EditingCore, edits: Edits, cells: Cells): Readonly<Ref<History<unknown>>> {
  const history: Ref<History<unknown>> = shallowRef(new History(edits.store, {
    // `save` gets the column's type, whatever the row held. An app's own editor decides that itself.
    toEntry ({ item, key }, stored) {
      const { type, write, parse, normalize } = values.of(key)
      if (cells.hasSlot(key)) return { text: write(stored), value: stored }
      if (isEmpty(stored)) return parse('', item)
      return { text: write(stored), value: type === 'text' ? rawText(stored) : normalize(stored) }
    },
    // A value that has locked its own row may be taken back.
    mayRestore: ({ item, key }, value) => cells.canEdit(item, key) || cells.canEdit(values.of(key).withField(item, value), key),
    onChange: () => triggerRef(history),
  }))
  edits.onChange(() => triggerRef(history))
  return history
}

/** Undo and redo as the user meets them: with the cursor on what has changed, or a word on why nothing has. */
export function useUndo (editing: Editing, lines: RowLines, announce: (text: string) => void): Undo {
  const { core: { cursor, feedback }, edits, editor, typedAhead, history } = editing
  const translate = useMessages(editingTexts)

  function show (reversal: Reversal<unknown> | undefined, done: 'undone' | 'redone', mayMove: boolean): void {
    if (!reversal) return
    if (reversal.isFinal) return feedback.refuse(translate('cannotUndo'))
    const [changed] = reversal.changed
    const cell = changed ?? reversal.reverted[0]
    const { title } = edits.columnOf(cell.key)
    const line = lines.lineOf(cell)
    if (line !== undefined && mayMove) {
      cursor.moveTo(line, cursor.columns.value.includes(cell.key) ? cell.key : undefined)
      editor.lockRow()
    }
    if (changed) feedback.refuse(translate('changedSince', title))
    else if (line === undefined && !edits.store.records.get(cell.id)?.isNew) feedback.refuse(translate(done, title))
    else announce(translate(done, title))
  }

  /** A user who has moved on during a long one is not called back. */
  function showWhenDone (result: ReturnType<History<unknown>['undo']>, done: 'undone' | 'redone'): void {
    const moves = cursor.moves.value
    if (result instanceof Promise) result.then(reversal => show(reversal, done, moves === cursor.moves.value), feedback.onError)
    else show(result, done, true)
  }

  return {
    undo () {
      const early = typedAhead.all.findLast(other => other.place())
      if (early) return typedAhead.discard(early)
      showWhenDone(history.value.undo(), 'undone')
    },
    redo: () => showWhenDone(history.value.redo(), 'redone'),
    canUndo: computed(() => history.value.canUndo),
    canRedo: computed(() => history.value.canRedo),
  }
}
