import { computed, type Ref, shallowRef, toRaw, useModel, watch } from 'vue'
import { useIsBound } from '../../host/useIsBound.ts'
import { valueKey } from '../../source/valueKey.ts'
import type { TableProps } from '../base/props.ts'
import { only, type Selection } from './selection.ts'

export interface SelectionModel {
  current: Readonly<Ref<Selection>>
  set: (selection: Selection) => void
  /** Takes rows that no longer exist out of both models. */
  forget: (ids: ReadonlySet<unknown>) => void
  /** False when the parent has only a plain `v-model`, which can do no more than list values. */
  canSayAll: () => boolean
}

export interface SelectionModelOptions {
  /** The values of the selected rows that are in memory. */
  selectedInMemory: () => unknown[]
  /** Changes when other rows match. */
  matchKey: () => string
  idOfValue: (value: unknown) => unknown
}

/** Keeps the two models in step. Where both are bound, `selection` is the truth and `v-model` mirrors what it can. */
export function useSelectionModel (
  props: Pick<TableProps, 'modelValue' | 'selection'>, { selectedInMemory, matchKey, idOfValue }: SelectionModelOptions,
): SelectionModel {
  const isBound = useIsBound()
  const values = useModel(props, 'modelValue')
  const selection = useModel(props, 'selection')
  const canSayAll = (): boolean => isBound('selection') || !isBound('modelValue')
  const fromValues = (): Selection => ({ all: false, values: values.value as unknown[] ?? [] })
  const current = computed(() => canSayAll() && selection.value ? selection.value : fromValues())

  function set (next: Selection): void {
    if (canSayAll()) selection.value = next
    else values.value = next.values
  }

  /** The list that we last wrote into `v-model`. Any other comes from the parent. */
  let mirrored: unknown[] | undefined
  watch(selection, () => {
    if (!isBound('modelValue')) return
    mirrored = toRaw(current.value.all ? selectedInMemory() : current.value.values)
    if (mirrored !== toRaw(values.value)) values.value = mirrored
  })
  watch(values, list => {
    if (toRaw(list) !== mirrored && isBound('selection')) selection.value = fromValues()
  })

  // "Every match" must not come to mean other rows than the user saw.
  watch([matchKey, selection], ([matches, next], [matchesBefore, previous]) => {
    const isLeftOver = matches !== matchesBefore && valueKey(next) === valueKey(previous)
    if (next?.all && isLeftOver) set(only([]))
  })

  // A model reads as it was until the parent has rendered, so removals are gathered and written once.
  const gone = new Set<unknown>()
  const removals = shallowRef(0)
  watch(removals, () => {
    const stays = (value: unknown): boolean => !gone.has(idOfValue(value))
    const { all, values: listed } = current.value
    if (!listed.every(stays) || (all && !fromValues().values.every(stays))) set({ all, values: listed.filter(stays) })
    gone.clear()
  })
  function forget (ids: ReadonlySet<unknown>): void {
    for (const id of ids) gone.add(id)
    if (ids.size > 0) removals.value++
  }

  return { current, set, forget, canSayAll }
}
