<!-- Between the rows and the status line: why the table cannot be edited, what could not be deleted, and what is not saved. -->
<script setup lang="ts">
import { computed, watch } from 'vue'
import LiveRegion from '../../../host/LiveRegion.vue'
import { editingContext } from '../editors/editingContext.ts'
import { EDITOR } from '../editors/useEditor.ts'
import type { Removing } from '../rows/useRemoving.ts'
import type { Undo } from '../useUndo.ts'
import EditNotice from './EditNotice.vue'
import RemovalNotice from './RemovalNotice.vue'
import UnsavedCount from './UnsavedCount.vue'
import type { Unsaved } from './useUnsaved.ts'

const props = defineProps<{ unsaved: Unsaved, removing: Removing, undo: Undo, announcement: string }>()
const emit = defineEmits<{ copy: [text: string] }>()

const { core, edits, cells, editor } = editingContext.inject()
const { cursor, markup: { slots }, window: { elements } } = core
const { error } = cells
const { all, notice, isSaving } = props.unsaved
const { failure, remove } = props.removing
const { canUndo, canRedo } = props.undo

const needsStatusLine = computed(() => {
  const lacksOne = core.props.hideDefaultFooter || 'bottom' in slots.value
  const isBusy = isSaving.value || edits.goingCount() > 0
  return lacksOne && (all.value.length > 0 || isBusy || (cursor.isTouched.value && (canUndo.value || canRedo.value)))
})

/** The notice's buttons may be about to go. */
function returnFocus (): void {
  const { value: active } = editor.active
  if (active && edits.ofCell(active)?.status !== 'draft') editor.stop()
  elements.value?.container.focus({ preventScroll: true })
  void cursor.focus()
}

function endFailure (retried: unknown[] = []): void {
  failure.value = undefined
  if (retried.length > 0) void remove(retried)
  returnFocus()
}

function showEditor (): void {
  elements.value?.body.querySelector(`${EDITOR}--open`)?.parentElement?.scrollIntoView({ block: 'nearest' })
}

// A notice takes its room from the rows, and on a phone that may be where the editor is.
watch(() => editor.isOpen.value && elements.value?.container, (container, _, onCleanup) => {
  if (!container) return
  let height = container.clientHeight
  const observer = new ResizeObserver(() => {
    if (container.clientHeight < height && cursor.holdsFocus()) requestAnimationFrame(showEditor)
    height = container.clientHeight
  })
  observer.observe(container)
  onCleanup(() => observer.disconnect())
})
</script>

<template>
  <div v-if="error" class="v-infinite-edit-notice v-infinite-failure" role="alert">{{ error.message }}</div>
  <RemovalNotice v-if="failure" :failure @retry="endFailure(failure.rows)" @dismiss="endFailure()" />
  <EditNotice v-if="notice" :notice :is-urgent="notice.isUrgent" @copy="emit('copy', $event)" @done="returnFocus" />
  <div v-if="needsStatusLine" class="v-infinite-table__status">
    <UnsavedCount :unsaved :undo />
  </div>
  <LiveRegion :text="announcement" />
</template>
