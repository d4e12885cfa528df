import { type Component, defineComponent, h, mergeProps, type Prop, shallowRef, useModel } from 'vue'
import { useLocale } from 'vuetify'
import { forwardExposed } from '../host/forwardExposed.ts'
import { useMessages } from '../host/useMessages.ts'
import { useSettings } from '../host/useSettings.ts'
import { pagingTexts } from '../locale/english/pagingTexts.ts'
import { pickerTexts } from '../locale/english/pickerTexts.ts'
import { type Keyboard, usePickerKeyboard } from './keyboard/usePickerKeyboard.ts'
import type { Emit, Host, PickerKind, Settings } from './base/pickerContext.ts'
import { pickerProps } from './props.ts'
import { useTicks } from './menu/useTicks.ts'
import { type KeyHandler, useInputProps } from './input/useInputProps.ts'
import { useInputSlots } from './input/useInputSlots.ts'
import { useOptionReader } from './base/useOptionReader.ts'
import { type Picker, usePicker } from './usePicker.ts'

type Wrapped = Component & { name: string, props: Record<string, Prop<unknown>> }

/**
 * Makes a picker around one of Vuetify's inputs. The input keeps the field, the menu and validation.
 * It is not given the rows: `PickerList` draws them in its `append-item` slot.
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
    emits: ['update:modelValue', 'update:searchInput', 'intersect', 'load', 'error', 'item:added', 'item:removed', 'item:created'],

    setup (props, { attrs, slots, emit, expose }) {
      const { settings, ownDefaults } = useSettings<Settings<unknown>>(props, name, wrapped.name)
      const locale = useLocale()
      const host = shallowRef<Host<unknown>>()
      const drawsSelection = (): boolean => Boolean(settings.chips || slots.chip || slots.selection)

      const picker = usePicker({
        kind,
        settings,
        attrs,
        host,
        model: useModel(props, 'modelValue'),
        emit: emit as Emit<unknown>,
        toOption: useOptionReader(name, settings),
        t: useMessages({ ...pickerTexts, ...pagingTexts }),
        showsLabel: () => kind !== 'select' && !settings.multiple && !drawsSelection(),
        isLocked: () => Boolean(host.value?.$el.matches('.v-input--readonly, .v-input--disabled')),
      })
      const keyboard = usePickerKeyboard(picker)
      const parts = { picker, keyboard, ticks: useTicks(picker), noDataText: () => locale.t(settings.noDataText) }
      const inputProps = useInputProps(parts, useExtraKeys?.(picker, keyboard))
      const inputSlots = useInputSlots(parts, slots)

      expose(forwardExposed({
        refresh: picker.refresh,
        retry: picker.retry,
        loadMore: picker.loadMore,
        get filteredItems () {
          return picker.list.rows.map(picker.toOption)
        },
      }, host))

      return () => {
        const defaults = ownDefaults(Object.keys(wrapped.props))
        return h(wrapped, mergeProps(defaults, attrs, inputProps(), { ref: host }), inputSlots())
      }
    },
  }) as Public
}
