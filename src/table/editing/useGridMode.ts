import { computed, type Ref, watch, watchPostEffect } from 'vue'
import { unexpected } from '../../source/errors.ts'
import { markupContext } from '../base/useMarkup.ts'
import { identityContext } from '../base/useIdentity.ts'
import { rowsContext } from '../rows/useRows.ts'
import { editingContext } from './editingFeature.ts'

export interface GridMode {
  isOn: () => boolean
  /** Why a table that has `save` cannot be edited. */
  error: Readonly<Ref<Error | undefined>>
}

/** Whether the table is a grid whose cells can be edited, and its role as one. */
export function useGridMode (): GridMode {
  const { settings, onError, window: { elements, visible } } = editingContext.inject()
  const { slots } = markupContext.inject()
  const { idOf } = identityContext.inject()
  const rows = rowsContext.inject()

  const error = computed<Error | undefined>(previous => {
    if (!settings.save) return undefined
    if (slots.value.item) return new Error('Editing cannot draw into the `item` slot. Use `item.<key>` slots and `row-props`.')
    const row = settings.source ? rows.at(visible.value.start) : undefined
    if (row === undefined) return settings.source ? previous : undefined
    return idOf(row) === undefined ? unexpected('Editing needs rows that have an id (`item-value`)', row) : undefined
  })
  watch(() => error.value?.message, () => error.value && onError(error.value), { immediate: true })

  const isOn = computed(() => Boolean(settings.save) && !error.value)

  // Vuetify has no way to pass attributes to its `table`.
  watchPostEffect(onCleanup => {
    const table = isOn.value ? elements.value?.body.parentElement : undefined
    table?.setAttribute('role', 'grid')
    if (settings.showSelect && settings.selectStrategy !== 'single') table?.setAttribute('aria-multiselectable', 'true')
    onCleanup(() => ['role', 'aria-multiselectable'].forEach(name => table?.removeAttribute(name)))
  })

  return { isOn: () => isOn.value, error }
}
