<!-- A column's menu: its actions, or the list of columns. -->
<script setup lang="ts">
import { shallowRef, useTemplateRef } from 'vue'
import { VCard } from 'vuetify/components/VCard'
import { VMenu } from 'vuetify/components/VMenu'
import type { Moving } from '../move/useMoving.ts'
import ColumnActions from './ColumnActions.vue'
import ColumnChooser from './ColumnChooser.vue'
import { type ColumnAction, useColumnActions } from './useColumnActions.ts'

/** Without a `columnKey` it starts with the list. */
const props = defineProps<{ point: [x: number, y: number], columnKey?: string, moving: Moving, offersMoves: boolean }>()
const emit = defineEmits<{ close: [hadFocus: boolean], act: [run: () => unknown] }>()

const card = useTemplateRef<{ $el: HTMLElement }>('card')
const actionsFor = useColumnActions(props.moving)
const listsColumns = shallowRef(false)

function act ({ run }: ColumnAction): void {
  if (run) emit('act', run)
  else listsColumns.value = true
}

function close (): void {
  // After a click elsewhere, the focus stays where the user has put it.
  const focused = document.activeElement
  emit('close', focused === document.body || Boolean(card.value?.$el.contains(focused)))
}
</script>

<template>
  <!--
    Vuetify's own transition hides the content for its first frames, in which it could take no keys. A point does not
    scroll, and to follow one Vuetify would need `elementsFromPoint`, which jsdom and happy-dom lack.
  -->
  <VMenu
    :model-value="true"
    :target="point"
    :close-on-content-click="false"
    :offset="4"
    location="bottom center"
    scroll-strategy="none"
    transition="fade-transition"
    @update:model-value="close"
  >
    <!-- VMenu would cancel Enter on a button, and hears Escape only once a timer has run. -->
    <VCard ref="card" class="v-infinite-column-menu" @keydown.enter.stop @keydown.esc.stop="close">
      <ColumnChooser v-if="listsColumns || columnKey === undefined" :moving :offers-moves />
      <ColumnActions v-else v-bind="actionsFor(columnKey)" @act="act" @leave="emit('close', true)" />
    </VCard>
  </VMenu>
</template>
