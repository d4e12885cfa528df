<!-- All of editing that loads on demand. It draws what stands between the rows and the status line. -->
<script setup lang="ts">
import { computed, type FunctionalComponent, h, onScopeDispose } from 'vue'
import LiveRegion from '../../host/LiveRegion.vue'
import { markupContext } from '../base/useMarkup.ts'
import { useClipboard } from './clipboard/useClipboard.ts'
import { useCellCursor } from '../cursor/usePosition.ts'
import { useGridKeys } from './useEditKeys.ts'
import { useGridListeners } from './cursor/useGridListeners.ts'
import { useGridPointer } from '../cursor/usePointer.ts'
import { useHeldKeys } from './cursor/useHeldKeys.ts'
import { useCellEditing } from './editors/useEditor.ts'
import { useCellValues } from './values/useCellValues.ts'
import { useSubmit } from './store/useSubmit.ts'
import EditNotice from './notices/EditNotice.vue'
import UnsavedCount from './notices/UnsavedCount.vue'
import { useNotices } from './notices/useUnsaved.ts'
import { useEdits } from './store/useEdits.ts'
import { useEditsModel } from './store/useEditsModel.ts'
import { editingContext } from './editingFeature.ts'
import { useEditOverlays } from './useEditOverlays.ts'
import { useGridMode } from './useGridMode.ts'

const { settings, drawing, window: { elements } } = editingContext.inject()
const { slots } = markupContext.inject()

const { isOn, error } = useGridMode()
const listen = useGridListeners(isOn)
const edits = useEdits()
useEditsModel(edits)
const values = useCellValues()
const submit = useSubmit(edits, values)
const cursor = useCellCursor(edits, isOn)
const notices = useNotices(edits, cursor)
const parts = { edits, values, submit, cursor, notices, listen }
const editor = useCellEditing(parts)
const pointer = useGridPointer(cursor, editor, listen)
const { copyText, paste } = useClipboard(parts, editor)
useGridKeys({ cursor, editor, pointer, listen, holdKey: useHeldKeys(cursor, pointer, paste, listen) })

const offersUndo = computed(() => isOn() && editor.isTouched.value && edits.canUndo.value)
const Status: FunctionalComponent = () => h(UnsavedCount, { notices, offersUndo: offersUndo.value, onUndo: editor.undo })
drawing.value = { overlaysOf: useEditOverlays(parts, editor, isOn), Status }
onScopeDispose(() => {
  drawing.value = undefined
})

const { complaint, announcement } = notices
const lacksStatusLine = computed(() => settings.hideDefaultFooter || 'bottom' in slots.value)

const openDraft = computed(() => editor.isOpen.value && editor.edit.value?.status === 'draft' ? editor.edit.value : undefined)

/** A draft that is being typed needs no notice, except where there is no Escape key to drop it with. */
const shownEdit = computed(() => {
  if (openDraft.value && editor.isTouched.value) return openDraft.value
  const waiting = notices.unsaved.value.filter(edit => edit !== openDraft.value)
  const preferred = [notices.led.value, editor.edit.value].find(edit => edit && waiting.includes(edit))
  return preferred ?? waiting.filter(({ status }) => status !== 'draft').at(-1) ?? waiting.at(-1)
})

/** The notice's buttons may be about to go. */
function returnFocus (): void {
  const isEditorDone = editor.isOpen.value && !notices.unsaved.value.some(edit => edit === editor.edit.value)
  if (isEditorDone) editor.cancel()
  elements.value?.container.focus({ preventScroll: true })
  void cursor.focus()
}
</script>

<template>
  <div v-if="error || complaint" class="v-infinite-edit-notice v-infinite-failure" role="alert">
    {{ error?.message ?? complaint }}
  </div>
  <EditNotice
    v-if="shownEdit"
    :edit="shownEdit"
    :is-being-typed="shownEdit === openDraft"
    :edits
    :submit
    :can-edit="editor.canEdit"
    @copy="copyText"
    @done="returnFocus"
  />
  <div v-if="lacksStatusLine && (edits.all.value.length > 0 || offersUndo)" class="v-infinite-table__status">
    <component :is="Status" />
  </div>
  <LiveRegion :text="announcement" />
</template>
