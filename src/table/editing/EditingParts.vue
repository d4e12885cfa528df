<!-- All of editing that loads on demand. It draws what stands between the rows and the status line. -->
<script setup lang="ts">
import { computed, h, onScopeDispose } from 'vue'
import LiveRegion from '../../host/LiveRegion.vue'
import { markupContext } from '../body/useMarkup.ts'
import { useClipboard } from './clipboard/useClipboard.ts'
import { useCellCursor } from './cursor/useCellCursor.ts'
import { useGridKeys } from './cursor/useGridKeys.ts'
import { useGridListeners } from './cursor/useGridListeners.ts'
import { useGridPointer } from './cursor/useGridPointer.ts'
import { useHeldKeys } from './cursor/useHeldKeys.ts'
import { useCellEditing } from './editors/useCellEditing.ts'
import { useCellValues } from './editors/useCellValues.ts'
import { useSubmit } from './editors/useSubmit.ts'
import EditNotice from './notices/EditNotice.vue'
import UnsavedCount from './notices/UnsavedCount.vue'
import { useNotices } from './notices/useNotices.ts'
import { useEdits } from './store/useEdits.ts'
import { useEditsModel } from './store/useEditsModel.ts'
import { editingContext } from './useEditing.ts'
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

drawing.value = { overlaysOf: useEditOverlays(parts, editor, isOn), Status: () => h(UnsavedCount, { notices }) }
onScopeDispose(() => {
  drawing.value = undefined
})

const { complaint, announcement } = notices
const lacksStatusLine = computed(() => settings.hideDefaultFooter || 'bottom' in slots.value)

/** The cursor's edit comes first. A draft that is being typed needs no notice. */
const shownEdit = computed(() => {
  const here = editor.edit.value
  const waiting = notices.unsaved.value.filter(edit => !(edit === here && edit.status === 'draft' && editor.isOpen.value))
  const preferred = [notices.led.value, here].find(edit => edit && waiting.includes(edit))
  return preferred ?? waiting.filter(({ status }) => status !== 'draft').at(-1) ?? waiting.at(-1)
})

/** The notice's buttons may be about to go. */
function returnFocus (): void {
  elements.value?.container.focus({ preventScroll: true })
  void cursor.focus()
}
</script>

<template>
  <div v-if="error || complaint" class="v-infinite-edit-notice v-infinite-failure" role="alert">
    {{ error?.message ?? complaint }}
  </div>
  <EditNotice v-if="shownEdit" :edit="shownEdit" :edits :submit :can-edit="editor.canEdit" @copy="copyText" @done="returnFocus" />
  <div v-if="lacksStatusLine && edits.all.value.length > 0" class="v-infinite-table__status">
    <UnsavedCount :notices />
  </div>
  <LiveRegion :text="announcement" />
</template>
