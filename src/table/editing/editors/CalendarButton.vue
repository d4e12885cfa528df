<!-- Opens a calendar for a field's text. Picking a day keeps the time. -->
<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue'
import { VMenu } from 'vuetify/components/VMenu'
import { useMessages } from '../../../host/useMessages.ts'
import { useValueLocales } from '../../../host/useValueLocales.ts'
import { filterTexts } from '../../../locale/english/filterTexts.ts'
import { formatDay, readDay } from '../../../values/dayText.ts'
import { takeTime } from '../../../values/timeText.ts'
import { toPlainTyping } from '../../../values/typedText.ts'
import { timeOf } from '../../../values/wallClock.ts'
import { useLeaf } from '../../base/useLeaf.ts'
import { markupContext } from '../../base/useMarkup.ts'
import { CALENDAR } from '../../fields/calendar.ts'
import CalendarToggle from '../../fields/CalendarToggle.vue'

const props = defineProps<{ text: string, hasTime: boolean }>()
const emit = defineEmits<{ pick: [text: string], closed: [] }>()
const isOpen = defineModel<boolean>({ required: true })

const { look } = markupContext.inject()
const translate = useMessages(filterTexts)
const locales = useValueLocales()
const DayPicker = useLeaf(CALENDAR, isOpen)
const sheet = useTemplateRef<HTMLElement>('sheet')

const typed = computed(() => takeTime(toPlainTyping(props.text), locales.value).value)
const typedDay = computed(() => typed.value && readDay(typed.value.rest, locales.value).value)

function pick (picked: string): void {
  const day = formatDay(picked, locales.value, 'digits')
  emit('pick', props.hasTime ? `${day} ${timeOf(typed.value?.time ?? 0)}` : day)
  isOpen.value = false
}

/** Vuetify 4 moves a focus of its own within a grid. In Vuetify 3 each day is a tab stop. */
function focusDay (): void {
  const grid = sheet.value?.querySelector<HTMLElement>('[role=grid][tabindex]')
  if (grid) return grid.focus({ preventScroll: true })
  const days = [...sheet.value?.querySelectorAll<HTMLElement>('.v-date-picker-month__day button') ?? []]
  const day = days.find(button => button.closest('.v-date-picker-month__day--selected')) ?? days[0]
  day?.focus({ preventScroll: true })
}

// A click elsewhere closes it too, and has taken the focus there.
watch(isOpen, now => {
  const hasFocus = document.activeElement === document.body || sheet.value?.matches(':focus-within')
  if (!now && hasFocus) emit('closed')
}, { flush: 'post' })
</script>

<template>
  <CalendarToggle v-model="isOpen" tabindex="-1" @mousedown.prevent />
  <VMenu
    :model-value="isOpen && DayPicker !== undefined"
    target="parent"
    location="bottom end"
    :close-on-content-click="false"
    @update:model-value="isOpen = $event"
    @after-enter="focusDay"
  >
    <!-- The menu would close on Enter before the day is pressed. -->
    <div ref="sheet" role="dialog" :aria-label="translate('calendar')" @keydown.enter.stop>
      <DayPicker v-if="DayPicker" :day="typedDay" :color="look.color ?? 'primary'" elevation="4" @pick="pick" />
    </div>
  </VMenu>
</template>
