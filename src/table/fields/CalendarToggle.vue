<!-- The button in a date's field that opens and closes its calendar. -->
<script setup lang="ts">
import { VBtn } from 'vuetify/components/VBtn'
import { useMessages } from '../../host/useMessages.ts'
import { filterTexts } from '../../locale/english/filterTexts.ts'

const isOpen = defineModel<boolean>({ required: true })
const translate = useMessages(filterTexts)
</script>

<template>
  <VBtn
    icon="$calendar"
    variant="text"
    density="comfortable"
    size="small"
    :aria-label="translate('calendar')"
    :aria-expanded="isOpen"
    @mousedown.stop
    @click.stop="isOpen = !isOpen"
  />
</template>
