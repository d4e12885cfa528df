import { computed, nextTick, watch } from 'vue'
import type { Picker } from './usePicker.ts'

/** Whether an event comes from the picker's own input, not from one in a slot. */
export const isField = (target: EventTarget | null): target is HTMLInputElement =>
  (target as Element).matches('.v-field__input > input')

/**
 * Tells typing from the text that the wrapped input writes itself: on focus, selection, blur and clearing.
 * `showsLabel` is whether the selection's label stands in the field as its text. Returns listeners for the input.
 */
export function useFieldText<T> (picker: Picker<T>, showsLabel: () => boolean): Record<string, unknown> {
  const { kind, host, search, selection } = picker
  let typed: { text: string, composing: string | null } | undefined

  const label = computed(() => {
    const [entry] = selection.entries.value
    return showsLabel() && entry !== undefined ? selection.optionOf(entry).title : ''
  })

  watch(() => host.value?.search ?? '', text => {
    // With a model that is updated late, a picked option's title comes before it is the label.
    const isOwn = !text || (showsLabel() && (text === label.value || text === selection.picked()?.title))
    if (text === typed?.text) search.type(text, typed.composing)
    else if (!isOwn) search.type(text)
    else if (search.text) search.drop(host.value!.menu)
    typed = undefined
  })

  // A focused autocomplete would go on showing the old label, and opens its menu when given the new one.
  watch(label, async text => {
    const input = host.value
    if (kind !== 'autocomplete' || !input?.isFocused || search.text || input.search === text) return
    const { menu } = input
    input.search = text
    await nextTick()
    input.menu = menu
  })

  return {
    // It comes before the input's own listener, so it must not cause a render: that would put the old text back.
    onInputCapture ({ target, isComposing, data }: InputEvent) {
      if (isField(target)) typed = { text: target.value, composing: isComposing ? data : null }
    },
    onCompositionend: () => search.typing && search.type(search.text),
    'onClick:clear': () => search.drop(true),
  }
}
