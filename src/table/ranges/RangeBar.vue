<!-- Under the rows: a read that can be called off, what an action has come to, and for a finger the actions themselves. -->
<script setup lang="ts">
import { computed, watch } from 'vue'
import { VBtn } from 'vuetify/components/VBtn'
import LiveRegion from '../../host/LiveRegion.vue'
import { useMessages } from '../../host/useMessages.ts'
import { rangeTexts } from '../../locale/english/rangeTexts.ts'
import { toError } from '../../source/errors.ts'
import { fromClipboard, MAX_WRITTEN } from '../../values/clipboard.ts'
import { readClipboard } from '../clipboard/systemClipboard.ts'
import type { RangesCore } from './types.ts'
import type { CellSelection } from './useRange.ts'
import type { RangeActions } from './useRangeActions.ts'

type Button = [text: keyof typeof rangeTexts, act: () => unknown]

const props = defineProps<{ core: RangesCore, range: CellSelection, actions: RangeActions, announcement: string }>()

const { cursor, feedback, cellWriter, window: { elements, scrollToIndex } } = props.core
const { summary, finishCopy, isReading } = props.actions
const translate = useMessages(rangeTexts)

async function paste (): Promise<void> {
  const meant = props.range.area.value
  try {
    // The browser may ask the user first.
    const block = fromClipboard(await readClipboard(), MAX_WRITTEN)
    if (meant === props.range.area.value) props.actions.paste(block)
    else props.actions.refuseMoved()
  } catch (thrown) {
    feedback.refuse(translate('pasteFailed'), toError(thrown))
  }
}

function finish (): void {
  void finishCopy.value?.()
  finishCopy.value = undefined
}

const text = computed(() => {
  if (isReading.value) return translate('readingRows')
  if (finishCopy.value) return translate('readyToCopy')
  const { saved, refused, locked, outside, typedIn } = summary.value ?? {}
  const counts = { cellsSaved: saved, cellsRefused: refused, cellsLocked: locked, cellsOutside: outside, cellsTypedIn: typedIn }
  return Object.entries(counts).flatMap(([key, count]) => count ? translate(key as keyof typeof counts, count) : []).join(' · ')
})

const buttons = computed((): Button[] => {
  const { copy, cut, clear, fillDown, cancel } = props.actions
  if (isReading.value) return [['cancelReading', cancel]]
  if (finishCopy.value) return [['copyEdit', finish]]
  if (!cursor.isTouched.value || !props.range.area.value || cellWriter()?.isTyping()) return []
  const writing: Button[] = [['cutCells', cut], ['pasteCells', paste], ['fillDown', fillDown], ['clearCells', clear]]
  return [['copyEdit', copy], ...cellWriter()?.isOn() ? writing : []]
})

// The bar may take its room from the row that was tapped.
watch(() => cursor.isTouched.value && buttons.value.length > 0, isShown => {
  if (isShown && !props.range.isStretched.value) requestAnimationFrame(() => scrollToIndex(cursor.line.value ?? 0, { align: 'nearest' }))
}, { flush: 'post' })

/** The button may be about to go. */
function press (act: Button[1]): void {
  act()
  if (!cursor.holdsFocus()) elements.value?.container.focus({ preventScroll: true })
  void cursor.focus()
}
</script>

<template>
  <div v-if="text || buttons.length > 0" class="v-infinite-range-bar">
    <span v-if="text">{{ text }}</span>
    <div v-if="buttons.length > 0" class="v-infinite-range-bar__buttons" @mousedown.prevent>
      <VBtn
        v-for="[name, act] in buttons"
        :key="name"
        :text="translate(name)"
        color="primary"
        size="small"
        variant="text"
        @click="press(act)"
      />
    </div>
  </div>
  <LiveRegion :text="text || announcement" />
</template>
