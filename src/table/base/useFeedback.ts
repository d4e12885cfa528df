import { type Ref, shallowRef } from 'vue'
import { defineContext } from '../../host/useContext.ts'

/** How the table says that something has gone wrong: to the user in words, and to the app by its `error` event. */
export interface Feedback {
  /** Why the last thing that the user asked for was not done. It shows under the rows until the cursor moves. */
  refusal: Ref<string | undefined>
  /** Shows a refusal, and tells the app of the error behind it. */
  refuse: (text: string, error?: Error) => void
  onError: (error: Error) => void
}

export const feedbackContext = /* @__PURE__ */ defineContext<Feedback>('feedback')

export function useFeedback (onError: Feedback['onError']): Feedback {
  const refusal = shallowRef<string>()

  function refuse (text: string, error?: Error): void {
    refusal.value = text
    if (error) onError(error)
  }

  return feedbackContext.provide({ refusal, refuse, onError })
}
