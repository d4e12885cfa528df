<!--
  A day that is typed, or picked from a calendar, which the down arrow opens too. The model is the field's text, and
  picking a day keeps a time in it. The calendar unfolds under the field, or with `floats` lies over the page beside it.
-->
<script setup lang="ts">
import { computed, nextTick, shallowRef, useTemplateRef, watch } from 'vue'
import { VBtn } from 'vuetify/components/VBtn'
import { VMenu } from 'vuetify/components/VMenu'
import { VTextField } from 'vuetify/components/VTextField'
import { useMessages } from '../../host/useMessages.ts'
import { useValueLocales } from '../../host/useValueLocales.ts'
import { filterTexts } from '../../locale/english/filterTexts.ts'
import { formatDay, readDay } from '../../values/dayText.ts'
import { dayType } from '../../values/dayType.ts'
import { takeTime } from '../../values/timeText.ts'
import { toPlainTyping } from '../../values/typedText.ts'
import { timeOf } from '../../values/wallClock.ts'
import { useLeaf } from '../base/useLeaf.ts'
import { markupContext } from '../base/useMarkup.ts'
import { CALENDAR } from './calendar.ts'
import { placeMenu } from './placeMenu.ts'

/** The calendar's height in pixels. */
const HEIGHT = 380

defineOptions({ inheritAttrs: false })
const props = defineProps<{ hasTime?: boolean, floats?: boolean, hidesCalendar?: boolean }>()
const emit = defineEmits<{ pick: [text: string] }>()
const text = defineModel<string>({ required: true })

const { look } = markupContext.inject()
const translate = useMessages(filterTexts)
const locales = useValueLocales()
const field = useTemplateRef<HTMLInputElement & { $el: HTMLElement }>('field')
const picker = useTemplateRef<{ focus: () => void, $el: HTMLElement }>('picker')
const isOpen = shallowRef(false)
const DayPicker = useLeaf(CALENDAR, isOpen)

const typed = computed(() => takeTime(toPlainTyping(text.value), locales.value).value)
const day = computed(() => typed.value && readDay(typed.value.rest, locales.value).value)

/** In a form there is room to say how the text is read. */
const hints = computed(() => !props.floats && {
  placeholder: dayType(locales.value).example(),
  hint: day.value && formatDay(day.value, locales.value, 'long'),
  hideDetails: false,
  persistentHint: true,
})

const place = computed<object | undefined>(previous => {
  if (!isOpen.value || !field.value) return previous
  const { side, maxHeight } = placeMenu(field.value.$el, { least: HEIGHT, most: HEIGHT })
  return { location: `${side} end`, maxHeight, offset: 8 }
})

function pick (picked: string): void {
  const digits = formatDay(picked, locales.value, 'digits')
  const next = props.hasTime ? `${digits} ${timeOf(typed.value?.time ?? 0)}` : digits
  text.value = next
  emit('pick', next)
  isOpen.value = false
  field.value?.focus()
}

async function openByKey (event: KeyboardEvent): Promise<void> {
  if (event.key !== 'ArrowDown' || props.hidesCalendar) return
  event.preventDefault()
  event.stopPropagation()
  isOpen.value = true
  await nextTick()
  picker.value?.focus()
}

// A click elsewhere closes it too, and has taken the focus there.
watch(isOpen, now => {
  const hasFocus = document.activeElement === document.body || picker.value?.$el.matches(':focus-within')
  if (!now && hasFocus) field.value?.focus()
}, { flush: 'post' })

watch(() => props.hidesCalendar, () => {
  isOpen.value = false
})
</script>

<template>
  <VTextField ref="field" v-model="text" v-bind="{ ...$attrs, ...hints }" @keydown="openByKey">
    <template v-if="!hidesCalendar" #append-inner>
      <VBtn
        icon="$calendar"
        variant="text"
        density="comfortable"
        size="small"
        :tabindex="floats ? -1 : undefined"
        :aria-label="translate('calendar')"
        :aria-expanded="isOpen"
        @mousedown.stop.prevent
        @click.stop="isOpen = !isOpen"
      />
      <VMenu
        v-if="floats"
        v-bind="place"
        :model-value="isOpen && DayPicker !== undefined"
        :target="field?.$el"
        :close-on-content-click="false"
        @update:model-value="isOpen = $event"
        @after-enter="picker?.focus()"
      >
        <!-- The menu would close on Enter before the day is pressed. -->
        <div class="v-infinite-calendar-sheet" role="dialog" :aria-label="translate('calendar')" @keydown.enter.stop>
          <DayPicker v-if="DayPicker" ref="picker" :day :color="look.color ?? 'primary'" @pick="pick" />
        </div>
      </VMenu>
    </template>
  </VTextField>
  <DayPicker v-if="!floats && isOpen && DayPicker" ref="picker" :day :color="look.color ?? 'primary'" @pick="pick" />
</template>
