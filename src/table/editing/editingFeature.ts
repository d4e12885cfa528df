import { h } from 'vue'
import { useAnnouncer } from '../base/useAnnouncer.ts'
import { useCopy } from '../clipboard/useCopy.ts'
import { type Additions, defineFeature } from '../core/feature.ts'
import { cellWriting } from './cellWriting.ts'
import { editingContext } from './editors/editingContext.ts'
import { takesInput, useCells } from './editors/useCells.ts'
import { useEditor } from './editors/useEditor.ts'
import { useTypedAhead } from './editors/useTypedAhead.ts'
import EditNotices from './notices/EditNotices.vue'
import UnsavedCount from './notices/UnsavedCount.vue'
import { useUnsaved } from './notices/useUnsaved.ts'
import RowButtons from './rows/RowButtons.vue'
import { useLeadingRows } from './rows/useLeadingRows.ts'
import { useRemoving } from './rows/useRemoving.ts'
import { useRowLeaving } from './rows/useRowLeaving.ts'
import { useRowLines } from './rows/useRowLines.ts'
import { useEdits } from './store/useEdits.ts'
import { useEditsModel } from './store/useEditsModel.ts'
import { useSubmit } from './store/useSubmit.ts'
import type { EditingCore } from './types.ts'
import { useCellPaste } from './useCellPaste.ts'
import { useEditKeys } from './useEditKeys.ts'
import { useEditMethods } from './useEditMethods.ts'
import { useEditOverlays } from './useEditOverlays.ts'
import { useHistory, useUndo } from './useUndo.ts'

function useEditing (core: EditingCore): Additions {
  const { props } = core
  const { text: announcement, announce } = useAnnouncer()

  const edits = useEdits(core)
  const cells = useCells(core, edits)
  const leading = useLeadingRows(core, edits, cells, announce)
  useEditsModel(core, edits)
  const history = useHistory(core, edits, cells)
  const submit = useSubmit(core, { edits, history: history.value, canEdit: cells.canEdit })
  const parts = { edits, cells, submit, leading, finishRow: useRowLeaving(core, edits, cells, submit) }
  const editor = useEditor(core, parts)
  const typedAhead = useTypedAhead(core, parts, editor)
  const editing = editingContext.provide({ ...parts, core, editor, typedAhead, history })

  const { onCopy, copyText } = useCopy(core, { announce })
  const lines = useRowLines(core, edits)
  const unsaved = useUnsaved(editing, lines)
  const undo = useUndo(editing, lines, announce)
  const removing = useRemoving(editing, announce)
  const methods = useEditMethods(editing, removing)
  const hasButtons = (): boolean => Boolean(props.create ?? (props.showSelect && props.remove))

  return {
    ...useEditOverlays(editing),
    cells: { ...useEditKeys(editing, undo), onCopy: event => cells.isOn() && onCopy(event), onPaste: useCellPaste(editing) },
    cellWriter: cellWriting(editing),
    leadingRows: leading.all,
    parts: {
      actions: () => hasButtons() && h(RowButtons, { removing, onAdd: () => methods.addRow() }),
      belowRows: () => edits.hasStarted.value
        && h(EditNotices, { unsaved, removing, undo, announcement: announcement.value, onCopy: copyText }),
      status: () => edits.hasStarted.value && h(UnsavedCount, { unsaved, undo }),
    },
    methods: { ...methods },
  }
}

/** Editing in place with `save`, and new and deleted rows with `create` and `remove`. */
export const editingFeature = /* @__PURE__ */ defineFeature('editingFeature', {
  props: {
    save: Function,
    saveMany: Function,
    saveOn: { type: String, validator: (given: unknown) => given === 'cell' || given === 'row' },
    create: Function,
    remove: Function,
    edits: Array,
  },
  events: ['update:edits'],
  edits: ({ props }, { header }) => takesInput(props) && Boolean(header.editable),
  setup: useEditing,
})
