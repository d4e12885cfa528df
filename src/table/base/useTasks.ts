import { onScopeDispose, type Ref, shallowRef } from 'vue'
import { defineContext } from '../../host/useContext.ts'
import type { Progress } from '../rows/rows.ts'

export type Task<R> = (signal: AbortSignal, report: (progress: Progress) => void) => Promise<R>

/** Long work that shows on the table's progress bar and ends with the table. */
export interface Tasks {
  run: <R>(task: Task<R>, signal?: AbortSignal) => Promise<R>
  /** Undefined while there is none. */
  progress: Readonly<Ref<Progress | undefined>>
}

export const tasksContext = /* @__PURE__ */ defineContext<Tasks>('tasks')

export function useTasks (): Tasks {
  const progress = shallowRef<Progress>()
  const lifetime = new AbortController()
  onScopeDispose(() => lifetime.abort())

  function report (done: Progress): void {
    progress.value = done
  }

  async function run<R> (task: Task<R>, signal?: AbortSignal): Promise<R> {
    report('unknown')
    try {
      return await task(signal ? AbortSignal.any([lifetime.signal, signal]) : lifetime.signal, report)
    } finally {
      progress.value = undefined
    }
  }

  return tasksContext.provide({ run, progress })
}
