import { computed, onScopeDispose, type Ref, shallowReactive, shallowRef } from 'vue'
import { useResolver } from '../../host/useResolver.ts'
import { hasFailed, type Label, LabelStore } from '../../source/labelStore.ts'
import { type Source, type SourceObject, toSourceObject } from '../../source/source.ts'
import { valueKey } from '../../source/valueKey.ts'
import type { Column, Columns } from '../columns/useColumns.ts'
import { type Choice, choiceReader, listedChoices } from './choice.ts'
import { ColumnLabels } from './columnLabels.ts'

/** The labels of all `select` columns. */
export interface CellLabels {
  /** The same object for as long as the column's key and its source's do not change. */
  of: (column: Column) => ColumnLabels
  /** Changes when a cell has asked for a label. Cells write it as they render, so they must not read it. */
  demand: Readonly<Ref<unknown>>
  /** Counts the times that labels were made stale, after which a search may find other rows. */
  version: Readonly<Ref<number>>
  /** Each has labels looked up again when they are next wanted: those that failed, or all. */
  retry: () => void
  refresh: () => void
}

export function optionSource ({ header: { options } }: Column): SourceObject<unknown> | undefined {
  return options && !Array.isArray(options) ? toSourceObject(options as Source<unknown>) : undefined
}

/** Options that cannot be read are reported in the column's picker. */
function choicesById (column: Column, options: readonly unknown[]): Map<string, Choice> {
  try {
    return new Map(listedChoices(column, options).map(choice => [choice.id, choice]))
  } catch {
    return new Map()
  }
}

export function useCellLabels ({ byKey }: Columns): CellLabels {
  const resolve = useResolver()
  const known = new Map<string, ColumnLabels>()
  const demand = shallowRef<symbol>()
  const version = shallowRef(0)
  const lifetime = new AbortController()
  const { signal } = lifetime
  onScopeDispose(() => lifetime.abort())

  const nameOf = (column: Column): string => valueKey([column.key, optionSource(column)?.key])

  function create (first: Column): ColumnLabels {
    // Inline headers are new objects each time, and a lookup must use the latest.
    const column = (): Column => [byKey.value.get(first.key)].find(now => now && nameOf(now) === nameOf(first)) ?? first
    const listed = computed(() => {
      const { options } = column().header
      return Array.isArray(options) ? choicesById(column(), options) : undefined
    })
    const resolver = computed(() => {
      const [source, toChoice] = [optionSource(column()), choiceReader(column())]
      if (!source?.resolve) return undefined
      return async (values: unknown[]) => (await resolve(source, values, { params: {}, signal })).map(toChoice)
    })
    return new ColumnLabels({
      store: new LabelStore(shallowReactive(new Map())),
      listed: () => listed.value,
      resolver: () => resolver.value,
      signal,
      onWanted () {
        demand.value = Symbol()
      },
    })
  }

  function makeStale (test: (label: Label<Choice>) => boolean): void {
    const changed = [...known.values()].filter(labels => labels.makeStale(test))
    if (changed.length > 0) version.value++
  }

  return {
    of (column) {
      const name = nameOf(column)
      const labels = known.get(name) ?? create(column)
      known.set(name, labels)
      return labels
    },
    demand,
    version,
    retry: () => makeStale(hasFailed),
    refresh: () => makeStale(() => true),
  }
}
