import { computed, onScopeDispose, type Ref, shallowReactive } from 'vue'
import { defineContext } from '../../host/useContext.ts'

/** The share of some work that is done, from 0 to 1. */
export type Progress = number | 'unknown'

export type Task<R> = (signal: AbortSignal, report: (progress: Progress) => void) => Promise<R>

export interface RunningTask {
  signal: AbortSignal
  report: (progress: Progress) => void
}

/** Long work that shows on the table's progress bar and ends with the table. */
export interface Tasks {
  run: <R>(task: Task<R>, signal?: AbortSignal) => Promise<R>
  /** For work that is no single promise. It must be ended. */
  start: (signal?: AbortSignal) => RunningTask & { end: () => void }
  /** Undefined while there is none. */
  progress: Readonly<Ref<Progress | undefined>>
}

export const tasksContext = /* @__PURE__ */ defineContext<Tasks>('tasks')

export function useTasks (): Tasks {
  /** The tasks that are running, oldest first. */
  const running = shallowReactive(new Map<symbol, Progress>())
  const lifetime = new AbortController()
  onScopeDispose(() => lifetime.abort())

  const start: Tasks['start'] = given => {
    const id = Symbol()
    const ended = new AbortController()
    running.set(id, 'unknown')
    return {
      signal: AbortSignal.any([lifetime.signal, ended.signal, ...given ? [given] : []]),
      report: done => running.has(id) && running.set(id, done),
      // What it has started and no longer waits for ends with it.
      end: () => running.delete(id) && ended.abort(),
    }
  }

  async function run<R> (task: Task<R>, given?: AbortSignal): Promise<R> {
    const { signal, report, end } = start(given)
    try {
      return await task(signal, report)
    } finally {
      end()
    }
  }

  return tasksContext.provide({ run, start, progress: computed(() => [...running.values()].at(-1)) })
}
