<!-- Moves headers by pointer and by Shift with an arrow key, and shows where a dragged one would land. -->
<script setup lang="ts">
import { computed, useTemplateRef } from 'vue'
import { useRtl } from 'vuetify'
import LiveRegion from '../../../host/LiveRegion.vue'
import { useListeners } from '../../../host/useListeners.ts'
import { windowContext } from '../../view/useTableWindow.ts'
import { useHeaderDrag } from './useHeaderDrag.ts'
import { useMoving } from './useMoving.ts'

const CONTROLS = 'button, a, input, select, textarea, [contenteditable], [role=separator], .v-input'

const { elements } = windowContext.inject()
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

function onPointerdown (press: PointerEvent): void {
  const cell = press.button === 0 && headerOf(press)
  if (cell && elements.value) start(press, cell, elements.value.container)
}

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

useListeners(() => elements.value?.container, { pointerdown: onPointerdown, keydown: onKeydown })
// On the header alone, as a listener that can stop a touch makes the rows under it slower to scroll.
useListeners(
  () => elements.value?.container.querySelector('thead') ?? elements.value?.container,
  { touchmove: holdPage, touchend: holdPage, contextmenu: holdPage, dragstart: holdPage },
  { passive: false },
)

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
