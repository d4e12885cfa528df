<!-- Vuetify's calendar for a day, `YYYY-MM-DD`, whichever date library the app has. -->
<script setup lang="ts">
import { useDate } from 'vuetify'
import { VDatePicker } from 'vuetify/components/VDatePicker'
import { localDay, startOfDay } from '../../source/typedValues.ts'

defineProps<{ day: string | undefined }>()
defineEmits<{ pick: [day: string] }>()

const dates = useDate()
</script>

<template>
  <VDatePicker
    :model-value="day && dates.date(startOfDay(day))"
    hide-header
    @update:model-value="$emit('pick', localDay(dates.toJsDate($event)))"
  />
</template>
