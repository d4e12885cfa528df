<!--
  Lies over the cursor's cell. Until it is opened it is an unseen field whose text is selected, so that typing, with an
  input method too, lands in a field from the first letter.
-->
<script setup lang="ts">
import { computed, type FunctionalComponent, onBeforeUnmount, shallowRef, useId, useTemplateRef, watch } from 'vue'
import { VCheckboxBtn } from 'vuetify/components/VCheckbox'
import { useMessages } from '../../../host/useMessages.ts'
import { editingTexts } from '../../../locale/english/editingTexts.ts'
import { toBoolean } from '../../../source/typedValues.ts'
import { focusAround } from '../../../window/elements.ts'
import { isComposing } from '../../base/keys.ts'
import { markupContext } from '../../base/useMarkup.ts'
import type { Column } from '../../columns/useColumns.ts'
import type { EditorSlot } from '../types.ts'
import ChoiceEditor from './ChoiceEditor.vue'
import { editingContext } from './editingContext.ts'
import EditorMessage from './EditorMessage.vue'
import TypedEditor from './TypedEditor.vue'
import { directionOf } from './typing.ts'

const props = defineProps<{ column: Column, item: unknown }>()

const { core: { cursor, values }, editor, cells, edits } = editingContext.inject()
const { look, slots } = markupContext.inject()
const translate = useMessages(editingTexts)
const root = useTemplateRef<HTMLElement>('root')
const messageId = useId()

const slot = computed(() => slots.value[`editor.${props.column.key}`])
const type = computed(() => values.of(props.column.key).type)
/** Other editors take over the text of the unseen field, once it is no longer being composed. */
const isTyped = computed(() => cells.isTyped(props.column.key))
const composed = shallowRef<string>()
const isShown = computed(() => editor.isOpen.value || composed.value !== undefined)

const message = computed(() => {
  const { value: edit } = editor.edit
  if (edit?.status === 'removed') return translate('rowRemoved')
  if (!edit || !edits.isOvertaken(edit)) return edit?.message || undefined
  const theirs = values.of(edit.key).write(edits.storedValue(edit)) || translate('emptyValue')
  return [edit.message, translate('changedTo', theirs)].filter(Boolean).join(' · ')
})

const fieldProps = computed(() => ({
  'aria-label': props.column.title,
  'aria-invalid': message.value !== undefined,
  'aria-describedby': message.value && editor.isOpen.value ? messageId : undefined,
  color: look.color ?? 'primary',
}))

const SlotEditor: FunctionalComponent = () => slot.value?.({
  item: props.item,
  value: editor.value.value,
  message: message.value,
  setValue: editor.setValue,
  save: () => void editor.save(),
  cancel: editor.cancel,
} satisfies EditorSlot<unknown>)

function onText (text: string, isStillComposing: boolean): void {
  composed.value = isStillComposing && !isTyped.value ? text : undefined
  if (isTyped.value) editor.setText(text)
  else if (!isStillComposing) editor.open({ typed: text })
}

function setChecked (value: unknown): void {
  editor.setValue(Boolean(value))
  editor.save()
}

function onKeydown (event: KeyboardEvent): void {
  if (!editor.isOpen.value || event.defaultPrevented || isComposing(event)) return
  const target = event.target as HTMLElement
  const direction = directionOf(event)
  const isForMenu = slot.value && event.key !== 'Tab' && target.closest('[aria-expanded=true]')
  const isForControl = event.key === 'Enter' && target.matches(event.shiftKey ? 'button, textarea' : 'button')
  if (isForMenu || isForControl || (!direction && event.key !== 'Escape')) return

  // Neither a form nor a dialog around the table is meant.
  event.preventDefault()
  event.stopPropagation()
  if (direction) editor.save(direction)
  else editor.cancel()
}

function keepFocus (): void {
  if (root.value?.contains(focusAround(root.value))) void cursor.focus()
}
watch([editor.isOpen, isTyped, type], keepFocus)
onBeforeUnmount(keepFocus)
</script>

<template>
  <div
    ref="root"
    class="v-infinite-editor"
    :class="{ 'v-infinite-editor--open': isShown, 'v-infinite-editor--refused': isShown && message }"
    :tabindex="isShown ? -1 : undefined"
    @keydown="onKeydown"
    @mousedown.self.prevent
    @click.stop
    @dblclick.stop
  >
    <TypedEditor
      v-if="isTyped || !editor.isOpen.value"
      v-bind="fieldProps"
      :text="composed ?? editor.text.value"
      :is-open="isShown"
      :type="isTyped ? type : 'text'"
      @text="onText"
    />
    <SlotEditor v-else-if="slot" />
    <ChoiceEditor v-else-if="type === 'select'" v-bind="fieldProps" :column :item />
    <VCheckboxBtn
      v-else
      v-bind="fieldProps"
      :model-value="toBoolean(editor.value.value) ?? false"
      density="compact"
      @update:model-value="setChecked"
    />
    <EditorMessage v-if="message && editor.isOpen.value" :id="messageId" :text="message" />
  </div>
</template>
