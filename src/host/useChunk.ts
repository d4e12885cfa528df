import { getCurrentInstance, inject, onMounted, type Ref, shallowRef, ssrContextKey, watch } from 'vue'
import { toError } from '../source/errors.ts'

/** Code that is no part of an app's first load. Only the first component on a page has to wait for it. */
export interface Chunk<Code> {
  fetch: () => Promise<Code>
  code?: Code
}

export interface LoadingChunk<Code> {
  /** Undefined until it has loaded. */
  code: Readonly<Ref<Code | undefined>>
  /** Why it has not. */
  error: Readonly<Ref<Error | undefined>>
  /** The component's first render is a server's, or must match one. That render goes without the code. */
  isFromServer: boolean
  /** Never rejects. After a failure it runs again when the browser is back online, or another chunk has come. */
  load: () => Promise<void>
  /** Loads it as soon as it is wanted. */
  loadWhen: (isWanted: () => boolean) => void
}

/** Counts the chunks that have come. Each shows that the network is back, so one Retry mends every failure on a page. */
const arrivals = /* @__PURE__ */ shallowRef(0)

export async function fetchOnce<Code> (chunk: Chunk<Code>): Promise<Code> {
  if (!chunk.code) {
    chunk.code = await chunk.fetch()
    arrivals.value++
  }
  return chunk.code
}

export function useChunk<Code> (chunk: Chunk<Code>, onError?: (error: Error) => void): LoadingChunk<Code> {
  const isFromServer = Boolean(getCurrentInstance()?.vnode.el ?? inject(ssrContextKey, null))
  const code = shallowRef(isFromServer ? undefined : chunk.code)
  const error = shallowRef<Error>()

  async function load (): Promise<void> {
    error.value = undefined
    try {
      code.value = chunk.code ?? await fetchOnce(chunk)
    } catch (thrown) {
      error.value = toError(thrown)
      onError?.(error.value)
    }
  }

  watch(error, (failure, _, onCleanup) => {
    if (failure) addEventListener('online', load)
    onCleanup(() => removeEventListener('online', load))
  })
  watch(arrivals, () => error.value && void load())

  function loadWhen (isWanted: () => boolean): void {
    const follow = (): unknown => watch(isWanted, wanted => wanted && void load(), { immediate: true })
    if (isFromServer) onMounted(follow)
    else follow()
  }

  return { code, error, isFromServer, load, loadWhen }
}
