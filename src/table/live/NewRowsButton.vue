<!-- Floats over the first rows in view, and leads to those that have come in above them. -->
<script setup lang="ts">
import { computed, nextTick } from 'vue'
import { VBtn } from 'vuetify/components/VBtn'
import { useMessages } from '../../host/useMessages.ts'
import { liveTexts } from '../../locale/english/liveTexts.ts'
import { rowElements } from '../../window/elements.ts'
import { markupContext } from '../base/useMarkup.ts'
import { windowContext } from '../view/useTableWindow.ts'
import { liveContext } from './liveFeature.ts'

const { look } = markupContext.inject()
const { elements, scrollToIndex } = windowContext.inject()
const { unseen } = liveContext.inject()
const translate = useMessages(liveTexts)

const isShown = computed(() => unseen.value !== undefined)
const headerHeight = computed(() => isShown.value ? elements.value?.header?.offsetHeight ?? 0 : 0)
const text = computed(() => unseen.value?.count === 1 ? translate('newRow') : translate('newRows', unseen.value?.count ?? 0))

/** The button goes away, so the focus moves on to the first new row, or to the scroller while that loads. */
async function goThere (): Promise<void> {
  const line = unseen.value?.line ?? 0
  scrollToIndex(line)
  await nextTick()
  const parts = elements.value
  if (parts) (rowElements(parts).get(line) ?? parts.container).focus({ preventScroll: true })
}
</script>

<template>
  <div class="v-infinite-table__new-rows">
    <VBtn
      v-if="isShown"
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
