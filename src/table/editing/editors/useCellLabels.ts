import { computed, onScopeDispose, shallowReactive, shallowRef, watch } from 'vue'
import { toError } from '../../../source/errors.ts'
import { valueKey } from '../../../source/valueKey.ts'
import { type Column, columnsContext } from '../../columns/useColumns.ts'
import { type Choice, choicesOf, listedChoices } from '../../filters/options/choices.ts'
import { editingContext } from '../useEditing.ts'

/** For each column. Beyond this the labels are dropped, and those in view looked up again. */
const MAX_LABELS = 5000

export interface CellLabels {
  /** The label of a `select` column's value. It is looked up if need be, and meanwhile is the value itself. */
  labelOf: (column: Column, value: unknown) => string
  remember: (column: Column, choices: readonly Choice[]) => void
}

interface Labels {
  column: Column
  known: Map<string, string>
  /** Those that have been asked for, and those that are about to be. */
  asked: Set<string>
  wanted: unknown[]
}

/** The labels that cells show for the values of `select` columns. */
export function useCellLabels (): CellLabels {
  const { onError, window: { passing } } = editingContext.inject()
  const { all } = columnsContext.inject()
  const bySource = new Map<string, Labels>()
  const demands = shallowRef(0)
  const lifetime = new AbortController()
  onScopeDispose(() => lifetime.abort())

  /** Options that cannot be read are reported in the column's picker. */
  function listed (column: Column, options: readonly unknown[]): Labels {
    const labels = { column, known: new Map<string, string>(), asked: new Set<string>(), wanted: [] }
    try {
      for (const { id, title } of listedChoices(column, options)) labels.known.set(id, title)
    } catch {
      labels.known.clear()
    }
    return labels
  }

  function ofSource (column: Column): Labels {
    const name = valueKey([column.key, choicesOf(column).key])
    const labels = bySource.get(name) ?? { column, known: shallowReactive(new Map()), asked: new Set(), wanted: [] }
    bySource.set(name, labels)
    return Object.assign(labels, { column })
  }

  const byKey = computed(() => new Map(all.value.filter(({ type, header }) => type === 'select' && header.options).map(column => {
    const { options } = column.header
    return [column.key, computed(() => Array.isArray(options) ? listed(column, options) : ofSource(column))]
  })))

  function remember (labels: Labels | undefined, choices: readonly Choice[]): void {
    for (const { id, title } of choices) labels?.known.set(id, title)
  }

  async function lookUp (labels: Labels): Promise<void> {
    const values = labels.wanted.splice(0)
    if (labels.asked.size > MAX_LABELS + values.length) {
      labels.asked.clear()
      labels.known.clear()
    }
    try {
      remember(labels, await choicesOf(labels.column).resolve?.(values, { params: {}, signal: lifetime.signal }) ?? [])
    } catch (thrown) {
      if (lifetime.signal.aborted) return
      // They are asked for again when their rows are next drawn.
      for (const value of values) labels.asked.delete(String(value))
      onError(toError(thrown))
    }
  }

  watch([demands, passing], () => {
    for (const labels of bySource.values()) if (labels.wanted.length > 0 && !passing.value) void lookUp(labels)
  }, { flush: 'post' })

  let demandCount = 0
  return {
    remember: (column, choices) => remember(byKey.value.get(column.key)?.value, choices),
    labelOf (column, value) {
      const labels = byKey.value.get(column.key)?.value
      const id = String(value)
      const label = labels?.known.get(id)
      if (labels && label === undefined && !labels.asked.has(id)) {
        labels.asked.add(id)
        labels.wanted.push(value)
        // Not read here, or every row would render again at each demand.
        demands.value = ++demandCount
      }
      return label ?? id
    },
  }
}
