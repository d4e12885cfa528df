import { h, type VNodeChild } from 'vue'
import { VChip } from 'vuetify/components/VChip'
import { submitsValues } from '../../host/versions.ts'
import type { Picker } from '../usePicker.ts'

/** Keeps an event from the field, which would take the focus, toggle the menu or act on the key. */
function keepFromField (event: Event): void {
  event.stopPropagation()
  if (event.type === 'mousedown') event.preventDefault()
}

/** The count of the values past `max-chips`, and their inputs for a native form. */
export function MoreValues<T> (picker: Picker<T>, { name, form }: Record<string, unknown>): VNodeChild {
  const { kind, t, entries, labels, many } = picker
  const { all, shown } = entries
  if (all.length === shown.length) return undefined

  const text = t('moreValues', all.length - shown.length)
  const submitted = name && submitsValues(kind === 'select') ? all.slice(shown.length) : []
  return [
    h(VChip, {
      class: 'v-infinite-picker-more',
      size: 'small',
      role: 'button',
      text,
      'aria-label': `${text}, ${t('showSelected', all.length)}`,
      onMousedown: keepFromField,
      onClick (event: Event) {
        keepFromField(event)
        many.review()
      },
    }),
    submitted.map(entry => h('input', { type: 'hidden', name, form, value: entries.isRow(entry) ? labels.optionOf(entry).value : entry })),
  ]
}
