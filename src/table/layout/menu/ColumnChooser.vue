<!-- A box for each column, to hide and show it. -->
<script setup lang="ts">
import { computed, nextTick, onMounted, shallowRef, useTemplateRef, watch } from 'vue'
import { useLocale } from 'vuetify'
import { VBtn } from 'vuetify/components/VBtn'
import { VCheckboxBtn } from 'vuetify/components/VCheckbox'
import { VTextField } from 'vuetify/components/VTextField'
import TextButton from '../../../host/TextButton.vue'
import { useMessages } from '../../../host/useMessages.ts'
import { layoutTexts } from '../../../locale/english/layoutTexts.ts'
import type { TableHeader } from '../../base/types.ts'
import { markupContext } from '../../base/useMarkup.ts'
import { keyOf } from '../../columns/headers.ts'
import { columnsContext } from '../../columns/useColumns.ts'
import type { Moving } from '../move/useMoving.ts'
import { layoutContext } from '../useLayout.ts'
import { useHiding } from './useHiding.ts'

/** A longer list has a search box. */
const SHORT_LIST = 10
/** This many boxes are drawn at first, and as many more at each end of the scrollbar. */
const BATCH = 40
const STEPS = [{ step: -1, icon: '$collapse', text: 'moveUp' }, { step: 1, icon: '$expand', text: 'moveDown' }] as const

const props = defineProps<{ moving: Moving, offersMoves: boolean }>()

const { look } = markupContext.inject()
const { headers } = columnsContext.inject()
const layout = layoutContext.inject()
const { keys, shownKeys, canHide, hide, show } = useHiding()
const translate = useMessages(layoutTexts)
const { t } = useLocale()
const root = useTemplateRef<HTMLElement>('root')
const search = shallowRef('')
const limit = shallowRef(BATCH)

/** Each column's title after those of its parents, by key: "Sales" alone would not tell one year's from another's. */
function titlePaths (headers: readonly TableHeader[], parents: string[] = []): Map<string | undefined, string> {
  return new Map(headers.flatMap(header => {
    const { title, children } = header
    if (children) return [...titlePaths(children, title ? [...parents, title] : parents)]
    return [[keyOf(header), [...parents, title || keyOf(header)].join(' / ')] as const]
  }))
}

const fold = (text: string): string => text.normalize('NFD').replace(/\p{Diacritic}/gu, '').toLowerCase().trim()
const titles = computed(() => titlePaths(headers.value))
const matches = computed(() => keys.value
  .map(key => ({ key, title: titles.value.get(key) ?? key }))
  .filter(({ title }) => fold(title).includes(fold(search.value))))

watch(search, () => {
  limit.value = BATCH
})

function drawMoreNearEnd ({ target }: Event): void {
  const { scrollTop, scrollHeight, clientHeight } = target as HTMLElement
  if (scrollHeight - scrollTop < 2 * clientHeight) limit.value = Math.min(limit.value, matches.value.length) + BATCH
}

async function moveBy (key: string, step: number, { currentTarget }: Event): Promise<void> {
  const move = props.moving.stepFrom(props.moving.placeOfKey(key), step)
  if (move) await props.moving.move(move)
  await nextTick()
  // A browser drops the focus from an element that is moved.
  const button = currentTarget as HTMLElement
  button.focus()
}

onMounted(() => root.value?.querySelector<HTMLElement>('input:enabled')?.focus({ preventScroll: true }))
</script>

<template>
  <div ref="root" class="v-infinite-column-chooser" role="dialog" :aria-label="translate('columns')">
    <VTextField
      v-if="keys.length > SHORT_LIST"
      v-model="search"
      :label="translate('searchColumns')"
      :color="look.color"
      density="compact"
      autocomplete="off"
      hide-details
    />
    <div class="v-infinite-column-chooser__list" @scroll.passive="drawMoreNearEnd">
      <div v-for="{ key, title } in matches.slice(0, limit)" :key class="v-infinite-column-chooser__column">
        <VCheckboxBtn
          :model-value="shownKeys.has(key)"
          :label="title"
          :disabled="shownKeys.has(key) && !canHide"
          :color="look.color ?? 'primary'"
          @update:model-value="$event ? show([key]) : hide(key)"
        />
        <VBtn
          v-for="{ step, icon, text } in offersMoves && shownKeys.has(key) ? STEPS : []"
          :key="step"
          :icon
          variant="text"
          size="small"
          :aria-label="translate(text, title)"
          @click="moveBy(key, step, $event)"
        />
      </div>
      <div v-if="matches.length === 0" class="v-infinite-column-chooser__none" role="status">
        {{ t('$vuetify.dataIterator.noResultsText') }}
      </div>
    </div>
    <div class="v-infinite-column-chooser__actions">
      <TextButton :text="translate('showAllColumns')" @press="show(matches.map(({ key }) => key))" />
      <TextButton :text="translate('resetColumns')" @press="layout.reset" />
    </div>
  </div>
</template>
