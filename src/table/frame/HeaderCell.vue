<!-- What Vuetify draws in a header cell, or the app's slot in its place, with the controls of our features beside it. -->
<script setup lang="ts">
import { computed } from 'vue'
import { VIcon } from 'vuetify/components/VIcon'
import type { HeaderScope } from './useHeaderContent.ts'

const props = defineProps<{ scope: HeaderScope, canSort: boolean, multiSort: boolean, color?: string }>()

/** From 1, or 0 if the column is not sorted. */
const sortRank = computed(() => props.scope.sortBy.findIndex(({ key }) => key === props.scope.column.key) + 1)

const badgeColor = computed(() => {
  if (!props.color) return {}
  const isCssColor = /^#|\(/.test(props.color)
  return isCssColor ? { style: { backgroundColor: props.color } } : { class: `bg-${props.color}` }
})
</script>

<template>
  <div class="v-infinite-header">
    <div v-if="$slots.default" class="v-infinite-header__slot">
      <slot />
    </div>
    <div v-else class="v-data-table-header__content">
      <span>{{ scope.column.title }}</span>
      <VIcon
        v-if="canSort && scope.column.sortable"
        class="v-data-table-header__sort-icon"
        :icon="scope.getSortIcon(scope.column)"
      />
      <div v-if="multiSort && sortRank > 0" class="v-data-table-header__sort-badge" v-bind="badgeColor">{{ sortRank }}</div>
    </div>
    <!-- The cell sorts on a click and on Enter. -->
    <div v-if="$slots.controls" class="v-infinite-header__controls" @click.stop @keydown.enter.stop>
      <slot name="controls" />
    </div>
  </div>
</template>
