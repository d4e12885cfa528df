<!-- A cell that is not saved: where it is, its text, why it is held up, and what can be done. It needs no row on show. -->
<script setup lang="ts">
import { computed } from 'vue'
import TextButton from '../../../host/TextButton.vue'
import { useMessages } from '../../../host/useMessages.ts'
import { editingTexts } from '../../../locale/english/editingTexts.ts'
import { editingContext } from '../editors/editingContext.ts'
import type { UnsavedCell } from './useUnsaved.ts'

const props = defineProps<{ cell: UnsavedCell, failed: UnsavedCell[] }>()
const emit = defineEmits<{ copy: [text: string], done: [] }>()

const { edits } = editingContext.inject()
const translate = useMessages(editingTexts)

const place = computed(() => {
  const [row, { title }] = [props.cell.rowName(), edits.columnOf(props.cell.key)]
  return row ? translate('editedCell', row, title) : `${title}:`
})

const heading = computed(() => {
  if (props.cell.status === 'removed') return translate('rowRemoved')
  return translate(props.cell.status === 'failed' ? 'saveFailed' : 'notSaved')
})

function saveEach (list: UnsavedCell[]): void {
  if (list.map(cell => cell.save?.()).every(Boolean)) emit('done')
}

function discard (): void {
  props.cell.discard()
  emit('done')
}
</script>

<template>
  <div class="v-infinite-edit-notice" :class="`v-infinite-edit-notice--${cell.status}`">
    <div class="v-infinite-edit-notice__text" :role="cell.isInSight() ? undefined : 'alert'">
      <div><strong>{{ heading }}</strong> <bdi v-if="cell.message">{{ cell.message }}</bdi></div>
      <div class="v-infinite-edit-notice__entry">{{ place }} <bdi>{{ cell.text }}</bdi></div>
    </div>
    <div class="v-infinite-edit-notice__actions">
      <TextButton v-if="cell.save" :text="translate(cell.status === 'failed' ? 'retry' : 'saveEdit')" @press="saveEach([cell])" />
      <TextButton v-else :text="translate('copyEdit')" @press="emit('copy', cell.text)" />
      <TextButton v-if="cell.save && failed.length > 1" :text="translate('retryEdits')" @press="saveEach(failed)" />
      <TextButton :text="translate('discardEdit')" @press="discard" />
    </div>
  </div>
</template>
