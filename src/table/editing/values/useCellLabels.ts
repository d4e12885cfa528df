import { computed, onScopeDispose, shallowReactive, shallowRef, watch } from 'vue'
import { useListeners } from '../../../host/useListeners.ts'
import { toError } from '../../../source/errors.ts'
import { indexesOf } from '../../../source/numbers.ts'
import { isEmpty } from '../../../source/typedValues.ts'
import { valueKey } from '../../../source/valueKey.ts'
import type { Column } from '../../columns/useColumns.ts'
import { type Choice, choicesOf, listedChoices } from '../../fields/choices.ts'
import type { EditingCore } from '../types.ts'
import { isObject, readField } from './cellField.ts'

/** For each column. Beyond this the labels are dropped, and those in view looked up again. */
const MAX_LABELS = 5000
/** A lookup takes in this many rows on each side of those that are drawn, so that scrolling needs few. */
const LOOK_AHEAD = 20

export interface CellLabels {
  /** The label of a `select` column's value. It is looked up if need be, and meanwhile is the value itself. */
  labelOf: (column: Column, value: unknown) => string
  /** Whether a cell's labels are being looked up. */
  isAwaited: (column: Column, value: unknown) => boolean
  remember: (column: Column, choices: readonly Choice[]) => void
}

interface Labels {
  /** A value whose lookup found nothing, or failed, is here without one. */
  known: Map<string, string | undefined>
  /** Only for a source that has `resolve`. */
  lookup?: { column: Column, wanted: Set<unknown>, isBusy: boolean }
}

/** Options that cannot be read are reported in the column's picker. */
function listedLabels (column: Column, options: readonly unknown[]): Labels {
  try {
    return { known: new Map(listedChoices(column, options).map(({ id, title }) => [id, title])) }
  } catch {
    return { known: new Map() }
  }
}

/** The labels that cells show for the values of `select` columns. */
export function useCellLabels (core: EditingCore): CellLabels {
  const { rows, columns: { all }, window: { elements, passing, slice }, feedback: { onError } } = core
  const bySource = new Map<string, Labels>()
  const lifetime = new AbortController()
  onScopeDispose(() => lifetime.abort())

  /** Rows write this as they render, and must not read it. */
  const demand = shallowRef<symbol>()

  function sourceLabels (column: Column): Labels {
    const { key, resolve } = choicesOf(column)
    const name = valueKey([column.key, key])
    const labels: Labels = bySource.get(name) ?? { known: shallowReactive(new Map()) }
    labels.lookup = resolve && Object.assign(labels.lookup ?? { wanted: new Set(), isBusy: false }, { column })
    bySource.set(name, labels)
    return labels
  }

  const byKey = computed(() => new Map(all.value.filter(({ type, header }) => type === 'select' && header.options).map(column => {
    const { options } = column.header
    return [column.key, computed(() => Array.isArray(options) ? listedLabels(column, options) : sourceLabels(column))]
  })))

  function valuesAround (column: Column): unknown[] {
    const lines = indexesOf({ start: Math.max(0, slice.value.start - LOOK_AHEAD), end: slice.value.end + LOOK_AHEAD })
    const around = lines.map(line => rows.lineAt(line).row).filter(isObject)
    return around.flatMap(row => readField(row, column)).filter(value => !isEmpty(value))
  }

  async function lookUp ({ known, lookup }: Labels): Promise<void> {
    if (!lookup || lookup.isBusy || passing.value) return
    const isUnknown = (value: unknown): boolean => !known.has(String(value))
    const wanted = [...lookup.wanted].filter(isUnknown)
    lookup.wanted.clear()
    if (wanted.length === 0) return
    if (known.size > MAX_LABELS) known.clear()

    const values = [...new Set([...wanted, ...valuesAround(lookup.column).filter(isUnknown)])]
    let found: Choice[] = []
    lookup.isBusy = true
    try {
      found = await choicesOf(lookup.column).resolve?.(values, { params: {}, signal: lifetime.signal }) ?? []
    } catch (thrown) {
      if (!lifetime.signal.aborted) onError(toError(thrown))
    }
    for (const value of values.filter(isUnknown)) known.set(String(value), undefined)
    for (const { id, title } of found) known.set(id, title)
    lookup.isBusy = false
    demand.value = Symbol()
  }

  function forgetMissing (): void {
    for (const { known } of bySource.values()) {
      for (const [id, label] of known) if (label === undefined) known.delete(id)
    }
  }

  watch([demand, passing], () => bySource.forEach(lookUp), { flush: 'post' })
  useListeners(() => core.props.save && elements.value && window, { online: forgetMissing })

  /** Asks for a label that is not known. Returns whether it has to. */
  function ask (column: Column, value: unknown): boolean {
    const { known, lookup } = byKey.value.get(column.key)?.value ?? {}
    if (!lookup || isEmpty(value) || known?.has(String(value))) return false
    lookup.wanted.add(value)
    demand.value = Symbol()
    return true
  }

  return {
    isAwaited: (column, value) => [value].flat().filter(part => ask(column, part)).length > 0,
    labelOf (column, value) {
      ask(column, value)
      return byKey.value.get(column.key)?.value.known.get(String(value)) ?? String(value)
    },
    remember (column, choices) {
      for (const { id, title } of choices) byKey.value.get(column.key)?.value.known.set(id, title)
    },
  }
}
