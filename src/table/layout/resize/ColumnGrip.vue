<!-- The edge of a header, which the pointer and the arrow keys move. -->
<script setup lang="ts">
import { computed, onBeforeUnmount, shallowRef, useTemplateRef } from 'vue'
import { useRtl } from 'vuetify'
import { useMessages } from '../../../host/useMessages.ts'
import { layoutTexts } from '../../../locale/english/layoutTexts.ts'
import { clamp } from '../../../source/numbers.ts'
import { followDrag } from '../../base/followDrag.ts'
import { type Column, columnsContext } from '../../columns/useColumns.ts'
import { sizesContext } from '../../columns/useColumnSizes.ts'
import { toPixels } from '../../columns/widths.ts'
import { GREATEST_WIDTH, type WidthLimits } from './measureColumn.ts'
import { shiftPins } from './shiftPins.ts'
import { useResizing } from './useResizing.ts'

/** Pixels for an arrow key, without and with Shift. */
const STEP = 10
const LONG_STEP = 50

const props = defineProps<{ column: Column }>()

const { tracks } = columnsContext.inject()
const { widths, draft } = sizesContext.inject()
const { limitsOf, resize, fit } = useResizing()
const { isRtl } = useRtl()
const translate = useMessages(layoutTexts)
const grip = useTemplateRef<HTMLElement>('grip')
const header = (): HTMLElement => grip.value?.closest('th') as HTMLElement

const place = computed(() => tracks.value.findIndex(({ id }) => id === props.column.key))
const side = computed(() => tracks.value[place.value]?.side ?? false)
const width = computed(() => widths.value[place.value] ?? 0)
/** 1 if the column grows to the right. One that is pinned to the end has its grip at its start. */
const direction = computed(() => (side.value === 'end') === isRtl.value ? 1 : -1)
const isDragged = computed(() => Object.hasOwn(draft.value ?? {}, props.column.key))
/** Measured only when the grip is used, as grips come and go while a wide table scrolls. */
const limits = shallowRef<WidthLimits>()
let cancelDrag: (() => void) | undefined

function measureLimits (): WidthLimits {
  limits.value = limitsOf(props.column.key, header())
  return limits.value
}

function startDrag (press: PointerEvent): void {
  if (press.button !== 0) return
  cancelDrag?.()
  const { key } = props.column
  const cell = header()
  const { min, max } = measureLimits()
  const startWidth = width.value
  const scale = cell.getBoundingClientRect().width / startWidth || 1
  const pins = shiftPins(cell, side.value, isRtl.value)
  grip.value?.setPointerCapture(press.pointerId)

  cancelDrag = followDrag(press, {
    isDragging: () => isDragged.value,
    onMove ({ clientX }) {
      if (clientX === press.clientX && !isDragged.value) return
      const next = Math.round(clamp(startWidth + direction.value * (clientX - press.clientX) / scale, min, max))
      draft.value = { [key]: next }
      pins.by(next - startWidth)
    },
    onEnd (isDone) {
      if (isDone && isDragged.value) resize(key, cell, width.value)
      pins.undo()
      draft.value = undefined
    },
  })
}

function onKeydown (event: KeyboardEvent): void {
  if (event.altKey || event.ctrlKey || event.metaKey) return
  const step = direction.value * (event.shiftKey ? LONG_STEP : STEP)
  const wanted = { ArrowRight: width.value + step, ArrowLeft: width.value - step, Home: 0 }[event.key]
  if (event.key === 'Enter') fit(props.column.key, header())
  else if (wanted === undefined) return
  else resize(props.column.key, header(), wanted)
  event.preventDefault()
  event.stopPropagation()
}

onBeforeUnmount(() => cancelDrag?.())
</script>

<template>
  <div
    ref="grip"
    class="v-infinite-grip"
    :class="{ 'v-infinite-grip--start': side === 'end', 'v-infinite-grip--dragged': isDragged }"
    role="separator"
    tabindex="0"
    aria-orientation="vertical"
    :aria-label="translate('resizeColumn', column.title || column.key)"
    :aria-valuenow="Math.round(width)"
    :aria-valuemin="limits?.min ?? toPixels(column.header.minWidth) ?? 0"
    :aria-valuemax="limits?.max ?? toPixels(column.header.maxWidth) ?? GREATEST_WIDTH"
    @focus="measureLimits"
    @pointerdown="startDrag"
    @dblclick.stop="fit(column.key, header())"
    @keydown="onKeydown"
  />
</template>
