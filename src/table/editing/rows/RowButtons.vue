<!-- Over the rows: "Add row", and "Delete" for the selected ones. -->
<script setup lang="ts">
import { VBtn } from 'vuetify/components/VBtn'
import { useMessages } from '../../../host/useMessages.ts'
import { editingTexts } from '../../../locale/english/editingTexts.ts'
import { editingContext } from '../editors/editingContext.ts'
import type { Removing } from './useRemoving.ts'

const props = defineProps<{ removing: Removing }>()
defineEmits<{ add: [] }>()

const { core: { props: settings, markup: { look }, selection, cursor, window: { elements } }, cells } = editingContext.inject()
const translate = useMessages(editingTexts)
const hasSelection = selection.someSelected

/** The button is disabled once the rows are gone, and so cannot keep the focus. */
async function removeSelected ({ currentTarget: button }: Event): Promise<void> {
  await props.removing.removeSelected()
  const hasFocus = cursor.focused() === button || cursor.focused() === document.body
  if (hasFocus && !hasSelection.value) elements.value?.container.focus({ preventScroll: true })
}
</script>

<template>
  <div class="v-infinite-row-buttons">
    <VBtn
      v-if="settings.create"
      :color="look.color ?? 'primary'"
      :disabled="!cells.isOn()"
      prepend-icon="$plus"
      :text="translate('addRow')"
      variant="text"
      @click="$emit('add')"
    />
    <VBtn
      v-if="settings.remove && look.showSelect"
      :color="hasSelection ? 'error' : undefined"
      :disabled="!hasSelection"
      prepend-icon="$delete"
      :text="translate('deleteRows')"
      variant="text"
      @click="removeSelected"
    />
  </div>
</template>
