<!-- The field for text, numbers and dates. -->
<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue'
import { VBtn } from 'vuetify/components/VBtn'
import { VTextField } from 'vuetify/components/VTextField'
import { useMessages } from '../../../host/useMessages.ts'
import { editingTexts } from '../../../locale/english/editingTexts.ts'
import type { ColumnType } from '../../../source/columnType.ts'
import DayField from '../../fields/DayField.vue'
import { editingContext } from './editingContext.ts'
import { FIELD_LOOK } from './fieldLook.ts'

defineOptions({ inheritAttrs: false })
const props = defineProps<{ text: string, type: ColumnType, isOpen: boolean }>()
const emit = defineEmits<{ text: [text: string, isComposing: boolean] }>()

const { core: { cursor } } = editingContext.inject()
const translate = useMessages(editingTexts)
const root = useTemplateRef<HTMLElement>('root')
const isDate = computed(() => props.type === 'date' || props.type === 'datetime')
/** An iPhone's keys for numbers have no minus. */
const hasSignButton = computed(() => props.type === 'number' && props.isOpen && cursor.isTouched.value)

function selectAtRest (): void {
  if (!props.isOpen) root.value?.querySelector('input')?.setSelectionRange(0, props.text.length)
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

const setText = (text: string): void => emit('text', text, false)
const changeSign = (): void => setText(/[-−]/.test(props.text) ? props.text.replace(/[-−]/, '') : `-${props.text}`)

const fieldProps = computed(() => ({
  ...FIELD_LOOK,
  modelValue: props.text,
  tabindex: props.isOpen ? 0 : -1,
  enterkeyhint: 'enter',
  inputmode: props.type === 'number' ? 'decimal' : undefined,
  'onUpdate:modelValue' () {},
  onInput,
  onCompositionend: onInput,
  onBeforeinput: guardAtRest,
  onFocus: selectAtRest,
}))
</script>

<template>
  <div ref="root" class="v-infinite-editor__typed" :class="`v-infinite-editor__typed--${type}`">
    <DayField
      v-if="isDate"
      v-bind="{ ...fieldProps, ...$attrs }"
      :has-time="type === 'datetime'"
      :hides-calendar="!isOpen"
      floats
      @pick="setText"
    />
    <VTextField v-else v-bind="{ ...fieldProps, ...$attrs }">
      <template v-if="hasSignButton" #append-inner>
        <VBtn
          icon
          text="±"
          variant="text"
          density="comfortable"
          size="small"
          tabindex="-1"
          :aria-label="translate('changeSign')"
          @mousedown.stop.prevent
          @click.stop="changeSign"
        />
      </template>
    </VTextField>
  </div>
</template>
