<!-- Between the rows and the status line: why the table cannot be edited, and one cell that is not saved. -->
<script setup lang="ts">
import { computed } from 'vue'
import LiveRegion from '../../../host/LiveRegion.vue'
import { editingContext } from '../editors/editingContext.ts'
import { isSameCell } from '../editors/useCells.ts'
import EditNotice from './EditNotice.vue'
import UnsavedCount from './UnsavedCount.vue'
import type { Unsaved } from './useUnsaved.ts'

const props = defineProps<{ unsaved: Unsaved, announcement: string }>()
const emit = defineEmits<{ copy: [text: string], undo: [] }>()

const { core, edits, cells, editor } = editingContext.inject()
const { cursor, markup: { slots }, window: { elements } } = core
const { error } = cells
const { all, led, isSaving } = props.unsaved

const needsStatusLine = computed(() => {
  const lacksOne = core.props.hideDefaultFooter || 'bottom' in slots.value
  return lacksOne && (all.value.length > 0 || isSaving.value || (cursor.isTouched.value && edits.canUndo.value))
})

/** What is in sight needs no notice, except where there is no Escape key to drop it with. */
const shown = computed(() => {
  const typed = all.value.find(cell => cell.isInSight() && isSameCell(cell, editor.active.value))
  if (typed && cursor.isTouched.value) return typed
  const hidden = all.value.filter(cell => !cell.isInSight())
  const preferred = [editor.active.value, led.value, cells.current.value]
  const [first] = preferred.flatMap(other => hidden.filter(cell => isSameCell(cell, other)))
  return first ?? hidden.findLast(({ status }) => status !== 'draft') ?? hidden.at(-1)
})

/** The notice's buttons may be about to go. */
function returnFocus (): void {
  const isEditorDone = editor.active.value && !all.value.some(cell => isSameCell(cell, editor.active.value))
  if (isEditorDone) editor.cancel()
  elements.value?.container.focus({ preventScroll: true })
  void cursor.focus()
}
</script>

<template>
  <div v-if="error" class="v-infinite-edit-notice v-infinite-failure" role="alert">{{ error.message }}</div>
  <EditNotice
    v-if="shown"
    :cell="shown"
    :failed="all.filter(({ status }) => status === 'failed')"
    @copy="emit('copy', $event)"
    @done="returnFocus"
  />
  <div v-if="needsStatusLine" class="v-infinite-table__status">
    <UnsavedCount :unsaved @undo="emit('undo')" />
  </div>
  <LiveRegion :text="announcement" />
</template>
