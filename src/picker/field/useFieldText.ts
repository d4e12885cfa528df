import { computed, nextTick, type Ref, shallowRef, watch } from 'vue'
import type { PickerContext } from '../base/pickerContext.ts'
import type { SelectedItems } from '../selection/useSelectedItems.ts'
import type { Labels } from '../selection/useLabels.ts'
import type { Selection } from '../selection/usePickerSelection.ts'
import type { Notice } from './useNotice.ts'
import type { Search } from '../options/useSearch.ts'

/** Whether an event comes from the picker's own input, not from one in a slot. */
export const isField = (target: EventTarget | null): target is HTMLInputElement =>
  (target as Element).matches('.v-field__input > input')

export interface FieldText {
  listeners: Record<string, unknown>
  /** While true, the wrapped input must not open its menu. */
  isMenuBlocked: Readonly<Ref<boolean>>
  /** Keeps a closed menu closed through this tick. The input opens it whenever its text changes, for whatever reason. */
  blockMenu: () => void
  clear: () => void
  /** Returns text that could not be used: to the field if that is free, else under it with this complaint. */
  giveBack: (text: string, complaint: string) => void
}

interface Parts<T> {
  search: Search
  selected: SelectedItems<T>
  labels: Labels<T>
  selection: Selection<T>
  notice: Notice
}

/** Tells typing from the text that the wrapped input writes itself: on focus, selection, blur and clearing. */
export function useFieldText<T> (context: PickerContext<T>, parts: Parts<T>): FieldText {
  const { search, selected, labels, selection, notice } = parts
  const { kind, host, showsLabel, t } = context
  const isMenuBlocked = shallowRef(false)
  let typed: { text: string, composing: string | null } | undefined

  const hasLabel = (): boolean => showsLabel() && selected.all.length > 0
  const label = computed(() => hasLabel() ? labels.optionOf(selected.all[0]).title : '')
  const showsPlaceholder = (): boolean => hasLabel() && !search.text && labels.isPending(selected.all[0])

  /** With a model that is updated late, a chosen option's title comes before it is the label. */
  const isLabel = (text: string): boolean => showsLabel() && [label.value, selection.chosen.value?.title].includes(text)

  async function blockMenu (): Promise<void> {
    if (!host.value?.isFocused || host.value.menu) return
    isMenuBlocked.value = true
    await nextTick()
    isMenuBlocked.value = false
  }

  watch(() => host.value?.search ?? '', text => {
    if (text === typed?.text) search.type(text, typed.composing)
    else if (text && !isLabel(text)) search.type(text)
    else if (search.text) search.drop(host.value?.menu)
    typed = undefined
  })

  // A focused autocomplete would go on showing the old label.
  watch(label, text => {
    const input = host.value
    if (!input?.isFocused || search.text) return
    if (text) void blockMenu()
    if (kind === 'autocomplete') input.search = text
  })
  // A select opens its menu when it gets its first item, and its items are its values.
  watch(() => kind === 'select' && selected.shown.length > 0, hasItems => hasItems && blockMenu())

  /** An edit replaces the whole placeholder, so that no part of it becomes text. */
  function selectPlaceholder ({ target }: Event): void {
    if (isField(target) && showsPlaceholder()) target.select()
  }

  // It comes before the input's own listener, so it must not cause a render: that would put the old text back.
  function noteTyping ({ target, isComposing, data, inputType }: InputEvent): void {
    if (!isField(target)) return
    if (inputType === 'historyUndo' && target.value === t('loading')) target.value = ''
    typed = { text: target.value, composing: isComposing ? data : null }
  }

  return {
    isMenuBlocked,
    blockMenu,
    clear () {
      if (host.value) host.value.search = ''
      search.drop(true)
    },
    giveBack (text, complaint) {
      const input = host.value
      const isWatched = input?.isFocused && input.menu && search.awaited === undefined
      if (isWatched && !input.search) input.search = text
      else if (!isWatched || search.text !== text) notice.add(complaint)
    },
    listeners: {
      onBeforeinputCapture: selectPlaceholder,
      onCompositionstartCapture: selectPlaceholder,
      onInputCapture: noteTyping,
      onInput ({ target }: Event) {
        // Deleting the text clears the value. The input says nothing of that while a key is still waiting to set one.
        if (isField(target) && showsLabel() && !target.value) selection.abortPending()
      },
      onCompositionend () {
        if (search.typing) search.type(search.text)
      },
      'onClick:clear' () {
        selection.abortPending()
        search.drop(true)
      },
    },
  }
}
