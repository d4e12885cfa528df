<!-- An edit that is not saved: its cell, its text, why it is held up, and what can be done. It needs no row on show. -->
<script setup lang="ts">
import { computed } from 'vue'
import TextButton from '../../../host/TextButton.vue'
import { useMessages } from '../../../host/useMessages.ts'
import { editingTexts } from '../../../locale/english/editingTexts.ts'
import { isEmpty } from '../../../source/typedValues.ts'
import { columnsContext } from '../../columns/useColumns.ts'
import type { Submit } from '../store/useSubmit.ts'
import { isObject } from '../values/cellField.ts'
import type { Edit, Edits } from '../store/useEdits.ts'
import { editingContext } from '../editingFeature.ts'

const props = defineProps<{
  edit: Edit
  isBeingTyped: boolean
  edits: Edits
  submit: Submit
  canEdit: (item: unknown, key: string) => boolean
}>()
const emit = defineEmits<{ copy: [text: string], done: [] }>()

const { settings } = editingContext.inject()
const columns = columnsContext.inject()
const translate = useMessages(editingTexts)

const failed = computed(() => props.edits.all.value.filter(({ status }) => status === 'failed'))
const canSave = computed(() => {
  const { status, item, key } = props.edit
  return status === 'draft' ? props.canEdit(item, key) : status === 'failed' && Boolean(settings.save)
})

/** A row goes by its first cell. */
const place = computed(() => {
  const { item, key } = props.edit
  const name = columns.all.value.map(column => column.read(item)).find(value => !isEmpty(value) && !isObject(value))
  return translate('editedCell', String(name ?? ''), props.edits.columnOf(key).title)
})

const heading = computed(() => {
  if (props.edit.status === 'removed') return translate('rowRemoved')
  return translate(props.edit.status === 'failed' ? 'saveFailed' : 'notSaved')
})

function saveEach (list: Edit[]): void {
  if (list.map(props.submit).every(Boolean)) emit('done')
}

function discard (): void {
  props.edits.store.discard(props.edit)
  emit('done')
}
</script>

<template>
  <div class="v-infinite-edit-notice" :class="`v-infinite-edit-notice--${edit.status}`">
    <div class="v-infinite-edit-notice__text" :role="isBeingTyped ? undefined : 'alert'">
      <div><strong>{{ heading }}</strong> <bdi v-if="edit.message">{{ edit.message }}</bdi></div>
      <div class="v-infinite-edit-notice__entry">{{ place }} <bdi>{{ edit.text }}</bdi></div>
    </div>
    <div class="v-infinite-edit-notice__actions">
      <TextButton v-if="canSave" :text="translate(edit.status === 'failed' ? 'retry' : 'saveEdit')" @press="saveEach([edit])" />
      <TextButton v-else :text="translate('copyEdit')" @press="emit('copy', edit.text)" />
      <TextButton v-if="canSave && failed.length > 1" :text="translate('retryEdits')" @press="saveEach(failed)" />
      <TextButton :text="translate('discardEdit')" @press="discard" />
    </div>
  </div>
</template>
