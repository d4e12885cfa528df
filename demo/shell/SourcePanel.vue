<script setup lang="ts">
import { computed, ref } from 'vue'
import { highlight } from './highlight.ts'
import PanelBar from './PanelBar.vue'

const { file } = defineProps<{ file: string }>()

const sources = import.meta.glob<string>('../stories/*.vue', { query: '?raw', import: 'default', eager: true })
const source = computed(() => sources[`../stories/${file}`])
const outcome = ref<{ file: string, text: string }>()

async function copy (): Promise<void> {
  try {
    await navigator.clipboard.writeText(source.value)
    outcome.value = { file, text: 'Copied' }
  } catch {
    outcome.value = { file, text: 'The browser refused to copy' }
  }
}
</script>

<template>
  <PanelBar>
    <span class="mono me-auto text-medium-emphasis">{{ file }}</span>
    <span class="text-caption" role="status">{{ outcome?.file === file ? outcome.text : '' }}</span>
    <v-btn prepend-icon="mdi-content-copy" size="small" text="Copy" variant="tonal" @click="copy" />
  </PanelBar>
  <slot />
  <pre class="source mono px-4 pb-4" v-html="highlight(source)" />
</template>

<style lang="sass">
.source
  .hljs-keyword, .hljs-name, .hljs-built_in
    color: rgb(var(--v-theme-primary))

  .hljs-string
    color: rgb(var(--v-theme-success))

  .hljs-attr, .hljs-attribute, .hljs-number, .hljs-literal
    color: rgb(var(--v-theme-warning))

  .hljs-comment
    color: rgba(var(--v-theme-on-surface), var(--v-medium-emphasis-opacity))
</style>
