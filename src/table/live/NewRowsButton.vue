<!-- Floats over the first rows in view, and leads to those that have come in above them. -->
<script setup lang="ts">
import { computed } from 'vue'
import { VBtn } from 'vuetify/components/VBtn'
import { useMessages } from '../../host/useMessages.ts'
import { liveTexts } from '../../locale/english/liveTexts.ts'
import { markupContext } from '../base/useMarkup.ts'
import { cursorContext } from '../cursor/useCursor.ts'
import { windowContext } from '../view/useTableWindow.ts'

const props = defineProps<{ count: number, line: number }>()

const { look } = markupContext.inject()
const { elements, scrollToIndex } = windowContext.inject()
const { moveTo } = cursorContext.inject()
const translate = useMessages(liveTexts)

const headerHeight = elements.value?.header?.offsetHeight ?? 0
const text = computed(() => props.count === 1 ? translate('newRow') : translate('newRows', props.count))

/** The button goes away, so the focus moves on to the first new row. */
function goThere (): void {
  scrollToIndex(props.line)
  moveTo(props.line)
}
</script>

<template>
  <div class="v-infinite-table__new-rows">
    <VBtn
      :color="look.color ?? 'primary'"
      prepend-icon="$sortAsc"
      rounded="pill"
      size="small"
      :style="{ top: `${headerHeight + 8}px` }"
      :text
      variant="elevated"
      @click="goThere"
    />
  </div>
</template>
