import { computed, onScopeDispose, type Ref, shallowReactive } from 'vue'
import { defineContext } from '../../host/useContext.ts'

/** The share of some work that is done, from 0 to 1. */
export type Progress = number | 'unknown'

export type Task<R> = (signal: AbortSignal, report: (progress: Progress) => void) => Promise<R>

/** Long work that shows on the table's progress bar and ends with the table. */
export interface Tasks {
  run: <R>(task: Task<R>, signal?: AbortSignal) => Promise<R>
  /** Undefined while there is none. */
  progress: Readonly<Ref<Progress | undefined>>
}

export const tasksContext = /* @__PURE__ */ defineContext<Tasks>('tasks')

export function useTasks (): Tasks {
  /** The tasks that are running, oldest first. */
  const running = shallowReactive(new Map<symbol, Progress>())
  const lifetime = new AbortController()
  onScopeDispose(() => lifetime.abort())

  async function run<R> (task: Task<R>, signal?: AbortSignal): Promise<R> {
    const id = Symbol()
    running.set(id, 'unknown')
    try {
      return await task(signal ? AbortSignal.any([lifetime.signal, signal]) : lifetime.signal, done => running.set(id, done))
    } finally {
      running.delete(id)
    }
  }

  return tasksContext.provide({ run, progress: computed(() => [...running.values()].at(-1)) })
}
