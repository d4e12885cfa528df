<!-- The picker for a `select` cell. A pick is saved at once, unless the cell holds a list. -->
<script setup lang="ts">
import { computed, nextTick, shallowRef } from 'vue'
import { typeText } from '../../../host/textField.ts'
import { useListeners } from '../../../host/useListeners.ts'
import { PaginatedAutocomplete } from '../../../picker/PaginatedAutocomplete.ts'
import { toPage } from '../../../source/page.ts'
import type { SourceObject } from '../../../source/source.ts'
import { titleKey } from '../../../values/sameLook.ts'
import { isComposing } from '../../base/keys.ts'
import type { Column } from '../../columns/useColumns.ts'
import { placeMenu } from '../../fields/placeMenu.ts'
import { useChoices } from '../../fields/useChoices.ts'
import type { Choice } from '../../values/choice.ts'
import { editingContext } from './editingContext.ts'
import { FIELD_LOOK } from './fieldLook.ts'
import { type Direction, directionOf } from './typing.ts'

/** In pixels. */
const MENU_SIZE = { least: 200, most: 310 }

const props = defineProps<{ column: Column, item: unknown }>()

const { core: { props: settings, values }, editor, submit } = editingContext.inject()
const choices = useChoices(settings, () => props.column)
const select = computed(() => values.of(props.column.key).select!)
const multiple = select.value.isList(select.value.field.read(props.item))
const isMenuOpen = shallowRef(false)
const menuProps = shallowRef<{ location: 'top' | 'bottom', maxHeight: number, offset: number, minWidth: number }>()

/** The option that is highlighted for each search that has been answered. */
const suggestions = new Map<string, Choice | undefined>()

/** The option that is spelled out comes first, so that "active" does not pick "Inactive". */
const source = computed((): SourceObject<Choice> => ({
  ...choices.value,
  async load (request) {
    const page = toPage(await choices.value.load(request))
    if (request.offset > 0 || !request.search) return page
    const isExact = ({ title }: Choice): boolean => titleKey(title) === titleKey(request.search)
    const items = [...page.items.filter(isExact), ...page.items.filter(choice => !isExact(choice))]
    suggestions.set(request.search, items[0])
    return { ...page, items }
  },
}))

/** Text that no option has been picked for. */
const search = computed(() => editor.edit.value && editor.value.value === undefined ? editor.text.value : undefined)

const model = computed((): object => {
  select.value.askForLabels(editor.value.value)
  const labelled = select.value.choicesIn(editor.value.value)
  return { multiple, modelValue: multiple ? labelled : labelled[0] ?? null }
})

/** Options in memory need no pause in the typing. */
const debounce = computed(() => {
  const { options } = props.column.header
  return !options || Array.isArray(options) ? 0 : settings.debounce
})

/** Where the last key would go on to. The menu lies outside the cell, so its keys are heard on the page. */
let direction: Direction | undefined
/** An arrow has been pressed since the last letter, so Enter is for the option that it leads to. */
let isBrowsing = false

function noteKey (event: Event): void {
  direction = event instanceof KeyboardEvent ? directionOf(event) : undefined
}
useListeners(() => window, { keydown: noteKey, pointerdown: noteKey }, { capture: true })

function setPicked (picked: Choice[]): void {
  select.value.labels.remember(picked.filter(({ option }) => option))
  editor.setValue(multiple ? picked.map(({ value }) => value) : picked[0]?.value)
}

function onPick (next: Choice | readonly Choice[] | null): void {
  if (!editor.isOpen.value) return
  setPicked([next ?? []].flat())
  // Enter on an option is not the end of a row that is saved as a whole.
  const staysInRow = direction === 'down' && submit.isByRow(editor.active.value?.id)
  if (next && !multiple) editor.save(staysInRow ? undefined : direction)
}

function onInput ({ target }: Event): void {
  isBrowsing = false
  if (!multiple) editor.setText((target as HTMLInputElement).value)
}

function onKeydown (event: KeyboardEvent): void {
  const way = directionOf(event)
  isBrowsing ||= event.key === 'ArrowDown'
  const picksMore = multiple && (event.target as HTMLInputElement).value !== ''
  const isForPicker = event.key === 'Enter' && (isBrowsing || picksMore)
  if (isForPicker) isBrowsing = false
  if (isComposing(event) || isForPicker || (!way && event.key !== 'Escape')) return

  event.preventDefault()
  event.stopPropagation()
  if (!way) return editor.cancel()
  const suggested = search.value === undefined ? undefined : suggestions.get(search.value)
  if (suggested) setPicked([suggested])
  editor.save(way)
}

function openMenu (field: HTMLElement): void {
  const { side, maxHeight } = placeMenu(field, MENU_SIZE)
  menuProps.value = { location: side, maxHeight, offset: 4, minWidth: MENU_SIZE.least }
  isMenuOpen.value = true
}

/** The picker forgets its text when it loses the focus, and the draft does not. */
async function onFocus ({ target }: FocusEvent): Promise<void> {
  await nextTick()
  const field = target as HTMLInputElement
  if (!menuProps.value) openMenu(field)
  const hasLostText = field.value === '' && field.matches(':focus') && editor.edit.value?.status !== 'saving'
  if (search.value && hasLostText) typeText(field, search.value)
}
</script>

<template>
  <PaginatedAutocomplete
    v-bind="{ ...FIELD_LOOK, ...model }"
    v-model:menu="isMenuOpen"
    :source
    :debounce
    :label="column.title"
    :placeholder="search"
    :persistent-placeholder="search !== undefined"
    :chips="false"
    :clear-on-select="multiple"
    :menu-props="menuProps"
    item-title="title"
    item-value="id"
    return-object
    auto-select-first
    @update:model-value="onPick"
    @input="onInput"
    @keydown.capture="onKeydown"
    @focus="onFocus"
  />
</template>
