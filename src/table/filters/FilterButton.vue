<!-- A header's button. All of them open one menu. -->
<script setup lang="ts">
import { computed } from 'vue'
import { VBtn } from 'vuetify/components/VBtn'
import { useMessages } from '../../host/useMessages.ts'
import { filterTexts } from '../../locale/english/filterTexts.ts'
import { isPrintable } from '../base/keys.ts'
import { markupContext } from '../base/useMarkup.ts'
import { FILTER_ICON } from './filterIcon.ts'
import { filtersContext } from './useFilters.ts'

const props = defineProps<{ columnKey: string, title: string }>()

const { look } = markupContext.inject()
const { of, opening } = filtersContext.inject()
const translate = useMessages(filterTexts)

const isActive = computed(() => of(props.columnKey).length > 0)
const isOpen = computed(() => opening.value?.key === props.columnKey)

function toggle (event: MouseEvent): void {
  const anchor = event.currentTarget as HTMLElement
  // Safari gives a clicked button no focus.
  anchor.focus()
  opening.value = isOpen.value ? undefined : { key: props.columnKey, anchor, earlyKeys: [] }
}

/** The button has the focus until the menu has rendered, and a scanner or a script types faster than that. */
function keepEarlyKey (event: KeyboardEvent): void {
  const { key } = event
  if (!isOpen.value) return
  if (key === 'Escape' || key === 'Tab') {
    opening.value = undefined
  } else if (isPrintable(event) || key === 'Backspace' || key === 'Enter') {
    opening.value?.earlyKeys.push(key)
    event.preventDefault()
  }
}
</script>

<template>
  <VBtn
    class="v-infinite-filter-button"
    :class="{ 'v-infinite-filter-button--active': isActive }"
    :data-filter-key="columnKey"
    :icon="FILTER_ICON"
    :color="isActive ? look.color ?? 'primary' : undefined"
    :variant="isActive ? 'tonal' : 'text'"
    density="comfortable"
    size="small"
    :aria-label="translate('filterColumn', title)"
    :aria-description="isActive ? translate('filterActive') : undefined"
    aria-haspopup="dialog"
    :aria-expanded="isOpen"
    @click="toggle"
    @keydown="keepEarlyKey"
  />
</template>
