<!-- A hidden column has no header to show its sort, so a chip does. -->
<script setup lang="ts">
import { computed } from 'vue'
import { VChip } from 'vuetify/components/VChip'
import { VIcon } from 'vuetify/components/VIcon'
import { useMessages } from '../../host/useMessages.ts'
import { layoutTexts } from '../../locale/english/layoutTexts.ts'
import { columnsContext } from '../columns/useColumns.ts'
import { queryContext } from '../rows/useQuery.ts'
import { windowContext } from '../view/useTableWindow.ts'

const { tracks, byKey } = columnsContext.inject()
const { sortBy, sorts } = queryContext.inject()
const { elements } = windowContext.inject()
const translate = useMessages(layoutTexts)

const chips = computed(() => sorts.value.flatMap(({ key, order }) => {
  const column = byKey.value.get(key)
  const isHidden = column && !tracks.value.some(({ id }) => id === key)
  return isHidden ? { key, title: column.title || key, icon: order === 'desc' ? '$sortDesc' : '$sortAsc' } : []
}))

function remove (key: string): void {
  elements.value?.container.focus({ preventScroll: true })
  sortBy.value = sortBy.latest().filter(sort => sort.key !== key)
}
</script>

<template>
  <div v-if="chips.length > 0" class="v-infinite-filter-bar v-infinite-column-bar">
    <VChip v-for="{ key, title, icon } in chips" :key :prepend-icon="icon" :closable="false">
      <span class="v-infinite-filter-bar__text">{{ translate('sortedBy', title) }}</span>
      <template #append>
        <button class="v-chip__close" type="button" :aria-label="translate('removeSort', title)" @click="remove(key)">
          <VIcon icon="$delete" size="x-small" />
        </button>
      </template>
    </VChip>
  </div>
</template>
