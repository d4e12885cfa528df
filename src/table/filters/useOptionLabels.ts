import { computed, onMounted, onScopeDispose, shallowReactive, watch } from 'vue'
import { defineContext } from '../../host/useContext.ts'
import { useMessages } from '../../host/useMessages.ts'
import { toError } from '../../source/errors.ts'
import { takesNoValue } from '../../source/filter.ts'
import { valueKey } from '../../source/valueKey.ts'
import { feedbackContext } from '../base/useFeedback.ts'
import { type Column, columnsContext } from '../columns/useColumns.ts'
import { type Choice, choicesOf, listedChoices } from '../fields/choices.ts'
import { filtersContext } from './useFilters.ts'

export interface OptionLabels {
  /** The label of a `select` column's value, or the value itself if it has none. */
  labelOf: (column: Column, value: unknown) => string
  /** Keeps the labels of choices that the user has picked, so that they need no request. */
  remember: (column: Column, choices: Choice[]) => void
}

export const labelsContext = /* @__PURE__ */ defineContext<OptionLabels>('optionLabels')

/** Options that cannot be read are reported in the column's picker. */
function titlesOf (column: Column, options: readonly unknown[]): Map<string, string> {
  try {
    return new Map(listedChoices(column, options).map(({ id, title }) => [id, title]))
  } catch {
    return new Map()
  }
}

/** Labels the values in the filters of `select` columns. Those that came from a URL are looked up with `resolve`. */
export function useOptionLabels (): OptionLabels {
  const { all } = columnsContext.inject()
  const filters = filtersContext.inject()
  const { onError } = feedbackContext.inject()
  const translate = useMessages()
  const withOptions = computed(() => all.value.filter(({ type, header }) => type === 'select' && header.options))
  const listedTitles = computed(() => new Map(withOptions.value.flatMap(column => {
    const { options } = column.header
    return Array.isArray(options) ? [[column.key, computed(() => titlesOf(column, options))]] : []
  })))

  /** The labels from sources. A value whose lookup found nothing, or failed, is here without one. */
  const known = shallowReactive(new Map<string, string | undefined>())
  const underway = new Set<string>()
  const nameOf = (column: Column, value: unknown): string => valueKey([column.key, choicesOf(column).key, String(value)])
  const isAwaited = (column: Column, value: unknown): boolean =>
    choicesOf(column).resolve !== undefined && !known.has(nameOf(column, value))

  function remember (column: Column, choices: Choice[]): void {
    for (const { value, title } of choices) known.set(nameOf(column, value), title)
  }

  const lifetime = new AbortController()

  async function lookUp (column: Column, values: unknown[]): Promise<void> {
    // Named now, since the header may have another source by the time of the answer.
    const names = new Map(values.map(value => [String(value), nameOf(column, value)]))
    names.forEach(name => underway.add(name))
    let found: Choice[] = []
    try {
      found = await choicesOf(column).resolve?.(values, { params: {}, signal: lifetime.signal }) ?? []
    } catch (thrown) {
      if (!lifetime.signal.aborted) onError(toError(thrown))
    }
    const titles = new Map(found.map(({ id, title }) => [id, title]))
    for (const [id, name] of names) {
      underway.delete(name)
      known.set(name, titles.get(id) ?? known.get(name))
    }
  }

  const awaited = (): [Column, unknown[]][] => withOptions.value.map(column => {
    const values = filters.of(column.key).filter(({ operator }) => !takesNoValue(operator)).flatMap(({ value }) => value)
    return [column, values.filter(value => isAwaited(column, value))]
  })

  function lookUpAwaited (lists: [Column, unknown[]][]): void {
    for (const [column, values] of lists) {
      const unasked = values.filter(value => !underway.has(nameOf(column, value)))
      if (unasked.length > 0) void lookUp(column, unasked)
    }
  }

  function forgetMissing (): void {
    for (const [name, label] of known) if (label === undefined) known.delete(name)
  }

  onMounted(() => {
    watch(awaited, lookUpAwaited, { immediate: true })
    addEventListener('online', forgetMissing, { signal: lifetime.signal })
  })
  onScopeDispose(() => lifetime.abort())

  function labelOf (column: Column, value: unknown): string {
    if (!column.header.options) return String(value)
    const listed = listedTitles.value.get(column.key)
    if (listed) return listed.value.get(String(value)) ?? String(value)
    return isAwaited(column, value) ? translate('loading') : known.get(nameOf(column, value)) ?? String(value)
  }

  return labelsContext.provide({
    labelOf,
    remember (column, choices) {
      if (column.header.options) remember(column, choices)
    },
  })
}
