import { runInSlices } from '../../rows/local/slices.ts'
import type { Work } from '../../rows/local/steps.ts'

/** An action on up to this many cells, or rows, is done in one go. */
export const AT_ONCE = 100
export const ROWS_AT_ONCE = 20

/**
 * Lets an action on thousands of cells take its time, so that the page does not freeze. It stays one step all the same:
 * whatever else is to be done first brings it to its end.
 */
export class ActionRunner {
  private readonly finishers = new Set<() => void>()

  finish (): void {
    for (const finish of this.finishers) finish()
  }

  /** Work that never pauses gives its result at once. */
  run<R> (work: Work<R>): R | Promise<R> {
    this.finish()
    let outcome: (() => R) | undefined
    /** The work itself may call the app, and the app the table. */
    let isStepping = false

    function step (): void {
      isStepping = true
      try {
        const next = work.next()
        if (next.done) outcome = () => next.value
      } catch (thrown) {
        outcome = () => {
          throw thrown
        }
      }
      isStepping = false
    }

    function* inSteps (): Work<R> {
      while (!outcome) {
        step()
        if (!outcome) yield 0
      }
      return outcome()
    }

    function finish (): void {
      while (!outcome && !isStepping) step()
    }

    const result = runInSlices(inSteps(), {})
    if (!(result instanceof Promise)) return result
    this.finishers.add(finish)
    return result.finally(() => this.finishers.delete(finish))
  }
}
