import { h, mergeProps, type Slots, type VNodeChild } from 'vue'
import { VCheckboxBtn } from 'vuetify/components/VCheckbox'
import { VAvatar } from 'vuetify/components/VAvatar'
import { VDivider } from 'vuetify/components/VDivider'
import { VIcon } from 'vuetify/components/VIcon'
import { VListItem, VListSubheader } from 'vuetify/components/VList'
import type { Picker } from './usePicker.ts'
import { isEnabled } from './option.ts'
import { reader } from '../source/property.ts'
import { HighlightedText } from './HighlightedText.ts'
import { slotItem } from '../host/versions.ts'

interface PickerRowProps<T> {
  picker: Picker<T>
  slots: Slots
  index: number
  isSuggested: boolean
}

/** One row of the menu as Vuetify would draw it, under its group's heading if it is the group's first. */
export function PickerRow<T> ({ picker, slots, index, isSuggested }: PickerRowProps<T>): VNodeChild {
  const { settings, list: { rows } } = picker
  const option = picker.toOption(rows[index])
  const subheader = (props: object) => slots.subheader?.({ props, index }) ?? h(VListSubheader, props)

  if (option.type === 'subheader') return subheader({ ...option.raw, title: option.title, type: undefined })
  if (option.type === 'divider') return slots.divider?.({ props: option.raw, index }) ?? h(VDivider)

  const groupOf = reader(settings.itemGroup)
  const group = groupOf(option.raw)
  const startsGroup = group != null && (!index || String(group) !== String(groupOf(rows[index - 1])))

  const props = mergeProps(option.props, {
    role: 'option',
    // Vuetify's mark for what the arrows reach and Tab does not.
    tabindex: isEnabled(option) ? -2 : undefined,
    active: isSuggested || undefined,
    'aria-selected': picker.selection.isSelected(option.raw),
    'aria-posinset': index + 1,
    'aria-setsize': picker.feed().total ?? -1,
    onClick: () => picker.pick(option),
  })
  const { prependAvatar, prependIcon } = option.props as Record<string, string | undefined>

  return [
    startsGroup && subheader({ title: String(group) }),
    slots.item?.({ ...slotItem(option), index, props }) ?? h(VListItem, props, {
      title: () => HighlightedText({ text: option.title, search: picker.search.query }),
      ...settings.multiple && !settings.hideSelected && {
        prepend: ({ isSelected }: { isSelected: boolean }) => [
          h(VCheckboxBtn, { modelValue: isSelected, ripple: false, inert: true }),
          prependAvatar && h(VAvatar, { image: prependAvatar }),
          prependIcon && h(VIcon, { icon: prependIcon }),
        ],
      },
    }),
  ]
}
