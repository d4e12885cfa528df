<!-- A day that is typed, or picked from a calendar that unfolds under the field. The model is the field's text. -->
<script setup lang="ts">
import { computed, ref, useTemplateRef } from 'vue'
import { useDate } from 'vuetify'
import { VBtn } from 'vuetify/components/VBtn'
import { VDatePicker } from 'vuetify/components/VDatePicker'
import { VTextField } from 'vuetify/components/VTextField'
import { useMessages } from '../../host/useMessages.ts'
import { filterTexts } from '../../locale/english/filterTexts.ts'
import { localDay, startOfDay } from '../../source/typedValues.ts'
import { formatDay } from '../columns/values/dayText.ts'
import { useValueLocales } from '../columns/values/useValueLocales.ts'
import { useValueText } from '../columns/values/useValueText.ts'

defineOptions({ inheritAttrs: false })
const text = defineModel<string>({ required: true })

const translate = useMessages(filterTexts)
const locales = useValueLocales()
const { read, write, exampleDay } = useValueText()
const dates = useDate()
const field = useTemplateRef<{ focus: () => void }>('field')
const showsCalendar = ref(false)

const day = computed(() => read('day', text.value).value?.toString())

function pick (date: unknown): void {
  text.value = write('day', localDay(dates.toJsDate(date)))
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
  <VDatePicker
    v-if="showsCalendar"
    class="v-infinite-calendar"
    :model-value="day && dates.date(startOfDay(day))"
    color="primary"
    hide-header
    @update:model-value="pick"
  />
</template>
