<!-- Vuetify's calendar for a day, `YYYY-MM-DD`, whichever date library the app has. The arrows move through its days. -->
<script setup lang="ts">
import { nextTick, shallowRef, useTemplateRef } from 'vue'
import { useDate, useRtl } from 'vuetify'
import { VDatePicker } from 'vuetify/components/VDatePicker'
import { localDay, startOfDay } from '../../source/typedValues.ts'

const DAYS = '.v-date-picker-month__days:not([class*=leave]) > :not(.v-date-picker-month__day--adjacent) button'

const props = defineProps<{ day: string | undefined }>()
defineEmits<{ pick: [day: string] }>()

const dates = useDate()
const { isRtl } = useRtl()
const picker = useTemplateRef<{ $el: HTMLElement }>('picker')
const first = props.day ? startOfDay(props.day) : new Date()
const [year, month] = [shallowRef(first.getFullYear()), shallowRef(first.getMonth())]

/** Vuetify 4 moves a focus of its own within a grid. In Vuetify 3 each day is a button, and only Tab leads on. */
const ownGrid = (): HTMLElement | null | undefined => picker.value?.$el.querySelector('[role=grid][tabindex]')
const dayButtons = (): HTMLElement[] => [...picker.value?.$el.querySelectorAll<HTMLElement>(DAYS) ?? []]

function focus (): void {
  const day = props.day ? startOfDay(props.day) : new Date()
  const target = ownGrid() ?? dayButtons()[day.getDate() - 1] ?? dayButtons()[0]
  target?.focus({ preventScroll: true })
}

function dayAfter (key: string, day: number): Date | undefined {
  const right = isRtl.value ? -1 : 1
  const days = { ArrowRight: right, ArrowLeft: -right, ArrowDown: 7, ArrowUp: -7 }[key]
  if (days) return new Date(year.value, month.value, day + days)
  const months = { PageDown: 1, PageUp: -1 }[key]
  if (!months) return undefined
  const last = new Date(year.value, month.value + months + 1, 0).getDate()
  return new Date(year.value, month.value + months, Math.min(day, last))
}

async function move (event: KeyboardEvent): Promise<void> {
  const day = ownGrid() ? 0 : dayButtons().indexOf(event.target as HTMLElement) + 1
  const next = day > 0 ? dayAfter(event.key, day) : undefined
  if (!next) return
  event.preventDefault()
  event.stopPropagation()
  year.value = next.getFullYear()
  month.value = next.getMonth()
  await nextTick()
  dayButtons()[next.getDate() - 1]?.focus({ preventScroll: true })
}

defineExpose({ focus })
</script>

<template>
  <VDatePicker
    ref="picker"
    v-model:year="year"
    v-model:month="month"
    class="v-infinite-calendar"
    :model-value="day && dates.date(startOfDay(day))"
    hide-header
    @update:model-value="$emit('pick', localDay(dates.toJsDate($event)))"
    @keydown="move"
  />
</template>
