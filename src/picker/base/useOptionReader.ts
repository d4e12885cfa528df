import { computed, watchEffect } from 'vue'
import type { Settings } from './pickerContext.ts'
import { describe, warn } from '../../source/errors.ts'
import { type Option, optionReader, SelectedRow } from './option.ts'

/** A function that reads rows by the `item-…` props. Props that do not fit each other or the rows get one warning. */
export function useOptionReader<T> (name: string, settings: Settings<T>): (row: T) => Option<T> {
  const warned = new Set<string>()
  function warnOnce (prop: string, advice: string): void {
    if (!warned.has(prop)) warn(`${name}: \`${prop}\` ${advice}.`)
    warned.add(prop)
  }

  watchEffect(() => {
    const { source, items, maxChips, selectAll, multiple } = settings
    if (source && items?.length) warnOnce('items', 'is ignored beside `source`. Remove one of them')
    if (selectAll && !multiple) warnOnce('select-all', 'needs `multiple`')
    if (!/^(\d+|Infinity)$/.test(String(maxChips ?? 0))) warnOnce('max-chips', `must be a whole number, but got ${describe(maxChips)}`)
  })

  const read = computed(() => {
    // Whole rows need no value, unless one was named.
    const needsValue = !settings.returnObject || settings.itemValue !== 'value'
    return optionReader(settings, row => needsValue && warnOnce(
      'item-value',
      `finds nothing in ${describe(row)}. Set it to the key that identifies a row`,
    ))
  })
  return row => row instanceof SelectedRow ? row.option : read.value(row)
}
