import { watch } from 'vue'
import type { PickerContext } from '../base/pickerContext.ts'
import { useLateModel } from '../../host/useLateModel.ts'
import type { Selection } from '../selection/usePickerSelection.ts'

export interface InputModels {
  /** The menu is open, or the parent has been asked to open it. */
  isMenuWanted: () => boolean
  /** For the wrapped input, beside the app's own. */
  props: () => Record<string, unknown>
}

/** The wrapped input's `search` and `menu`, where the app binds them and may take their changes late. */
export function useInputModels<T> ({ attrs, host }: PickerContext<T>, selection: Pick<Selection<T>, 'chosen'>): InputModels {
  const search = useLateModel(() => attrs.search)
  const menu = useLateModel(() => attrs.menu)
  const isBound = (name: string): boolean => name in attrs && Boolean(attrs[`onUpdate:${name}`])

  /** The input does not close a menu that has not opened yet, so that one would open after the user is done. */
  function cancelOpening (): void {
    const isOpening = isBound('menu') && menu.expected.value && !attrs.menu
    if (isOpening) host.value?.$emit('update:menu', false)
  }

  watch(selection.chosen, cancelOpening)
  watch(() => host.value?.isFocused, isFocused => {
    if (!isFocused) cancelOpening()
  })

  return {
    isMenuWanted: () => Boolean(host.value?.menu || (isBound('menu') && menu.expected.value)),
    props: () => ({
      // The field shows what was typed at once, or an earlier text that comes back would wipe out the letters after it.
      ...isBound('search') && { search: search.expected.value, 'onUpdate:search': search.expect },
      ...isBound('menu') && { 'onUpdate:menu': menu.expect },
    }),
  }
}
