<!-- The sheet that a column's actions and the list of columns are shown on. -->
<script setup lang="ts">
import { useTemplateRef } from 'vue'
import { VCard } from 'vuetify/components/VCard'
import { VMenu } from 'vuetify/components/VMenu'

defineProps<{ point: [x: number, y: number] }>()
const emit = defineEmits<{ close: [hadFocus: boolean] }>()

const card = useTemplateRef<{ $el: HTMLElement }>('card')

function close (): void {
  // After a click elsewhere, the focus stays where the user has put it.
  const focused = document.activeElement
  emit('close', focused === document.body || Boolean(card.value?.$el.contains(focused)))
}
</script>

<template>
  <!-- Vuetify's own transition hides the content for its first frames, in which it could take no keys. -->
  <VMenu
    :model-value="true"
    :target="point"
    :close-on-content-click="false"
    :offset="4"
    location="bottom center"
    transition="fade-transition"
    @update:model-value="close"
  >
    <!-- VMenu would cancel Enter on a button, and hears Escape only once a timer has run. -->
    <VCard ref="card" class="v-infinite-column-menu" @keydown.enter.stop @keydown.esc.stop="close">
      <slot />
    </VCard>
  </VMenu>
</template>
