<!-- A condition and its values. What is typed waits for Enter or Apply; what is picked applies at once. -->
<script setup lang="ts">
import { capitalize, computed, nextTick, useTemplateRef } from 'vue'
import { VBtn } from 'vuetify/components/VBtn'
import { VForm } from 'vuetify/components/VForm'
import { VRadio } from 'vuetify/components/VRadio'
import { VRadioGroup } from 'vuetify/components/VRadioGroup'
import { VSelect } from 'vuetify/components/VSelect'
import { VTextField } from 'vuetify/components/VTextField'
import { pasteDecoded } from '../../../host/textField.ts'
import { useMessages } from '../../../host/useMessages.ts'
import { filterTexts } from '../../../locale/english/filterTexts.ts'
import { valueTexts } from '../../../locale/english/valueTexts.ts'
import { fromClipboard, onlyCell } from '../../../values/clipboard.ts'
import type { TableProps } from '../../base/props.ts'
import DayField from '../../fields/DayField.vue'
import { type Condition, conditionText } from '../conditions.ts'
import { type FilterColumn, filtersContext } from '../useFilters.ts'
import OptionField from './OptionField.vue'
import { useDraft } from './useDraft.ts'

const props = defineProps<{ column: FilterColumn, settings: TableProps }>()
const emit = defineEmits<{ done: [] }>()

const filters = filtersContext.inject()
const translate = useMessages({ ...filterTexts, ...valueTexts })
const { draft, typedKind, valueCount, apply } = useDraft(() => props.column)
const valueFields = useTemplateRef<HTMLElement>('valueFields')

const color = computed(() => props.settings.color ?? 'primary')
const fieldLook = computed(() => ({ color: color.value, density: 'compact', variant: 'outlined', hideDetails: 'auto' } as const))
const conditionItems = computed(() => props.column.conditions.map(value =>
  ({ value, title: capitalize(translate(conditionText(value, props.column.type))) })))
const labels = computed(() => valueCount.value === 2 ? [translate('filterFrom'), translate('filterTo')] : [translate('filterValue')])
const picksSeveral = computed(() => draft.condition === 'in' || draft.condition === 'nin')

function chooseCondition (condition: Condition): void {
  draft.condition = condition
  if (!typedKind.value) pick(picksSeveral.value ? draft.picked : draft.picked.slice(0, 1))
}

function pick (values: unknown[]): void {
  draft.picked = values
  apply()
}

/** The field would join several cells into one value. */
function onPaste (event: ClipboardEvent, at: number): void {
  const cells = fromClipboard(event.clipboardData)
  if (cells.length === 0 || onlyCell(cells)) return pasteDecoded(event)
  event.preventDefault()
  draft.messages[at] = translate('pasteOneCell')
}

async function submit (): Promise<void> {
  if (apply()) return emit('done')
  await nextTick()
  valueFields.value?.querySelector<HTMLElement>('.v-input--error input')?.focus()
}

function clear (): void {
  filters.set(props.column.key, [])
  emit('done')
}
</script>

<template>
  <VForm class="v-infinite-filter-form" autocomplete="off" @submit.prevent="submit">
    <div class="v-infinite-filter-form__title">{{ column.title }}</div>
    <VSelect
      v-bind="fieldLook"
      :model-value="draft.condition"
      :items="conditionItems"
      :label="translate('filterCondition')"
      :clearable="false"
      @update:model-value="chooseCondition"
    />
    <div v-if="valueCount > 0" ref="valueFields" class="v-infinite-filter-form__values">
      <template v-if="typedKind">
        <component
          :is="typedKind === 'day' ? DayField : VTextField"
          v-for="(label, at) in labels"
          :key="at"
          v-bind="fieldLook"
          :model-value="draft.texts[at]"
          :label
          :error-messages="draft.messages[at]"
          :aria-invalid="draft.messages[at] !== undefined"
          @update:model-value="draft.texts[at] = $event ?? ''"
          @paste="onPaste($event, at)"
        />
      </template>
      <VRadioGroup
        v-else-if="column.type === 'boolean'"
        :model-value="draft.picked[0] ?? null"
        :aria-label="labels[0]"
        :color
        hide-details
        inline
        @update:model-value="pick([$event])"
      >
        <VRadio :label="translate('yes')" :value="true" />
        <VRadio :label="translate('no')" :value="false" />
      </VRadioGroup>
      <OptionField
        v-else
        v-bind="fieldLook"
        :model-value="draft.picked"
        :column
        :settings
        :multiple="picksSeveral"
        :label="labels[0]"
        @update:model-value="pick"
      />
    </div>
    <div class="v-infinite-filter-form__actions">
      <VBtn :text="translate('filterClear')" variant="text" @click="clear" />
      <VBtn :text="translate('filterApply')" :color variant="flat" type="submit" />
    </div>
  </VForm>
</template>
