<!-- Rows that could not be deleted, and why. -->
<script setup lang="ts">
import { computed } from 'vue'
import TextButton from '../../../host/TextButton.vue'
import { useMessages } from '../../../host/useMessages.ts'
import { editingTexts } from '../../../locale/english/editingTexts.ts'
import { editingContext } from '../editors/editingContext.ts'
import type { RemovalFailure } from '../rows/useRemoving.ts'
import NoticeBar from './NoticeBar.vue'
import { nameOfRow } from './useEditNotice.ts'

const NAMED_ROWS = 3

const props = defineProps<{ failure: RemovalFailure }>()
defineEmits<{ retry: [], dismiss: [] }>()

const { core: { values } } = editingContext.inject()
const translate = useMessages(editingTexts)

const names = computed(() => {
  const { rows } = props.failure
  const named = rows.slice(0, NAMED_ROWS).map(row => nameOfRow(values, row)).join(', ')
  return rows.length > NAMED_ROWS ? translate('andMoreRows', named, rows.length - NAMED_ROWS) : named
})
</script>

<template>
  <NoticeBar kind="failed" :heading="translate('deleteFailed')" :message="failure.message" is-urgent>
    <div class="v-infinite-edit-notice__entry"><bdi>{{ names }}</bdi></div>
    <template #actions>
      <TextButton v-if="failure.canRetry" :text="translate('retry')" @press="$emit('retry')" />
      <TextButton :text="translate('closeNotice')" @press="$emit('dismiss')" />
    </template>
  </NoticeBar>
</template>
