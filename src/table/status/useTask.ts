import { onScopeDispose, type Ref, shallowRef } from 'vue'

/** Runs long work that reports how much of it is done, from 0 to 1, or NaN when it cannot tell. */
export type RunTask = <R>(
  work: (signal: AbortSignal, report: (share: number) => void) => Promise<R>, signal?: AbortSignal,
) => Promise<R>

/** Long work that shows on the table's progress bar and ends with the table. */
export function useTask (): { runTask: RunTask, progress: Readonly<Ref<number | undefined>> } {
  const progress = shallowRef<number>()
  const lifetime = new AbortController()
  onScopeDispose(() => lifetime.abort())

  return {
    progress,
    async runTask (work, signal) {
      progress.value = Number.NaN
      try {
        return await work(signal ? AbortSignal.any([lifetime.signal, signal]) : lifetime.signal, share => progress.value = share)
      } finally {
        progress.value = undefined
      }
    },
  }
}
