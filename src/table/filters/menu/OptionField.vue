<!-- Picks values of a `select` column from a paged list. -->
<script setup lang="ts">
import { computed } from 'vue'
import { useDisplay } from 'vuetify'
import { useMessages } from '../../../host/useMessages.ts'
import { useValueLocales } from '../../../host/useValueLocales.ts'
import { PaginatedAutocomplete } from '../../../picker/PaginatedAutocomplete.ts'
import { clamp } from '../../../source/numbers.ts'
import { formatNumber } from '../../../values/numberText.ts'
import type { TableProps } from '../../base/props.ts'
import type { Column } from '../../columns/useColumns.ts'
import { useChoices } from '../../fields/useChoices.ts'
import type { Choice } from '../../values/choice.ts'
import { valuesContext } from '../../values/useColumnValues.ts'

const props = defineProps<{ column: Column, settings: TableProps, multiple: boolean }>()
const values = defineModel<unknown[]>({ required: true })

const tableValues = valuesContext.inject()
const translate = useMessages()
const locales = useValueLocales()
const source = useChoices(props.settings, () => props.column)

const select = computed(() => tableValues.of(props.column.key).select!)
const picked = computed(() => select.value.choicesIn(values.value)
  .map(choice => select.value.askForLabels(choice.value) ? { ...choice, title: translate('loading') } : choice))
const model = computed((): object => ({
  multiple: props.multiple,
  modelValue: props.multiple ? picked.value : picked.value[0] ?? null,
}))

/** Options in memory need no pause in the typing. */
const debounce = computed(() => {
  const { options } = props.column.header
  return !options || Array.isArray(options) ? 0 : props.settings.debounce
})

/** A list that fits neither above nor below the field would be put over it, and hide what is typed. */
const { height } = useDisplay()
const menuProps = computed(() => ({ maxHeight: clamp(height.value / 2 - 60, 100, 310) }))

function pick (next: Choice | readonly Choice[] | null): void {
  const choices = [next ?? []].flat()
  select.value.labels.remember(choices.filter(({ id }) => !picked.value.some(old => old.id === id)))
  values.value = choices.map(({ value }) => value)
}

const itemProps = ({ count }: Choice): object => count === undefined
  ? {}
  : { subtitle: formatNumber(count, locales.value), class: 'v-infinite-counted-option' }
</script>

<template>
  <PaginatedAutocomplete
    v-bind="model"
    :source
    :debounce
    :menu-props="menuProps"
    :chips="multiple"
    :closable-chips="multiple"
    :item-props="itemProps"
    item-title="title"
    item-value="id"
    return-object
    auto-select-first
    clear-on-select
    @update:model-value="pick"
  />
</template>
