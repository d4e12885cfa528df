<!-- What can be done with one column. -->
<script setup lang="ts">
import { onMounted, useTemplateRef } from 'vue'
import { VDivider } from 'vuetify/components/VDivider'
import { VList, VListItem } from 'vuetify/components/VList'
import type { ColumnAction } from './useColumnActions.ts'

defineProps<{ label: string, sections: ColumnAction[][] }>()
defineEmits<{ act: [action: ColumnAction], leave: [] }>()

const list = useTemplateRef<{ $el: HTMLElement }>('list')
onMounted(() => list.value?.$el.querySelector<HTMLElement>('[role=menuitem]:not([aria-disabled=true])')?.focus({ preventScroll: true }))
</script>

<template>
  <VList ref="list" role="menu" density="compact" slim :aria-label="label" @keydown.tab.prevent.stop="$emit('leave')">
    <template v-for="(actions, at) in sections" :key="at">
      <VDivider v-if="at > 0" class="my-1" />
      <VListItem
        v-for="action in actions"
        :key="action.title"
        role="menuitem"
        :title="action.title"
        :prepend-icon="action.icon"
        :disabled="action.isDisabled"
        :aria-disabled="action.isDisabled"
        @click.stop="$emit('act', action)"
      />
    </template>
  </VList>
</template>
