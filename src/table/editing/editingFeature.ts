import { h, nextTick, shallowRef } from 'vue'
import { useMessages } from '../../host/useMessages.ts'
import { editingTexts } from '../../locale/english/editingTexts.ts'
import { type Additions, defineFeature } from '../core/feature.ts'
import { useCellPaste } from './clipboard/useCellPaste.ts'
import { useCopy } from './clipboard/useCopy.ts'
import { editingContext } from './editors/editingContext.ts'
import { useCells } from './editors/useCells.ts'
import { useEditor } from './editors/useEditor.ts'
import { useTypedAhead } from './editors/useTypedAhead.ts'
import EditNotices from './notices/EditNotices.vue'
import UnsavedCount from './notices/UnsavedCount.vue'
import { useUnsaved } from './notices/useUnsaved.ts'
import { useEdits } from './store/useEdits.ts'
import { useEditsModel } from './store/useEditsModel.ts'
import { useSubmit } from './store/useSubmit.ts'
import type { EditingCore } from './types.ts'
import { useEditKeys } from './useEditKeys.ts'
import { useEditOverlays } from './useEditOverlays.ts'

function useEditing (core: EditingCore): Additions {
  const { rows, values, cursor, feedback } = core
  const translate = useMessages(editingTexts)

  const edits = useEdits(core)
  useEditsModel(core, edits)
  const parts = { edits, cells: useCells(core, edits), submit: useSubmit(edits, values, feedback.onError) }
  const editor = useEditor(core, parts)
  const typedAhead = useTypedAhead(core, parts, editor)
  const editing = editingContext.provide({ ...parts, core, editor, typedAhead })
  const unsaved = useUnsaved(editing)

  const announcement = shallowRef('')
  async function announce (text: string): Promise<void> {
    // The same text again would not be spoken.
    announcement.value = ''
    await nextTick()
    announcement.value = text
  }
  // Tells a copy of this table's from one of another's, also in another tab.
  const table = Math.random().toString(36).slice(2)
  const copyText = useCopy(editing, table, announce)
  useCellPaste(editing, table)

  function undo (): void {
    const early = typedAhead.all.findLast(other => other.place())
    if (early) return typedAhead.discard(early)
    edits.recheck(edits.store.ids)
    const undone = edits.store.undo(({ key }, previous) => {
      const { write, normalize, select } = values.of(key)
      // `save` gets an option's value, also where the row holds an object. An app's own editor decides that itself.
      return { text: write(previous), value: select && !parts.cells.hasSlot(key) ? normalize(previous) : previous }
    })
    if (!undone) return
    void announce(translate('undone', edits.columnOf(undone.key).title))
    const line = rows.lineOf(undone.item, cursor.line.value ?? 0)
    if (line === undefined) return
    cursor.moveTo(line, undone.key)
    editor.lockRow()
  }

  return {
    cells: useEditKeys(editing, undo),
    overlaysOf: useEditOverlays(editing),
    parts: {
      belowRows: () => edits.hasStarted.value
        && h(EditNotices, { unsaved, announcement: announcement.value, onCopy: copyText, onUndo: undo }),
      status: () => edits.hasStarted.value && h(UnsavedCount, { unsaved, onUndo: undo }),
    },
  }
}

/** Editing in place, with `save`. */
export const editingFeature = /* @__PURE__ */ defineFeature('editingFeature', {
  props: { save: Function, edits: Array },
  events: ['update:edits'],
  edits: ({ props }, { header }) => Boolean(props.save && header.editable),
  setup: useEditing,
})
