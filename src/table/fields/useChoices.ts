import { computed, type ComputedRef, onScopeDispose, toRaw } from 'vue'
import { useStable } from '../../host/useStable.ts'
import type { SourceObject } from '../../source/source.ts'
import { valueKey } from '../../source/valueKey.ts'
import type { TableProps } from '../base/props.ts'
import { type Column, columnsContext } from '../columns/useColumns.ts'
import { isFilter } from '../rows/filterEntries.ts'
import { runInSlices } from '../rows/local/slices.ts'
import { useLocalRules } from '../rows/local/useLocalRules.ts'
import { queryContext } from '../rows/useQuery.ts'
import type { Choice } from '../values/choice.ts'
import { valuesContext } from '../values/useColumnValues.ts'
import { choicesOf, pagesOf } from './choiceSource.ts'
import { distinctValues } from './distinctValues.ts'

/** What a `select` column's picker offers: its `options`, or else the values that the local rows have. */
export function useChoices (settings: TableProps, column: () => Column): ComputedRef<SourceObject<Choice>> {
  const query = queryContext.inject()
  const values = valuesContext.inject()
  const rules = useLocalRules(settings, columnsContext.inject(), values)
  const key = computed(() => column().key)
  const hasLocalRows = computed(() => settings.items.length > 0)
  const listedOptions = useStable(() => Array.isArray(column().header.options) ? column().header.options : undefined)
  /** Without the column's own filters, so that a count is the number of rows that picking the value brings. */
  const restOfQuery = useStable(() => {
    const { filters = [], search, locale } = query.forLocalRows()
    return { search, locale, sortBy: [], filters: [filters].flat().filter(isFilter).filter(filter => filter.key !== key.value) }
  })

  const lifetime = new AbortController()
  onScopeDispose(() => lifetime.abort())

  /** The values are counted once, when the list first opens. Rows that change under it would move what the user aims at. */
  const ownValues = computed((): SourceObject<Choice> => {
    const asked = restOfQuery.value
    function count (): Choice[] | Promise<Choice[]> {
      const choiceOf = values.of(key.value).select?.field.choiceOf
      const work = distinctValues(toRaw(settings.items).slice(), key.value, asked, rules.value, choiceOf)
      return runInSlices(work, { signal: lifetime.signal })
    }
    let counted: ReturnType<typeof count> | undefined
    const load = pagesOf(() => {
      counted ??= count()
      return counted
    })
    return { key: valueKey([asked, hasLocalRows.value]), load }
  })

  /** Options that arrive while the menu is open need a new key to be seen. */
  let version = 0
  const listKey = computed(() => listedOptions.value && String(version++))

  return computed(() => {
    if (!column().header.options) return ownValues.value
    const source = choicesOf(column())
    return { ...source, key: listKey.value ?? source.key }
  })
}
