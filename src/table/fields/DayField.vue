<!-- A day that is typed, or picked from a calendar that unfolds under the field. The model is the field's text. -->
<script setup lang="ts">
import { computed, ref, useTemplateRef } from 'vue'
import { VBtn } from 'vuetify/components/VBtn'
import { VTextField } from 'vuetify/components/VTextField'
import { useMessages } from '../../host/useMessages.ts'
import { filterTexts } from '../../locale/english/filterTexts.ts'
import { useLeaf } from '../base/useLeaf.ts'
import { formatDay } from '../columns/values/dayText.ts'
import { useValueLocales } from '../columns/values/useValueLocales.ts'
import { useValueText } from '../columns/values/useValueText.ts'
import { CALENDAR } from './calendar.ts'

defineOptions({ inheritAttrs: false })
const text = defineModel<string>({ required: true })

const translate = useMessages(filterTexts)
const locales = useValueLocales()
const { read, write, exampleDay } = useValueText()
const field = useTemplateRef<{ focus: () => void }>('field')
const showsCalendar = ref(false)
const DayPicker = useLeaf(CALENDAR, showsCalendar)

const day = computed(() => read('day', text.value).value?.toString())

function pick (picked: string): void {
  text.value = write('day', picked)
  showsCalendar.value = false
  field.value?.focus()
}
</script>

<template>
  <VTextField
    ref="field"
    v-model="text"
    v-bind="$attrs"
    :placeholder="exampleDay()"
    :hint="day && formatDay(day, locales, 'long')"
    :hide-details="false"
    persistent-hint
  >
    <template #append-inner>
      <VBtn
        icon="$calendar"
        variant="text"
        density="comfortable"
        size="small"
        :aria-label="translate('calendar')"
        :aria-expanded="showsCalendar"
        @mousedown.stop
        @click.stop="showsCalendar = !showsCalendar"
      />
    </template>
  </VTextField>
  <DayPicker v-if="showsCalendar && DayPicker" class="v-infinite-calendar" :day color="primary" @pick="pick" />
</template>
