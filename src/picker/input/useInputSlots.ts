import { h, type Slots, type VNodeChild } from 'vue'
import LiveRegion from '../../host/LiveRegion.vue'
import { slotItem } from '../../host/versions.ts'
import { announcement } from '../menu/announcement.ts'
import type { ListParts } from '../menu/listParts.ts'
import MoreValues from './MoreValues.vue'
import { PickerList } from '../menu/PickerList.ts'
import PickerNotice from '../field/PickerNotice.vue'

type Slot = (scope: never) => VNodeChild

const nothing = () => []

/** The slots of the wrapped input: the app's own, and ours. */
export function useInputSlots (parts: ListParts, slots: Slots): () => Record<string, unknown> {
  const { picker, noDataText } = parts
  const { t, attrs, host, list, selected, labels, notice, toOption } = picker
  const Announcer = () => h(LiveRegion, { text: announcement(picker, noDataText()) })
  const focusField = () => host.value?.focus()

  const withRow = (name: string) => (scope: { index: number }) => {
    const item = selected.shown[scope.index]
    return labels.isPending(item) ? t('loading') : slots[name]?.({ ...scope, ...slotItem(labels.optionOf(item)) })
  }
  const withOptions = (name: string) => (scope: object) => slots[name]?.({ ...scope, filteredItems: list.rows.map(toOption) })

  /** The app's slots that must be told what the input does not know. */
  function informedSlots (): Record<string, Slot> {
    const informers = { selection: withRow, chip: withRow, 'menu-header': withOptions, 'menu-footer': withOptions }
    const given = Object.entries(informers).filter(([name]) => slots[name])
    return Object.fromEntries(given.map(([name, inform]) => [name, inform(name)]))
  }

  function renderCount (): VNodeChild {
    const { name, form } = attrs as { name?: string, form?: string }
    return h(MoreValues, { picker, name, form })
  }

  const details = (scope: object) => [slots.details?.(scope), h(PickerNotice, { notice, t, focusField })]
  const appendInner = (scope: object) => [selected.isCut && renderCount(), slots['append-inner']?.(scope), h(Announcer)]

  return () => ({
    ...slots,
    ...informedSlots(),
    ...notice.isShown && { details },
    item: nothing,
    'no-data': nothing,
    'append-item': () => [h(PickerList, { parts }, { ...slots }), slots['append-item']?.()],
    'append-inner': appendInner,
  })
}
