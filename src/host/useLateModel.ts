import { computed, type ComputedRef, onScopeDispose, type Ref, shallowRef, watch } from 'vue'

/** A parent that has not answered for this many milliseconds has refused. One that answers at once gets no time. */
const MAX_DELAY = 5000
/** A parent that refuses every change must not make the record of them grow for ever. */
const MAX_UNANSWERED = 20

export interface LateModel<Value> {
  /** What the model will be once the parent has taken the changes that were emitted. */
  expected: ComputedRef<Value>
  /** The model holds one of those changes, and newer ones are still to come. */
  isCatchingUp: Readonly<Ref<boolean>>
  /** Whether the model's last change was such an answer. */
  isAnswer: () => boolean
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
  let isAnswer = false
  /** The task in which the wait began is over. */
  let isLate = false
  /** The parent's last answer came before that. */
  let answersAtOnce = false

  function stopWaiting (): void {
    clearTimeout(timer)
    isWaiting.value = false
    isCatchingUp.value = false
  }

  function waitFor (delay: number, then: () => void): void {
    clearTimeout(timer)
    timer = setTimeout(then, delay)
  }

  function onLate (): void {
    isLate = true
    if (answersAtOnce) stopWaiting()
    else waitFor(MAX_DELAY, stopWaiting)
  }

  watch(model, (value, before) => {
    const index = unanswered.value.findIndex(emitted => isEqual(emitted, value))
    // A model that is computed, from the URL for example, may be a new object without having changed.
    if (index < 0 && isEqual(value, before)) return
    isAnswer = index >= 0
    if (isAnswer) answersAtOnce = !isLate
    unanswered.value = isAnswer ? unanswered.value.slice(index + 1) : []
    if (unanswered.value.length === 0) stopWaiting()
    else isCatchingUp.value = isWaiting.value
    if (isCatchingUp.value) waitFor(MAX_DELAY, stopWaiting)
    if (!isAnswer) onReplaced?.(before)
  })
  onScopeDispose(stopWaiting)

  return {
    expected: computed(() => isWaiting.value ? unanswered.value[unanswered.value.length - 1] : model()),
    isCatchingUp,
    isAnswer: () => isAnswer,
    expect (value) {
      unanswered.value = [...unanswered.value.slice(-MAX_UNANSWERED), value]
      if (isWaiting.value) return
      isWaiting.value = true
      isLate = false
      waitFor(0, onLate)
    },
  }
}
