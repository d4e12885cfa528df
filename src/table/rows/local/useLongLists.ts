import { computed, onMounted, onScopeDispose, type Ref, shallowRef } from 'vue'
import { type Chunk, useChunk } from '../../../host/useChunk.ts'
import type * as LongLists from './longLists.ts'

/** Milliseconds after the mount at which the code is fetched ahead of need. Sooner, it would slow the first paint. */
const REST = 500
/** Up to this many rows are sorted sooner without the code than it could come. */
const WORTH_WAITING = 20_000

export const LONG_LISTS: Chunk<typeof LongLists> = { fetch: () => import('./longLists.ts') }

/**
 * Loads what makes a long list quick. `count` is 0 for a short one. The result says whether a query should wait for it.
 * The rows can do without, so a failure is no error.
 */
export function useLongLists (count: () => number, isNeeded: () => boolean): Readonly<Ref<boolean>> {
  const { code, error, loadWhen } = useChunk(LONG_LISTS)
  const hasRested = shallowRef(false)
  onMounted(() => {
    const timer = setTimeout(() => {
      hasRested.value = true
    }, REST)
    onScopeDispose(() => clearTimeout(timer))
  })
  loadWhen(() => count() > 0 && (hasRested.value || isNeeded()))
  return computed(() => count() > WORTH_WAITING && isNeeded() && !code.value && !error.value)
}
