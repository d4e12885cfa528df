import { type Component, defineComponent, h, mergeProps, type Prop, shallowRef, type Slots, useModel } from 'vue'
import { useLocale } from 'vuetify'
import type { Emit, Host, PickerKind, Settings } from './pickerContext.ts'
import { isField, useFieldText } from './useFieldText.ts'
import { type Keyboard, useKeyboard } from './usePickerKeyboard.ts'
import { useOptions } from './useOptions.ts'
import { type Picker, usePicker } from './usePicker.ts'
import type { Option } from './option.ts'
import LiveRegion from '../host/LiveRegion.vue'
import { useMessages } from '../host/useMessages.ts'
import { useSettings } from '../host/useSettings.ts'
import { forwardExposed } from '../host/forwardExposed.ts'
import { menuIsListbox, PickerList } from './PickerList.ts'
import { pickerProps } from './props.ts'
import { announcement } from './announcement.ts'
import { slotItem } from '../host/versions.ts'

type Props = Record<string, unknown>
type Wrapped = Component & { name: string, props: Record<string, Prop<unknown>> }
type AllSettings = Settings<unknown> & { chips: boolean, listProps?: Props, menuProps?: Props }
type KeyHandler = (event: KeyboardEvent) => void

const nothing = () => []

/**
 * Makes a picker around one of Vuetify's inputs. The input keeps the field, the menu, the model and validation.
 * It is not given the rows: `PickerList` draws them in its `append-item` slot and selects through its `select()`.
 */
export function definePicker<Public> (
  name: string,
  kind: PickerKind,
  input: object,
  useExtraKeys?: (picker: Picker<unknown>, keyboard: Keyboard) => KeyHandler,
): Public {
  const wrapped = input as Wrapped

  return defineComponent({
    name,
    inheritAttrs: false,
    props: pickerProps(wrapped.props),
    emits: ['update:modelValue', 'update:searchInput', 'intersect', 'load', 'error', 'item:removed', 'item:created'],

    setup (props, { attrs, slots, emit, expose }) {
      const defaults = useSettings<AllSettings>(props, name, wrapped.name)
      const { settings } = defaults
      const t = useMessages()
      const locale = useLocale()
      const wording = { t, noData: () => locale.t(settings.noDataText) }
      const host = shallowRef<Host<unknown>>()
      const model = useModel(props, 'modelValue')
      const toOption = useOptions(name, settings)

      const picker = usePicker({ kind, settings, model, host, toOption, emit: emit as Emit<unknown> }, () => t('loading'))
      const { selection, list, refresh, retry, loadMore } = picker
      const keyboard = useKeyboard(picker)
      const extraKeys = useExtraKeys?.(picker, keyboard)
      const parts = { picker, keyboard, wording }
      const Announcer = () => h(LiveRegion, { text: announcement(picker, wording) })

      expose(forwardExposed({
        refresh,
        retry,
        loadMore,
        get filteredItems () {
          return list.rows.map(toOption)
        },
      }, host))

      const listeners = {
        ...useFieldText(picker, () => kind !== 'select' && !(settings.multiple || settings.chips || slots.chip || slots.selection)),
        onKeydownCapture (event: KeyboardEvent) {
          if (isField(event.target)) extraKeys?.(event)
          if (!event.defaultPrevented) keyboard.onFieldKeydown(event)
        },
        'onUpdate:modelValue': selection.update,
        'onItem:removed': (option: Option<unknown>) => emit('item:removed', selection.optionOf(option.raw)),
        // To the input, which has no rows, each of ours looks new.
        'onItem:created': (option: Option<unknown>) => 'key' in option || emit('item:created', option),
      }
      const itemProps = (entry: unknown) => selection.optionOf(entry).props

      /** The slots of the user's that must be told what the input does not know. */
      function informedSlots (): Slots {
        const forSelected = (slot: string) => (scope: { index: number }) => {
          const entry = selection.entries.value[scope.index]
          return selection.isPending(entry) ? t('loading') : slots[slot]!({ ...scope, ...slotItem(selection.optionOf(entry)) })
        }
        const forMenu = (slot: string) => (scope: object) => slots[slot]!({ ...scope, filteredItems: list.rows.map(toOption) })
        const informers = { selection: forSelected, chip: forSelected, 'menu-header': forMenu, 'menu-footer': forMenu }
        const given = Object.entries(informers).filter(([slot]) => slots[slot])
        return Object.fromEntries(given.map(([slot, inform]) => [slot, inform(slot)])) as Slots
      }

      return () => {
        const isListbox = menuIsListbox(picker)

        return h(wrapped, mergeProps(defaults.ownDefaults(Object.keys(wrapped.props)), attrs, listeners, {
          ref: host,
          modelValue: model.value,
          multiple: settings.multiple,
          chips: settings.chips,
          returnObject: settings.returnObject,
          valueComparator: settings.valueComparator,
          loading: settings.loading || picker.feed().loading || picker.creation.running,
          // A select fills a hidden <select>, for native forms, from its items.
          items: kind === 'select' ? selection.entries.value : undefined,
          hideSelected: true,
          hideNoData: false,
          itemTitle: null,
          itemValue: null,
          itemProps,
          ...kind !== 'select' && { noFilter: true, autoSelectFirst: false },
          menuProps: mergeProps({ contentProps: { 'aria-live': 'polite' }, onAfterEnter: keyboard.resume }, settings.menuProps ?? {}),
          listProps: mergeProps({
            class: ['v-infinite-picker', { 'v-infinite-picker--hidden': settings.hideNoData && list.status === 'empty' && !isListbox }],
            selectable: true,
            role: isListbox ? 'listbox' : 'group',
            'aria-multiselectable': isListbox ? settings.multiple : undefined,
            // The menu stays a live region, as Vuetify's is, but its list would read out every row that scrolls in.
            'aria-live': 'off',
            onKeydownCapture (event: KeyboardEvent) {
              if (keyboard.menu.value?.focused() !== undefined) extraKeys?.(event)
              keyboard.onMenuKeydown(event)
            },
          }, settings.listProps ?? {}),
        }), {
          ...slots,
          ...informedSlots(),
          item: nothing,
          'no-data': nothing,
          'append-item': () => [h(PickerList, { parts }, { ...slots }), slots['append-item']?.()],
          'append-inner': (scope: object) => [slots['append-inner']?.(scope), h(Announcer)],
        })
      }
    },
  }) as Public
}
