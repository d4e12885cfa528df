<!-- What failed and why, with a Retry button. -->
<script setup lang="ts">
import TextButton from './TextButton.vue'
import { useMessages } from './useMessages.ts'

defineProps<{ error: Error, retry: () => unknown }>()

const translate = useMessages()
</script>

<template>
  <span class="v-infinite-failure">{{ translate('loadFailed') }}<small :title="error.message">{{ error.message }}</small></span>
  <TextButton :text="translate('retry')" @press="retry()" />
</template>
