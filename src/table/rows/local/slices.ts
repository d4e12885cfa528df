/** How long work may hold the thread, in ms. It leaves room for a garbage collection within the 50 ms of a long task. */
const SLICE = 12
/** The first slice shares its task with the caller's own work, such as a render. */
const FIRST_SLICE = 4
/** Progress is reported this often, in ms. Showing it takes time from the work, and quick work needs none. */
const REPORT_EVERY = 200

export interface SliceOptions {
  signal?: AbortSignal
  /** Called now and then while the work lasts, with a share from 0 to 1. */
  onProgress?: (share: number) => void
  /** Finish in one go, as server-side rendering needs. */
  sync?: boolean
}

/** Resolves in a new task. Unlike a timer, a message is not delayed when nested or in a background tab. */
export function nextTask (): Promise<void> {
  const { port1, port2 } = new MessageChannel()
  return new Promise(resolve => {
    port1.onmessage = () => resolve(port1.close())
    port2.postMessage(0)
  })
}

/**
 * Runs work without freezing the page. If the first slice finishes it, the result comes back at once. Otherwise a
 * promise does, which rejects with the signal's reason on abort.
 */
export function runInSlices<R> (work: Generator<number, R>, { signal, onProgress, sync }: SliceOptions): R | Promise<R> {
  function slice (length: number): IteratorResult<number, R> {
    const deadline = performance.now() + length
    let step = work.next()
    while (!step.done && (sync || performance.now() < deadline)) step = work.next()
    return step
  }

  async function finish (step: IteratorResult<number, R>): Promise<R> {
    let reportedAt = performance.now()
    while (!step.done) {
      if (performance.now() - reportedAt >= REPORT_EVERY) {
        onProgress?.(step.value)
        reportedAt = performance.now()
      }
      await nextTask()
      signal?.throwIfAborted()
      step = slice(SLICE)
    }
    return step.value
  }

  const first = slice(FIRST_SLICE)
  return first.done ? first.value : finish(first)
}
