<!-- The count of the values past `max-chips`, and their inputs for a native form. -->
<script setup lang="ts">
import { computed } from 'vue'
import { VChip } from 'vuetify/components/VChip'
import { submitsValues } from '../../host/versions.ts'
import type { Picker } from '../usePicker.ts'

const props = defineProps<{ picker: Picker<unknown>, name?: string, form?: string }>()
const { kind, t, entries, labels, many } = props.picker

const text = computed(() => t('moreValues', entries.all.length - entries.shown.length))

const submitted = computed(() => {
  if (!props.name || !submitsValues(kind === 'select')) return []
  return entries.all.slice(entries.shown.length).map(entry => entries.isRow(entry) ? labels.optionOf(entry).value : entry)
})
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
    :aria-label="`${text}, ${t('showSelected', entries.all.length)}`"
    @mousedown.stop.prevent
    @click.stop="many.review()"
  />
  <input v-for="(value, at) in submitted" :key="at" type="hidden" :name :form :value>
</template>
