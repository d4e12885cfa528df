<!-- Moves headers by pointer and by Shift with an arrow key, and shows where a dragged one would land. -->
<script setup lang="ts">
import { computed, onMounted, useTemplateRef, watch } from 'vue'
import { useRtl } from 'vuetify'
import LiveRegion from '../../../host/LiveRegion.vue'
import { windowContext } from '../../view/useTableWindow.ts'
import { controlsContext } from '../layoutFeature.ts'
import { useHeaderDrag } from './useHeaderDrag.ts'
import { useMoving } from './useMoving.ts'

const CONTROLS = 'button, a, input, select, textarea, [contenteditable], [role=separator], .v-input'

const { elements } = windowContext.inject()
const { press } = controlsContext.inject()
const moving = useMoving()
const { announcement } = moving
const { drag, start } = useHeaderDrag(moving)
const { isRtl } = useRtl()
const origin = useTemplateRef<HTMLElement>('origin')

/** The header of this table that an event is on, unless it is on a control in there. */
function headerOf ({ target }: Event): HTMLElement | undefined {
  const cell = (target as Element | null)?.closest<HTMLElement>(`th[data-place], ${CONTROLS}`)
  const isOurs = cell?.matches('th') && cell.closest('table')?.parentElement === elements.value?.container
  return isOurs ? cell ?? undefined : undefined
}

function onPress (): void {
  const cell = press.value?.button === 0 && headerOf(press.value)
  if (cell && press.value && elements.value) start(press.value, cell, elements.value.container)
}
watch(press, onPress, { flush: 'sync' })
onMounted(() => {
  // A mouse that went down before this code came may still be down.
  if (press.value?.pointerType === 'mouse' && headerOf(press.value)?.matches(':active')) onPress()
})

async function onKeydown (event: KeyboardEvent): Promise<void> {
  const cell = event.shiftKey ? headerOf(event) : undefined
  const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key]
  if (!cell || !step) return
  event.preventDefault()
  const move = moving.stepFrom(Number(cell.dataset.place), isRtl.value ? -step : step, Number(cell.dataset.level))
  if (!move) return
  await moving.move(move)
  // A browser drops the focus from an element that is moved.
  cell.focus({ preventScroll: true })
  await moving.show(move.moved.key)
}

/** A finger that carries a header must neither scroll the page nor call up a menu. */
function holdPage (event: Event): void {
  if (drag.value && event.cancelable) event.preventDefault()
}

// On the header alone, as a listener that can stop a touch makes the rows under it slower to scroll.
watch(elements, (parts, _previous, onCleanup) => {
  const stop = new AbortController()
  const options = { signal: stop.signal, passive: false }
  const head = parts?.container.querySelector('thead') ?? parts?.container
  parts?.container.addEventListener('keydown', onKeydown, options)
  for (const type of ['touchmove', 'touchend', 'contextmenu', 'dragstart']) head?.addEventListener(type, holdPage, options)
  onCleanup(() => stop.abort())
}, { immediate: true })

const styles = computed(() => {
  if (!drag.value || !origin.value) return undefined
  const { left, top } = origin.value.getBoundingClientRect()
  const { x, y, drop } = drag.value
  return {
    label: { left: `${x - left}px`, top: `${y - top}px` },
    marker: drop && { left: `${drop.x - left}px`, top: `${drop.top - top}px`, height: `${drop.bottom - drop.top}px` },
  }
})
</script>

<template>
  <div ref="origin" class="v-infinite-moving">
    <div v-if="styles?.marker" class="v-infinite-moving__marker" :style="styles.marker" />
    <div v-if="styles" class="v-infinite-moving__label elevation-4" :style="styles.label" aria-hidden="true">
      {{ drag?.title }}
    </div>
    <LiveRegion :text="announcement" />
  </div>
</template>
