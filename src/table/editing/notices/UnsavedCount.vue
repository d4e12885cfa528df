<!-- Counts what is not saved. Each press leads to the next such cell. Without a keyboard, Undo is here too. -->
<script setup lang="ts">
import { computed } from 'vue'
import { VBtn } from 'vuetify/components/VBtn'
import { useMessages } from '../../../host/useMessages.ts'
import { editingTexts } from '../../../locale/english/editingTexts.ts'
import { editingContext } from '../editors/editingContext.ts'
import type { Unsaved } from './useUnsaved.ts'

const props = defineProps<{ unsaved: Unsaved }>()
defineEmits<{ undo: [] }>()

const { core: { cursor }, edits, cells } = editingContext.inject()
const { all, isSaving, leadOn } = props.unsaved
const translate = useMessages(editingTexts)
const hasFailures = computed(() => all.value.some(({ status }) => status !== 'draft'))
const offersUndo = computed(() => cells.isOn() && cursor.isTouched.value && edits.canUndo.value)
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
    v-else-if="offersUndo"
    class="v-infinite-unsaved"
    :text="translate('undo')"
    size="small"
    variant="tonal"
    @click="$emit('undo')"
  />
  <span v-if="isSaving" class="v-infinite-saving text-medium-emphasis">{{ translate('saving') }}</span>
</template>
