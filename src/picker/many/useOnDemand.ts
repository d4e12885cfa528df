import { getCurrentScope, type Ref, shallowRef, watch } from 'vue'
import { toError } from '../../source/errors.ts'
import type { PickerCore } from '../usePicker.ts'

export interface OnDemand<Feature> {
  feature: Readonly<Ref<Feature | undefined>>
  isLoading: Readonly<Ref<boolean>>
  /** Gives the feature once it has started, or nothing if its code cannot be fetched. */
  load: () => Promise<Feature | undefined>
}

/** Fetches a feature's code as soon as a mounted picker wants it. A failure is tried again when the field gets focus. */
export function useOnDemand<T, Feature> (
  picker: PickerCore<T>,
  isWanted: () => boolean,
  fetchFeature: () => Promise<(picker: PickerCore<T>) => Feature>,
): OnDemand<Feature> {
  const { host, emit } = picker
  const scope = getCurrentScope()
  const feature = shallowRef<Feature>()
  const isLoading = shallowRef(false)

  async function load (): Promise<Feature | undefined> {
    if (feature.value) return feature.value
    isLoading.value = true
    try {
      const useFeature = await fetchFeature()
      if (scope?.active) feature.value ??= scope.run(() => useFeature(picker))
    } catch (thrown) {
      emit('error', toError(thrown))
    }
    isLoading.value = false
    return feature.value
  }

  watch([host, isWanted, () => host.value?.isFocused], ([input, wanted]) => {
    const isDue = input !== undefined && wanted
    if (isDue && !isLoading.value) void load()
  })

  return { feature, isLoading, load }
}
