import { computed, type ComputedRef } from 'vue'
import { keyOf } from '../option.ts'
import type { Picker } from '../usePicker.ts'

/**
 * The values of the listed rows that are selected, by their keys. Vuetify's list compares values by identity,
 * so it and its options must be given the very same ones.
 */
export function useTicks<T> ({ entries, list, toOption }: Picker<T>): ComputedRef<ReadonlyMap<string, unknown>> {
  return computed(() => {
    const selected = entries.values.size > 0 ? list.rows.map(toOption).filter(entries.isSelected) : []
    return new Map(selected.map(({ value }) => [keyOf(value), value]))
  })
}
