<!-- Counts what is not saved. Each press leads to the next such cell. -->
<script setup lang="ts">
import { computed } from 'vue'
import { VBtn } from 'vuetify/components/VBtn'
import { useMessages } from '../../../host/useMessages.ts'
import { editingTexts } from '../../../locale/english/editingTexts.ts'
import type { Notices } from './useNotices.ts'

const props = defineProps<{ notices: Notices }>()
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
  <span v-if="isSaving" class="v-infinite-saving text-medium-emphasis">{{ translate('saving') }}</span>
</template>
