import { computed, type ComputedRef, onScopeDispose, type Ref, shallowRef, watch } from 'vue'

/** A parent that has not taken the last change after this many milliseconds has refused it. */
const MAX_DELAY = 2000
/** A parent that refuses every change must not make the record of them grow for ever. */
const MAX_UNANSWERED = 20

export interface LateModel<Value> {
  /** What the model will be once the parent has taken the changes that were emitted. */
  expected: ComputedRef<Value>
  /** The model holds one of those changes, and newer ones are still to come. */
  isCatchingUp: Readonly<Ref<boolean>>
  /** Notes a change that is emitted. */
  expect: (value: Value) => void
}

/**
 * Follows a model whose parent may take its time, as a router does, and tells its answers from its own changes.
 * `onReplaced` is called for those, with the value before.
 */
export function useLateModel<Value> (
  model: () => Value,
  isEqual: (a: Value, b: Value) => boolean = Object.is,
  onReplaced?: (before: Value) => void,
): LateModel<Value> {
  /** Oldest first. */
  const unanswered = shallowRef<Value[]>([])
  const isWaiting = shallowRef(false)
  const isCatchingUp = shallowRef(false)
  let timer: ReturnType<typeof setTimeout> | undefined

  function stopWaiting (): void {
    clearTimeout(timer)
    isWaiting.value = false
    isCatchingUp.value = false
  }

  watch(model, (value, before) => {
    const index = unanswered.value.findIndex(emitted => isEqual(emitted, value))
    // A model that is computed, from the URL for example, may be a new object without having changed.
    if (index < 0 && isEqual(value, before)) return
    unanswered.value = index < 0 ? [] : unanswered.value.slice(index + 1)
    if (unanswered.value.length === 0) stopWaiting()
    else isCatchingUp.value = isWaiting.value
    if (index < 0) onReplaced?.(before)
  })
  onScopeDispose(stopWaiting)

  return {
    expected: computed(() => isWaiting.value ? unanswered.value[unanswered.value.length - 1] : model()),
    isCatchingUp,
    expect (value) {
      unanswered.value = [...unanswered.value.slice(-MAX_UNANSWERED), value]
      isWaiting.value = true
      clearTimeout(timer)
      timer = setTimeout(stopWaiting, MAX_DELAY)
    },
  }
}
