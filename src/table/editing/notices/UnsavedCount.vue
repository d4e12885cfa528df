<!-- Counts what is not saved. Each press leads to the next such cell. Without a keyboard, Undo is here too. -->
<script setup lang="ts">
import { computed } from 'vue'
import { VBtn } from 'vuetify/components/VBtn'
import { useMessages } from '../../../host/useMessages.ts'
import { editingTexts } from '../../../locale/english/editingTexts.ts'
import type { Notices } from './useUnsaved.ts'

const props = defineProps<{ notices: Notices, offersUndo: boolean }>()
defineEmits<{ undo: [] }>()
const { unsaved, isSaving, leadOn } = props.notices

const translate = useMessages(editingTexts)
const hasFailures = computed(() => unsaved.value.some(({ status }) => status !== 'draft'))
</script>

<template>
  <VBtn
    v-if="unsaved.length > 0"
    class="v-infinite-unsaved"
    :color="hasFailures ? 'error' : undefined"
    :prepend-icon="hasFailures ? '$error' : '$edit'"
    :text="translate('unsaved', unsaved.length)"
    size="small"
    variant="tonal"
    @click="leadOn"
  />
  <VBtn
    v-else-if="offersUndo"
    class="v-infinite-unsaved"
    :text="translate('undo')"
    size="small"
    variant="tonal"
    @click="$emit('undo')"
  />
  <span v-if="isSaving" class="v-infinite-saving text-medium-emphasis">{{ translate('saving') }}</span>
</template>
