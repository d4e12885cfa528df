<!-- A header's button. All of them open one menu, which outlives the header that it moves or hides. -->
<script setup lang="ts">
import { computed } from 'vue'
import { VBtn } from 'vuetify/components/VBtn'
import { useMessages } from '../../../host/useMessages.ts'
import { layoutTexts } from '../../../locale/english/layoutTexts.ts'
import type { Column } from '../../columns/useColumns.ts'
import { layoutContext } from '../useLayout.ts'
import { MENU_ICONS } from './menuIcons.ts'

const props = defineProps<{ column: Column }>()

const { openKey } = layoutContext.inject()
const translate = useMessages(layoutTexts)
const isOpen = computed(() => openKey.value === props.column.key)

function toggle (event: Event): void {
  // Safari gives a clicked button no focus.
  (event.currentTarget as HTMLElement).focus()
  openKey.value = isOpen.value ? undefined : props.column.key
}
</script>

<template>
  <VBtn
    :icon="MENU_ICONS.menu"
    variant="text"
    density="comfortable"
    size="small"
    :aria-label="translate('columnMenu', column.title || column.key)"
    aria-haspopup="menu"
    :aria-expanded="isOpen"
    @click="toggle"
    @keydown.down.prevent.stop="toggle"
  />
</template>
