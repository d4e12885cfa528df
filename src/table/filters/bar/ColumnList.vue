<!-- The way to a column's menu where the header has no buttons, as in the mobile layout. -->
<script setup lang="ts">
import { nextTick, ref, useTemplateRef } from 'vue'
import { VBtn } from 'vuetify/components/VBtn'
import { VList, VListItem } from 'vuetify/components/VList'
import { VMenu } from 'vuetify/components/VMenu'
import { useMessages } from '../../../host/useMessages.ts'
import { filterTexts } from '../../../locale/english/filterTexts.ts'
import { FILTER_ICON } from '../filterIcon.ts'
import { filtersContext } from '../useFilters.ts'

const { columns, opening, of } = filtersContext.inject()
const translate = useMessages(filterTexts)
const root = useTemplateRef<HTMLElement>('root')
const list = useTemplateRef<{ $el: HTMLElement }>('list')
const isOpen = ref(false)

/** Vuetify 4 can leave the focus on the button. */
function focusList (): void {
  const element = list.value?.$el
  if (isOpen.value && !element?.contains(document.activeElement)) element?.querySelector<HTMLElement>('[role=menuitem]')?.focus()
}

async function choose (key: string): Promise<void> {
  isOpen.value = false
  // The list must have let go of the focus before the column's menu takes it.
  await nextTick()
  const anchor = root.value?.querySelector('button')
  if (anchor) opening.value = { key, anchor, earlyKeys: [] }
}
</script>

<template>
  <div ref="root">
    <!-- Vuetify's own transition hides the list for its first frames, in which it could take no focus. -->
    <VMenu v-model="isOpen" transition="fade-transition" @after-enter="focusList">
      <template #activator="{ props }">
        <VBtn v-bind="props" :text="translate('filter')" :prepend-icon="FILTER_ICON" data-filter-key variant="tonal" />
      </template>
      <VList ref="list" role="menu" :aria-label="translate('filter')">
        <VListItem
          v-for="[key, { title }] in columns"
          :key
          role="menuitem"
          :title="title || key"
          :append-icon="of(key).length > 0 ? FILTER_ICON : undefined"
          :aria-label="translate('filterColumn', title || key)"
          :aria-description="of(key).length > 0 ? translate('filterActive') : undefined"
          @click.stop="choose(key)"
        />
      </VList>
    </VMenu>
  </div>
</template>
