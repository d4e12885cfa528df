<!-- The chips above the rows, and the one menu that every button opens. -->
<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue'
import type { TableProps } from '../base/props.ts'
import { markupContext } from '../base/useMarkup.ts'
import FilterBar from './bar/FilterBar.vue'
import FilterMenu from './menu/FilterMenu.vue'
import { filtersContext } from './useFilters.ts'

const props = defineProps<{ settings: TableProps }>()

const { slots, mobile } = markupContext.inject()
const { columns, opening } = filtersContext.inject()
const root = useTemplateRef<HTMLElement>('root')

const hasHeaderButtons = computed(() => !mobile.value && !props.settings.hideDefaultHeader && !slots.value.headers)
const openColumn = computed(() => opening.value && columns.value.get(opening.value.key))
// The menu of a column that has gone must not open again when the column returns.
watch(openColumn, column => {
  if (!column) opening.value = undefined
})

/** Where the focus goes when the control that had it is gone: to the column's button, or else to the first there is. */
function focusButton (key?: string): void {
  const buttons = [...root.value?.closest('.v-table')?.querySelectorAll<HTMLElement>('[data-filter-key]') ?? []]
  const button = buttons.find(({ dataset }) => dataset.filterKey === key) ?? buttons[0]
  button?.focus({ preventScroll: true })
}
</script>

<template>
  <div ref="root" class="v-infinite-filters">
    <FilterBar :lists-columns="!hasHeaderButtons" @focus-lost="focusButton" />
    <FilterMenu
      v-if="opening && openColumn"
      :key="opening.key"
      :column="openColumn"
      :opening
      :settings
      @focus-lost="focusButton"
    />
  </div>
</template>
