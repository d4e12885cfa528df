import { computed, type ComputedRef } from 'vue'
import { optionKey } from '../../source/valueKey.ts'
import { isObject, type Option } from '../base/option.ts'
import type { PickerWith } from '../usePicker.ts'

/** What Vuetify's list is told of the selection. It compares values by identity, so equal objects are given as one. */
export interface Ticks<T> {
  listValueOf: (option: Option<T>) => unknown
  /** The values of the listed rows that are selected. */
  ticked: ComputedRef<unknown[]>
}

export function useTicks<T> ({ selected, list, toOption }: PickerWith<T, 'selected' | 'list'>): Ticks<T> {
  const objects = new Map<string, unknown>()

  function listValueOf ({ value }: Option<T>): unknown {
    if (!isObject(value)) return value
    const key = optionKey(value)
    if (!objects.has(key)) objects.set(key, value)
    return objects.get(key)
  }

  const ticked = computed(() => {
    if (selected.values.size === 0) return []
    return list.rows.map(toOption).filter(selected.has).map(listValueOf)
  })

  return { listValueOf, ticked }
}
