<!-- Above the rows: a chip for each filter, and the button that clears them all. -->
<script setup lang="ts">
import { useTemplateRef } from 'vue'
import { VChip } from 'vuetify/components/VChip'
import { VIcon } from 'vuetify/components/VIcon'
import TextButton from '../../../host/TextButton.vue'
import { useMessages } from '../../../host/useMessages.ts'
import { filterTexts } from '../../../locale/english/filterTexts.ts'
import { filtersContext } from '../useFilters.ts'
import ColumnList from './ColumnList.vue'
import { type Chip, useChips } from './useChips.ts'

defineProps<{ listsColumns: boolean }>()
const emit = defineEmits<{ focusLost: [key?: string] }>()

const { columns, entries, opening, remove } = filtersContext.inject()
const translate = useMessages(filterTexts)
const chips = useChips()
const bar = useTemplateRef<HTMLElement>('bar')

const isEditable = (chip: Chip): chip is Chip & { key: string } => chip.key !== undefined && columns.value.has(chip.key)

function edit (key: string, event: MouseEvent): void {
  opening.value = opening.value?.key === key ? undefined : { key, anchor: event.currentTarget as HTMLElement, earlyKeys: [] }
}

function closeChip (chip: Chip, at: number): void {
  const buttons = bar.value?.querySelectorAll<HTMLElement>('.v-chip__close') ?? []
  // A column's next chip takes over this one's element, which then keeps the focus.
  const isTakenOver = chips.value[at + 1] !== undefined && chips.value[at + 1].key === chip.key
  const next = isTakenOver ? buttons[at] : buttons[at + 1] ?? buttons[at - 1]
  if (next) next.focus()
  else emit('focusLost', chip.key)
  remove(chip.entries)
}

function clear (): void {
  emit('focusLost', chips.value[0]?.key)
  remove(entries.value)
}
</script>

<template>
  <div
    v-if="chips.length > 0 || (listsColumns && columns.size > 0)"
    ref="bar"
    class="v-infinite-filter-bar"
    role="group"
    :aria-label="translate('filters')"
  >
    <ColumnList v-if="listsColumns && columns.size > 0" />
    <!-- The two buttons are ours: a clickable VChip takes Enter from its close button, whose label can only be a message key. -->
    <VChip v-for="(chip, at) in chips" :key="chip.id" :color="chip.key === undefined ? 'error' : undefined" :closable="false">
      <button
        v-if="isEditable(chip)"
        class="v-infinite-filter-bar__text"
        type="button"
        aria-haspopup="dialog"
        :title="chip.text"
        @click="edit(chip.key, $event)"
      >
        {{ chip.text }}
      </button>
      <span v-else class="v-infinite-filter-bar__text" :title="chip.text">{{ chip.text }}</span>
      <template #append>
        <button
          class="v-chip__close"
          type="button"
          :aria-label="translate('removeFilter', chip.text)"
          @click="closeChip(chip, at)"
        >
          <VIcon icon="$delete" size="x-small" />
        </button>
      </template>
    </VChip>
    <TextButton v-if="chips.length > 0" :text="translate('clearFilters')" @press="clear" />
  </div>
</template>
