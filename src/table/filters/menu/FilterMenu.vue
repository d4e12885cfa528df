<!-- The menu of one column: where it stands, and where the focus goes when it opens and closes. -->
<script setup lang="ts">
import { computed, nextTick, onBeforeUnmount, shallowRef, useTemplateRef, watch } from 'vue'
import { VCard } from 'vuetify/components/VCard'
import { VMenu } from 'vuetify/components/VMenu'
import { useMessages } from '../../../host/useMessages.ts'
import { filterTexts } from '../../../locale/english/filterTexts.ts'
import type { TableProps } from '../../base/props.ts'
import { markupContext } from '../../base/useMarkup.ts'
import type { FilterSlot } from '../types.ts'
import { type FilterColumn, filtersContext, type Opening } from '../useFilters.ts'
import FilterForm from './FilterForm.vue'

const props = defineProps<{ column: FilterColumn, opening: Opening, settings: TableProps }>()
const emit = defineEmits<{ focusLost: [key: string] }>()

const { slots } = markupContext.inject()
const filters = filtersContext.inject()
const translate = useMessages(filterTexts)
const card = useTemplateRef<{ $el: HTMLElement }>('card')

const appSlot = computed(() => slots.value[`filter.${props.column.key}`])
const AppContent = (): unknown => appSlot.value?.({
  column: props.column.header,
  filters: filters.of(props.column.key),
  setFilters: next => filters.set(props.column.key, next),
  close,
} satisfies FilterSlot<unknown>)

/** The value field, or whatever comes first in a form without one and in the app's own content. */
function findFirstField (content: HTMLElement): HTMLElement {
  const inOrder = ['.v-infinite-filter-form__values input:checked', '.v-infinite-filter-form__values input', 'input, select, textarea, button']
  const candidates = inOrder.flatMap(selector => [...content.querySelectorAll<HTMLElement>(selector)])
  return candidates.find(field => !field.matches(':disabled, [type=hidden]')) ?? content
}

/** Types into a field the keys that were pressed before it was there. Enter ends them, and submits its form. */
async function replayKeys (keys: string[], field: HTMLInputElement): Promise<void> {
  const enterAt = keys.indexOf('Enter')
  const typed = enterAt < 0 ? keys : keys.slice(0, enterAt)
  if (typed.length === 0 || field.type !== 'text') return

  // An autocomplete sets its own text when it has got the focus.
  await nextTick()
  field.value = typed.reduce((text, key) => key === 'Backspace' ? text.slice(0, -1) : text + key, '')
  field.dispatchEvent(new InputEvent('input', { bubbles: true }))
  // In a picker, Enter would choose among options that the user has not seen.
  if (enterAt < 0 || field.role === 'combobox') return
  await nextTick()
  field.form?.requestSubmit()
}

function takeFocus (content: HTMLElement): void {
  const field = findFirstField(content)
  field.focus({ preventScroll: true })
  if (!(field instanceof HTMLInputElement)) return
  field.select()
  void replayKeys(props.opening.earlyKeys, field)
}

function returnFocus (): void {
  const { anchor } = props.opening
  if (anchor.isConnected) anchor.focus({ preventScroll: true })
  else emit('focusLost', props.column.key)
}

function close (): void {
  // After a click elsewhere, the focus stays where the user has put it.
  const focused = document.activeElement
  if (focused === document.body || card.value?.$el.contains(focused)) returnFocus()
  if (filters.opening.value === props.opening) filters.opening.value = undefined
}

watch(card, shown => shown && takeFocus(shown.$el), { flush: 'post' })

function anchorDepth (): number {
  const { anchor } = props.opening
  return anchor.getBoundingClientRect().top - (anchor.closest('.v-table')?.getBoundingClientRect().top ?? 0)
}

// A new chip can push the header down. The menu must stay under the pointer, and with the list that is open on it.
const firstDepth = anchorDepth()
const pushed = shallowRef(0)
watch(filters.entries, () => {
  pushed.value = anchorDepth() - firstDepth
}, { flush: 'post' })

onBeforeUnmount(() => {
  if (card.value?.$el.contains(document.activeElement)) returnFocus()
})
</script>

<template>
  <!-- Vuetify's own transition hides the content for its first frames, in which it could take no keys. -->
  <VMenu
    :model-value="true"
    :target="opening.anchor"
    :close-on-content-click="false"
    :min-width="0"
    :offset="4 - pushed"
    location="bottom start"
    transition="fade-transition"
    @update:model-value="close"
  >
    <!-- VMenu would cancel Enter on a button. -->
    <VCard
      ref="card"
      class="v-infinite-filter-menu"
      role="dialog"
      tabindex="-1"
      :aria-label="translate('filterColumn', column.title || column.key)"
      @keydown.enter.stop
    >
      <AppContent v-if="appSlot" />
      <FilterForm v-else :column :settings @done="close" />
    </VCard>
  </VMenu>
</template>
