import { onMounted, onScopeDispose, type Ref, shallowRef } from 'vue'
import { type Chunk, useChunk } from '../../../host/useChunk.ts'
import type * as LongLists from './longLists.ts'

/** Milliseconds after the mount at which the code is fetched ahead of need. Sooner, it would slow the first paint. */
const REST = 500

export const LONG_LISTS: Chunk<typeof LongLists> = { fetch: () => import('./longLists.ts') }

/** Loads what makes a long list quick. Nothing waits for it, so a failure is no error. */
export function useLongLists (isLong: () => boolean, isNeeded: () => boolean): Readonly<Ref<typeof LongLists | undefined>> {
  const { code, loadWhen } = useChunk(LONG_LISTS)
  const hasRested = shallowRef(false)
  onMounted(() => {
    const timer = setTimeout(() => {
      hasRested.value = true
    }, REST)
    onScopeDispose(() => clearTimeout(timer))
  })
  loadWhen(() => isLong() && (hasRested.value || isNeeded()))
  return code
}
