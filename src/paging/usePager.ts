import { computed, type ComputedRef, customRef, getCurrentScope, onScopeDispose, type Ref, watch } from 'vue'
import type { Pager } from './pager.ts'
import { type PagerInputs, toQueryKey } from './queryKey.ts'

export interface ReactivePager<P> {
  /** Reading `value` subscribes to every change of the pager. */
  pager: Readonly<Ref<P>>
  queryKey: ComputedRef<string>
  /** For a caller that makes the pager after its setup. The pager's own watcher then runs only after the render. */
  followQuery: () => void
}

/**
 * Makes a pager reactive and keeps it on the current query. It retries when the browser comes back online, and
 * aborts when the scope ends. Asking for pages is left to the caller.
 */
export function usePager<T, P extends Pager<T> & { retry: () => unknown }> (
  inputs: PagerInputs<T>, create: (onChange: () => void) => P,
): ReactivePager<P> {
  let instance!: P
  const pager = customRef<P>((track, trigger) => {
    instance = create(trigger)
    return {
      get () {
        track()
        return instance
      },
      set () {},
    }
  })

  const queryKey = computed(() => toQueryKey(inputs))
  const followQuery = (): void => instance.setQuery(inputs.query(), inputs.pageSize(), queryKey.value)
  // Not `sync`: props change one by one, and only their final state is a query.
  watch(queryKey, followQuery, { immediate: true })

  if (getCurrentScope()) {
    const resume = (): unknown => instance.retry()
    globalThis.addEventListener?.('online', resume)
    onScopeDispose(() => {
      globalThis.removeEventListener?.('online', resume)
      instance.abort()
    })
  }

  return { pager, queryKey, followQuery }
}
