<!-- The count of the values past `max-chips`, and their inputs for a native form. -->
<script setup lang="ts">
import { computed } from 'vue'
import { VChip } from 'vuetify/components/VChip'
import { submitsValues } from '../../host/versions.ts'
import type { PickerWith } from '../usePicker.ts'

const props = defineProps<{ picker: PickerWith<unknown, 'selected' | 'labels' | 'openReview'>, name?: string, form?: string }>()
const { kind, t, selected, labels, host, openReview } = props.picker

const text = computed(() => t('moreValues', selected.all.length - selected.shown.length))

const submitted = computed(() => {
  if (!props.name || !submitsValues(kind === 'select')) return []
  return selected.all.slice(selected.shown.length).map(item => selected.isRow(item) ? labels.optionOf(item).value : item)
})

function showSelected (): void {
  host.value?.focus()
  openReview()
}
</script>

<template>
  <!--
    The field must not get the mouse, or it would toggle its menu. Tab goes on to the next field, as a scanner expects:
    the keyboard's way to the list is the menu's first option.
  -->
  <VChip
    class="v-infinite-picker-more"
    size="small"
    role="button"
    tabindex="-1"
    :text
    :aria-label="`${text}, ${t('showSelected', selected.all.length)}`"
    @mousedown.stop.prevent
    @click.stop="showSelected"
  />
  <input v-for="(value, at) in submitted" :key="at" type="hidden" :name :form :value>
</template>
