<!--
  An unseen field for a cell that has no editor yet, or none any more. Input methods and accent keys send no key that could
  be kept, and work only in a field. Its text is handed on, and shows elsewhere.
-->
<script setup lang="ts">
defineProps<{ label: string }>()
const emit = defineEmits<{ compose: [text: string], type: [text: string] }>()

function onInput (event: Event): void {
  const field = event.target as HTMLInputElement
  const { value } = field
  if ((event as InputEvent).isComposing) return emit('compose', value)
  field.value = ''
  emit('compose', '')
  if (value) emit('type', value)
}
</script>

<template>
  <div class="v-infinite-editor">
    <input type="text" tabindex="-1" autocomplete="off" :aria-label="label" @input="onInput" @compositionend="onInput">
  </div>
</template>
