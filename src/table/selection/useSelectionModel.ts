import { computed, type Ref, shallowRef, toRaw, watch } from 'vue'
import { useIsBound } from '../../host/useIsBound.ts'
import { valueKey } from '../../source/valueKey.ts'
import type { TableProps } from '../base/props.ts'
import type { Selection } from '../base/types.ts'
import type { ModelOf } from '../base/useModels.ts'
import { only } from './selection.ts'

export interface SelectionModel {
  current: Readonly<Ref<Selection>>
  /** The same with the changes that the parent has not answered yet. */
  latest: () => Selection
  set: (selection: Selection) => void
  /** Takes rows that no longer exist out of both models. */
  forget: (ids: ReadonlySet<unknown>) => void
  /** False when the parent has only a plain `v-model`, which can do no more than list values. */
  canSayAll: () => boolean
}

export interface SelectionModelOptions {
  /** The values of the rows in memory that a selection holds. */
  valuesInMemory: (selection: Selection) => unknown[]
  /** Changes when other rows match. */
  matchKey: () => string
  idOfValue: (value: unknown) => unknown
}

/** Keeps the two models in step. Where both are bound, `selection` is the truth and `v-model` mirrors what it can. */
export function useSelectionModel (modelOf: ModelOf<TableProps>, options: SelectionModelOptions): SelectionModel {
  const { valuesInMemory, matchKey, idOfValue } = options
  const isBound = useIsBound()
  const values = modelOf('modelValue')
  const selection = modelOf('selection')
  const canSayAll = (): boolean => isBound('selection') || !isBound('modelValue')
  const listing = (list: readonly unknown[]): Selection => ({ all: false, values: list as unknown[] ?? [] })
  const current = computed(() => (canSayAll() && selection.value) || listing(values.value))
  const latest = (): Selection => (canSayAll() && selection.latest()) || listing(values.latest())

  function set (next: Selection): void {
    if (canSayAll()) selection.value = next
    else values.value = next.values
  }

  watch(selection, () => {
    if (!isBound('modelValue')) return
    const mirrored = toRaw(latest().all ? valuesInMemory(latest()) : latest().values)
    if (mirrored !== toRaw(values.latest())) values.value = mirrored
  })
  watch(values, list => {
    if (!values.isAnswer() && isBound('selection')) selection.value = listing(list)
  })

  // "Every match" must not come to mean other rows than the user saw.
  watch([matchKey, selection], ([matches, next], [matchesBefore, previous]) => {
    const isLeftOver = matches !== matchesBefore && valueKey(next) === valueKey(previous)
    if (isLeftOver && selection.latest()?.all) set(only([]))
  })

  // Removals are gathered, as a stream of them would otherwise cost a walk over the selection for each.
  const gone = new Set<unknown>()
  const removals = shallowRef(0)
  watch(removals, () => {
    const stays = (value: unknown): boolean => !gone.has(idOfValue(value))
    const { all, values: listed } = latest()
    const isMirrorStale = all && !listing(values.value).values.every(stays)
    if (!listed.every(stays) || isMirrorStale) set({ all, values: listed.filter(stays) })
    gone.clear()
  })
  function forget (ids: ReadonlySet<unknown>): void {
    for (const id of ids) gone.add(id)
    if (ids.size > 0) removals.value++
  }

  return { current, latest, set, forget, canSayAll }
}
