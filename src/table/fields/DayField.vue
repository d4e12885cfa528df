<!-- A day that is typed, or picked from a calendar that unfolds under the field. The model is the field's text. -->
<script setup lang="ts">
import { computed, ref, useTemplateRef } from 'vue'
import { VTextField } from 'vuetify/components/VTextField'
import { useValueLocales } from '../../host/useValueLocales.ts'
import { formatDay } from '../../values/dayText.ts'
import { dayType } from '../../values/dayType.ts'
import { useLeaf } from '../base/useLeaf.ts'
import { CALENDAR } from './calendar.ts'
import CalendarToggle from './CalendarToggle.vue'

defineOptions({ inheritAttrs: false })
const text = defineModel<string>({ required: true })

const locales = useValueLocales()
const days = computed(() => dayType(locales.value))
const field = useTemplateRef<{ focus: () => void }>('field')
const showsCalendar = ref(false)
const DayPicker = useLeaf(CALENDAR, showsCalendar)

const day = computed(() => days.value.parse(text.value).value?.toString())

function pick (picked: string): void {
  text.value = formatDay(picked, locales.value, 'digits')
  showsCalendar.value = false
  field.value?.focus()
}
</script>

<template>
  <VTextField
    ref="field"
    v-model="text"
    v-bind="$attrs"
    :placeholder="days.example()"
    :hint="day && formatDay(day, locales, 'long')"
    :hide-details="false"
    persistent-hint
  >
    <template #append-inner>
      <CalendarToggle v-model="showsCalendar" />
    </template>
  </VTextField>
  <DayPicker v-if="showsCalendar && DayPicker" class="v-infinite-calendar" :day color="primary" @pick="pick" />
</template>
