<!-- The menu of a header's button, and the button that stands in where the header has none, as in the mobile layout. -->
<script setup lang="ts">
import { computed, nextTick, shallowRef, useTemplateRef, watch } from 'vue'
import { VBtn } from 'vuetify/components/VBtn'
import LiveRegion from '../../../host/LiveRegion.vue'
import { useMessages } from '../../../host/useMessages.ts'
import { layoutTexts } from '../../../locale/english/layoutTexts.ts'
import { findNear } from '../../../source/numbers.ts'
import type { TableProps } from '../../base/props.ts'
import { useLeaf } from '../../base/useLeaf.ts'
import { markupContext } from '../../base/useMarkup.ts'
import { isBuiltIn } from '../../columns/headers.ts'
import { columnsContext } from '../../columns/useColumns.ts'
import { useMoving } from '../move/useMoving.ts'
import { layoutContext } from '../useLayout.ts'
import { COLUMN_MENU } from './columnMenu.ts'
import { MENU_ICONS } from './menuIcons.ts'

const props = defineProps<{ settings: TableProps }>()

const { slots, mobile } = markupContext.inject()
const { tracks, byKey } = columnsContext.inject()
const { openKey } = layoutContext.inject()
const translate = useMessages(layoutTexts)
const moving = useMoving()
const { announcement } = moving
const standIn = useTemplateRef<{ $el: HTMLElement }>('standIn')

const hasHeaderButtons = computed(() => !mobile.value && !props.settings.hideDefaultHeader && !slots.value.headers)

/** One time that a menu was asked for. It stays where it opened, whatever becomes of its column. */
const opening = shallowRef<{ key?: string, place: number, point: [x: number, y: number] }>()

const buttonAt = (place: number): HTMLElement | null | undefined =>
  moving.headerAt(place)?.querySelector('.v-infinite-column-button > *')

function open (button: HTMLElement | null | undefined, key?: string): void {
  if (!button) return
  const { left, width, bottom } = button.getBoundingClientRect()
  const place = key === undefined ? 0 : moving.placeOfKey(key)
  opening.value = { key, place, point: [left + width / 2, bottom] }
}

watch(openKey, key => {
  if (key === undefined) opening.value = undefined
  else open(buttonAt(moving.placeOfKey(key)), key)
})

function close (): void {
  opening.value = undefined
  openKey.value = undefined
}
watch(hasHeaderButtons, close)

const ColumnPopup = useLeaf(COLUMN_MENU, computed({ get: () => opening.value !== undefined, set: close }))

/** To the column's button wherever it now is, or else to the one nearest to where it was. */
async function returnFocus ({ key, place }: { key?: string, place: number }): Promise<void> {
  if (key === undefined) return standIn.value?.$el.focus()
  const hasButton = (at: number): boolean => byKey.value.has(tracks.value[at].id) && !isBuiltIn(tracks.value[at].id)
  const nearest = moving.placeOfKey(key) >= 0 ? moving.placeOfKey(key) : findNear(place, tracks.value.length, hasButton)
  if (nearest === undefined) return
  if (!buttonAt(nearest) || nearest !== place) await moving.show(tracks.value[nearest].id)
  buttonAt(nearest)?.focus({ preventScroll: true })
}

async function act (run: () => unknown): Promise<void> {
  const opened = opening.value
  if (!opened) return
  close()
  await run()
  await nextTick()
  await returnFocus(opened)
}

function dismiss (hadFocus: boolean): void {
  const opened = opening.value
  close()
  if (opened && hadFocus) void returnFocus(opened)
}
</script>

<template>
  <div class="v-infinite-column-bar">
    <div v-if="!hasHeaderButtons" class="v-infinite-filter-bar">
      <VBtn
        ref="standIn"
        :text="translate('columns')"
        :prepend-icon="MENU_ICONS.columns"
        variant="tonal"
        aria-haspopup="dialog"
        :aria-expanded="opening !== undefined"
        @click="opening ? close() : open(standIn?.$el)"
      />
    </div>
    <ColumnPopup
      v-if="opening && ColumnPopup"
      :key="opening.key"
      :point="opening.point"
      :column-key="opening.key"
      :moving
      :offers-moves="!hasHeaderButtons"
      @act="act"
      @close="dismiss"
    />
    <LiveRegion :text="announcement" />
  </div>
</template>
