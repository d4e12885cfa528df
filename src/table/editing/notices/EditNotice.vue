<!-- Cells that are not saved: where they are, their texts, why, and what can be done. It needs no row on show. -->
<script setup lang="ts">
import { computed } from 'vue'
import TextButton from '../../../host/TextButton.vue'
import { useMessages } from '../../../host/useMessages.ts'
import { editingTexts } from '../../../locale/english/editingTexts.ts'
import NoticeBar from './NoticeBar.vue'
import type { Notice } from './useEditNotice.ts'

const TEXTS = {
  draft: { heading: 'notSaved', save: 'saveEdit', discard: 'discardEdit' },
  failed: { heading: 'saveFailed', save: 'retry', discard: 'discardEdit' },
  conflict: { heading: 'conflict', save: 'keepMine', discard: 'takeTheirs' },
  removed: { heading: 'rowRemoved', save: 'saveEdit', discard: 'discardEdit' },
} as const

const props = defineProps<{ notice: Notice, isUrgent: boolean }>()
const emit = defineEmits<{ copy: [text: string], done: [] }>()

const translate = useMessages(editingTexts)
const texts = computed(() => TEXTS[props.notice.kind])

/** The row is named before its first cell. */
function placeOf (title: string, at: number): string {
  const { rowName } = props.notice
  return rowName && at === 0 ? translate('editedCell', rowName, title) : ` ${title}:`
}

function finish (action: () => unknown): void {
  if (action() !== false) emit('done')
}
</script>

<template>
  <NoticeBar :kind="notice.kind" :heading="translate(texts.heading)" :message="notice.message" :is-urgent>
    <div class="v-infinite-edit-notice__entry">
      <span v-if="notice.entries.length === 0">{{ notice.rowName }}</span>
      <span v-for="({ title, text, theirs }, at) in notice.entries" :key="at">
        {{ placeOf(title, at) }}
        <template v-if="theirs !== undefined">
          {{ translate('mine') }} <bdi>{{ text || translate('emptyValue') }}</bdi>
          · {{ translate('theirs') }} <bdi>{{ theirs || translate('emptyValue') }}</bdi>
        </template>
        <bdi v-else>{{ text }}</bdi>
      </span>
    </div>
    <template #actions>
      <TextButton v-if="notice.save" :text="translate(texts.save)" @press="finish(notice.save)" />
      <TextButton v-else-if="notice.edit" :text="translate('editAgain')" @press="notice.edit" />
      <TextButton v-else :text="translate('copyEdit')" @press="emit('copy', notice.entries.map(({ text }) => text).join('\t'))" />
      <TextButton v-if="notice.retryAll" :text="translate('retryEdits')" @press="finish(notice.retryAll)" />
      <TextButton :text="translate(texts.discard)" @press="finish(notice.discard)" />
    </template>
  </NoticeBar>
</template>
