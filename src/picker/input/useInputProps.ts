import { mergeProps } from 'vue'
import { type ListParts, menuIsListbox } from '../menu/listParts.ts'
import type { Option } from '../base/option.ts'
import { useShownModel } from './useShownModel.ts'
import { isField } from '../field/useFieldText.ts'

type Props = Record<string, unknown>
export type KeyHandler = (event: KeyboardEvent) => void

/** Vuetify's text field puts a capturing listener both on its root and on its input. This holds for the first only. */
const isOnWayToField = ({ target, currentTarget }: Event): boolean => isField(target) && currentTarget !== target

/** The props of the wrapped input, which take the place of the app's own. `onExtraKey` sees each key first. */
export function useInputProps ({ picker, keyboard, ticks }: ListParts, onExtraKey?: KeyHandler): () => Props {
  const { kind, settings, emit, list, selected, labels, field, notice } = picker
  const shownModel = useShownModel(picker)
  const itemProps = (item: unknown) => labels.optionOf(item).props

  const listeners = mergeProps(field.listeners, shownModel.listeners, {
    onKeydownCapture (event: KeyboardEvent) {
      if (!isOnWayToField(event)) return
      onExtraKey?.(event)
      if (!event.defaultPrevented) keyboard.onFieldKeydown(event)
    },
    onPasteCapture (event: ClipboardEvent) {
      if (isOnWayToField(event)) picker.onPaste(event)
    },
    'onItem:added': (option: Option<unknown>) => emit('item:added', option),
    'onItem:removed': (option: Option<unknown>) => emit('item:removed', labels.optionOf(option.raw)),
    'onItem:created' (option: Option<unknown>) {
      // To the input, which has no rows, each of ours looks new.
      if (option.key === undefined) emit('item:created', option)
    },
  })

  const listListeners = {
    // With a listener, the list shows what it is told and keeps no selection of its own.
    'onUpdate:selected' () {},
    onKeydownCapture (event: KeyboardEvent) {
      if (keyboard.menu.value?.focused() !== undefined) onExtraKey?.(event)
      keyboard.onMenuKeydown(event)
    },
    onPaste (event: ClipboardEvent) {
      if (keyboard.menu.value?.focused() !== undefined) picker.onPaste(event)
    },
  }

  function listProps (): Props {
    const isListbox = menuIsListbox(picker)
    const hasNothing = list.status === 'empty' && !isListbox
    const isHidden = settings.hideNoData && hasNothing
    return mergeProps(listListeners, {
      class: ['v-infinite-picker', { 'v-infinite-picker--hidden': isHidden }],
      selectable: true,
      selected: ticks.ticked.value,
      role: isListbox ? 'listbox' : 'group',
      'aria-multiselectable': isListbox ? settings.multiple : undefined,
      // The menu stays a live region, as Vuetify's is, but its list would read out every row that scrolls in.
      'aria-live': 'off',
    }, settings.listProps ?? {})
  }

  function propsOfKind (): Props {
    // A select fills a hidden <select>, for native forms, from its items.
    if (kind === 'select') return { items: selected.shown }
    const { clearOnSelect, trimValues } = settings
    return { items: undefined, noFilter: true, autoSelectFirst: false, clearOnSelect, ...trimValues && { trimValues } }
  }

  return () => ({
    ...listeners,
    ...shownModel.props(),
    ...picker.inputModels.props(),
    ...propsOfKind(),
    ...notice.isShown && { hideDetails: false },
    multiple: settings.multiple,
    chips: settings.chips,
    returnObject: settings.returnObject,
    loading: settings.loading || picker.isWorking(),
    error: settings.source ? Boolean(settings.error) : settings.error === true,
    hideSelected: true,
    // The input has no items to list, so this disables its menu.
    hideNoData: field.isMenuBlocked.value,
    itemTitle: null,
    itemValue: null,
    itemProps,
    menuProps: mergeProps({ contentProps: { 'aria-live': 'polite' }, onAfterEnter: keyboard.resume }, settings.menuProps ?? {}),
    listProps: listProps(),
  })
}
