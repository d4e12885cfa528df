<!-- In the status line: how many cells the range has, and what their numbers come to. -->
<script setup lang="ts">
import { computed } from 'vue'
import { useMessages } from '../../host/useMessages.ts'
import { rangeTexts } from '../../locale/english/rangeTexts.ts'
import type { Figures } from './figures.ts'

const props = defineProps<{ figures: Figures }>()
const translate = useMessages(rangeTexts)

const texts = computed(() => {
  const { cells, sum, average, isPartial, mayBeMore } = props.figures
  return [
    cells !== undefined && translate(mayBeMore ? 'cellsSoFar' : 'cells', cells),
    sum !== undefined && translate('sum', sum),
    average !== undefined && translate('average', average),
    isPartial && translate('rangeNotLoaded'),
  ].filter(text => text !== false)
})
</script>

<template>
  <span class="v-infinite-range-figures" role="status">
    <span v-for="(text, at) in texts" :key="at">{{ `${text} ` }}</span>
  </span>
</template>
