<!-- Counts what is not saved. Each press leads to the next such cell. Without a keyboard, Undo and Redo are here too. -->
<script setup lang="ts">
import { computed } from 'vue'
import { VBtn } from 'vuetify/components/VBtn'
import { useMessages } from '../../../host/useMessages.ts'
import { editingTexts } from '../../../locale/english/editingTexts.ts'
import { editingContext } from '../editors/editingContext.ts'
import type { Undo } from '../useUndo.ts'
import type { Unsaved } from './useUnsaved.ts'

const props = defineProps<{ unsaved: Unsaved, undo: Undo }>()

const { core: { cursor }, edits, cells } = editingContext.inject()
const { all, isSaving, leadOn } = props.unsaved
const translate = useMessages(editingTexts)
const hasFailures = computed(() => all.value.some(({ status }) => status !== 'draft'))
const steps = computed(() => {
  const { canUndo, canRedo } = props.undo
  const isOffered = cells.isOn() && cursor.isTouched.value && all.value.length === 0
  return (['undo', 'redo'] as const).filter(step => isOffered && (step === 'undo' ? canUndo : canRedo).value)
})
</script>

<template>
  <VBtn
    v-if="all.length > 0"
    class="v-infinite-unsaved"
    :color="hasFailures ? 'error' : undefined"
    :prepend-icon="hasFailures ? '$error' : '$edit'"
    :text="translate('unsaved', all.length)"
    size="small"
    variant="tonal"
    @click="leadOn"
  />
  <VBtn
    v-for="step in steps"
    :key="step"
    class="v-infinite-unsaved"
    :text="translate(step)"
    size="small"
    variant="tonal"
    @click="undo[step]()"
  />
  <span v-if="isSaving" class="v-infinite-saving text-medium-emphasis">{{ translate('saving') }}</span>
  <span v-if="edits.goingCount() > 0" class="v-infinite-saving text-medium-emphasis" role="status">
    {{ translate('deleting') }}
  </span>
</template>
