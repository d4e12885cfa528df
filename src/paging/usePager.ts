import { computed, type ComputedRef, customRef, getCurrentScope, onScopeDispose, type Ref, watch } from 'vue'
import { type Query, type Source, toSourceObject } from '../source/source.ts'
import { valueKey } from '../source/valueKey.ts'
import type { Pager } from './pager.ts'

interface PagerInputs<T> {
  source: () => Source<T> | undefined
  query: () => Query
  pageSize: () => number
}

/** Changes when the rows wanted do: with the query, the source's key and the page size. */
function toQueryKey<T> (inputs: PagerInputs<T>): string {
  const source = inputs.source()
  return valueKey([!source, source && toSourceObject(source).key, inputs.query(), inputs.pageSize()])
}

export interface ReactivePager<P> {
  /** Reading `value` subscribes to every change of the pager. */
  pager: Readonly<Ref<P>>
  queryKey: ComputedRef<string>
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
  // Not `sync`: props change one by one, and only their final state is a query.
  watch(queryKey, key => instance.setQuery(inputs.query(), inputs.pageSize(), key), { immediate: true })

  if (getCurrentScope()) {
    const resume = (): unknown => instance.retry()
    globalThis.addEventListener?.('online', resume)
    onScopeDispose(() => {
      globalThis.removeEventListener?.('online', resume)
      instance.abort()
    })
  }

  return { pager, queryKey }
}
