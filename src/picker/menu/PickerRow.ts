import { h, mergeProps, type Slots, type VNodeChild } from 'vue'
import { VAvatar } from 'vuetify/components/VAvatar'
import { VCheckboxBtn } from 'vuetify/components/VCheckbox'
import { VDivider } from 'vuetify/components/VDivider'
import { VIcon } from 'vuetify/components/VIcon'
import { VListItem, VListSubheader } from 'vuetify/components/VList'
import { slotItem } from '../../host/versions.ts'
import { reader } from '../../source/property.ts'
import { isEnabled, type Option, SelectedRow } from '../base/option.ts'
import type { Ticks } from './useTicks.ts'
import type { PickerWith } from '../usePicker.ts'

type Parts<T> = PickerWith<T, 'search' | 'list' | 'selected' | 'pager' | 'pick'>

interface PickerRowProps<T> {
  picker: Parts<T>
  slots: Slots
  index: number
  isSuggested: boolean
  ticks: Ticks<T>
}

/** A text with each occurrence of the search marked. Both stay text. */
function markMatches (text: string, search: string): VNodeChild {
  const pattern = search.trim().replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')
  if (!pattern) return text
  // With a group in the pattern, every second part is a match.
  return text.split(new RegExp(`(${pattern})`, 'i')).map((part, at) => at % 2 === 1 ? h('mark', part) : part)
}

/** The heading above a row, if the row is its group's first. */
function headingOf<T> ({ settings, list: { rows } }: Parts<T>, index: number): string | undefined {
  // The selection is listed in the order in which it was made, not by group.
  if (rows[index] instanceof SelectedRow) return undefined
  const groupOf = reader(settings.itemGroup)
  const group = groupOf(rows[index])
  if (group == null) return undefined
  const continuesGroup = index > 0 && String(group) === String(groupOf(rows[index - 1]))
  return continuesGroup ? undefined : String(group)
}

/** The slots of an option that the app does not draw itself. */
function contentOf<T> (
  { settings, search }: Parts<T>, option: Option<T>, isSelected: boolean, hasCheckbox: boolean,
): Record<string, () => VNodeChild> {
  const { prependAvatar, prependIcon, subtitle } = option.props as Record<string, string | undefined>
  const marked = (text: string) => () => markMatches(text, search.query)
  const prepend = () => [
    h(VCheckboxBtn, { modelValue: isSelected, ripple: false, inert: true }),
    prependAvatar && h(VAvatar, { image: prependAvatar }),
    prependIcon && h(VIcon, { icon: prependIcon }),
  ]
  return {
    title: marked(option.title),
    ...subtitle && { subtitle: marked(String(subtitle)) },
    ...settings.multiple && hasCheckbox && { prepend },
  }
}

/** One row of the menu as Vuetify would draw it, under its group's heading if it is the group's first. */
export function PickerRow<T> ({ picker, slots, index, isSuggested, ticks }: PickerRowProps<T>): VNodeChild {
  const row = picker.list.rows[index]
  const option = picker.toOption(row)
  const subheader = (props: object) => slots.subheader?.({ props, index }) ?? h(VListSubheader, props)

  if (option.type === 'subheader') return subheader({ ...option.raw, title: option.title, type: undefined })
  if (option.type === 'divider') return slots.divider?.({ props: option.raw, index }) ?? h(VDivider)

  const heading = headingOf(picker, index)
  const isSelected = picker.selected.has(option)
  const props = mergeProps(option.props, {
    value: ticks.listValueOf(option),
    role: 'option',
    // Vuetify's mark for what the arrows reach and Tab does not.
    tabindex: isEnabled(option) ? -2 : undefined,
    active: isSuggested || undefined,
    'aria-selected': isSelected,
    'aria-posinset': index + 1,
    'aria-setsize': picker.pager().total ?? -1,
    onClick: () => picker.pick(option),
  })
  // The app's slot expects a row, which a selected value may lack.
  const itemSlot = option.key === undefined ? undefined : slots.item
  const hasCheckbox = !picker.settings.hideSelected || row instanceof SelectedRow

  return [
    heading !== undefined && subheader({ title: heading }),
    itemSlot?.({ ...slotItem(option), index, props }) ?? h(VListItem, props, contentOf(picker, option, isSelected, hasCheckbox)),
  ]
}
