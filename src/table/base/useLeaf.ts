import { onMounted, type Ref, shallowRef, watch } from 'vue'
import { useListeners } from '../../host/useListeners.ts'
import { useMessages } from '../../host/useMessages.ts'
import { toError } from '../../source/errors.ts'
import { feedbackContext } from './useFeedback.ts'

/** Code that loads late. It holds nothing that a user has entered, and the table works without it. */
export interface Leaf<Code> {
  code: Readonly<Ref<Code | undefined>>
  load: () => Promise<void>
}

export function defineLeaf<Code> (fetch: () => Promise<Code>): Leaf<Code> {
  const code = shallowRef<Code>()
  return {
    code,
    async load () {
      code.value ??= await fetch()
    },
  }
}

/**
 * The code of something that the user opens. It is fetched when the control that opens it mounts, and again each time
 * that it is opened and not there. Only that failure is the user's concern, and is said.
 */
export function useLeaf<Code> ({ code, load }: Leaf<Code>, isOpen: Ref<boolean>): Leaf<Code>['code'] {
  const { refusal, refuse } = feedbackContext.inject()
  const translate = useMessages()
  const isAwaited = (): boolean => isOpen.value && !code.value

  function close (): void {
    isOpen.value = false
  }

  onMounted(() => void load().catch(() => {}))

  watch(isAwaited, async awaited => {
    if (!awaited) return
    refusal.value = undefined
    try {
      await load()
    } catch (thrown) {
      if (isAwaited()) refuse(translate('loadFailed'), toError(thrown))
      close()
    }
  })

  // A user who has gone on to something else must not lose the focus to it when it comes.
  useListeners(() => isAwaited() && document, { keydown: close, pointerdown: close }, { capture: true })

  return code
}
