import { watch } from 'vue'
import { optionKey } from '../../source/valueKey.ts'
import { type Option } from '../base/option.ts'
import type { SelectedItems } from '../selection/useSelectedItems.ts'

export interface Unticks<T> {
  /** The options that have not been unticked. */
  leaveOut: (options: readonly Option<T>[]) => Option<T>[]
  stop: () => void
}

/** Notes the values that leave the model from now on, so that a result that is on its way does not bring them back. */
export function useUnticks<T> (selected: SelectedItems<T>): Unticks<T> {
  const keys = new Set<string>()
  const stop = watch(() => selected.values, (values, before) => {
    for (const key of before.keys()) if (!values.has(key)) keys.add(key)
  })
  return { leaveOut: options => options.filter(option => !keys.has(optionKey(option.value))), stop }
}
