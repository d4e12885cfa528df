<!-- The field for text, numbers and dates. A date can be picked from a calendar too. -->
<script setup lang="ts">
import { computed, shallowRef, useTemplateRef, watch } from 'vue'
import { VTextField } from 'vuetify/components/VTextField'
import type { ColumnType } from '../../../source/columnType.ts'
import CalendarButton from './CalendarButton.vue'
import { FIELD_LOOK } from './fieldLook.ts'

const props = defineProps<{ text: string, type: ColumnType, isOpen: boolean }>()
const emit = defineEmits<{ text: [text: string, isComposing: boolean] }>()

const field = useTemplateRef<HTMLInputElement>('field')
const hasCalendar = computed(() => props.isOpen && (props.type === 'date' || props.type === 'datetime'))
const showsCalendar = shallowRef(false)

function selectAtRest (): void {
  if (!props.isOpen) field.value?.setSelectionRange(0, props.text.length)
}
watch(() => [props.text, props.isOpen], selectAtRest, { flush: 'post' })

/** From the event and not the model, which stays silent when a letter replaces the same letter. */
function onInput (event: Event): void {
  emit('text', (event.target as HTMLInputElement).value, Boolean((event as InputEvent).isComposing))
}

/** The browser's own undo would bring back text of an earlier edit. */
function guardAtRest (event: InputEvent): void {
  if (!props.isOpen && event.inputType.startsWith('history')) event.preventDefault()
}

function openCalendar (event: KeyboardEvent): void {
  if (event.key !== 'ArrowDown' || !hasCalendar.value) return
  event.preventDefault()
  showsCalendar.value = true
}

const ignore = (): void => {}
</script>

<template>
  <VTextField
    ref="field"
    v-bind="FIELD_LOOK"
    :model-value="text"
    :tabindex="isOpen ? 0 : -1"
    enterkeyhint="enter"
    @update:model-value="ignore"
    @input="onInput"
    @compositionend="onInput"
    @beforeinput="guardAtRest"
    @focus="selectAtRest"
    @keydown="openCalendar"
  >
    <template v-if="hasCalendar" #append-inner>
      <CalendarButton
        v-model="showsCalendar"
        :text
        :has-time="type === 'datetime'"
        @pick="emit('text', $event, false)"
        @closed="field?.focus()"
      />
    </template>
  </VTextField>
</template>
