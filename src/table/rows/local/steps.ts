/** Work that can pause. It yields its progress, from 0 to 1, wherever it may be paused or abandoned. */
export type Work<R = void> = Generator<number, R>

/** How many entries lie between two pauses where the app's own functions run, which may be slow. */
export const STEP = 64
/** The same where only our code runs. */
export const LONG_STEP = 2048

/** Visits the numbers from 0 up to `count`, with a pause after every `step` of them. */
export function* each (count: number, visit: (at: number) => void, step = STEP): Work {
  for (let from = 0; from < count; from += step) {
    visitAll(from, Math.min(count, from + step), visit)
    yield from / count
  }
}

/** `map` with pauses. A list of up to `step` entries has none. */
export function* mapped<T, R> (list: readonly T[], change: (entry: T) => R, step = STEP): Work<R[]> {
  if (list.length <= step) return list.map(entry => change(entry))
  const results: R[] = []
  yield* each(list.length, at => results.push(change(list[at])), step)
  return results
}

// Engines optimise a loop better outside a generator.
function visitAll (from: number, to: number, visit: (at: number) => void): void {
  for (let at = from; at < to; at++) visit(at)
}

/** Makes work a part of a larger one, in which its progress runs from `from` to `to`. */
export function* part<R> (from: number, to: number, work: Work<R>): Work<R> {
  for (;;) {
    const step = work.next()
    if (step.done) return step.value
    yield from + step.value * (to - from)
  }
}

/** Returns a function that makes each work it is given the next of `count` equal parts. */
export function inEqualParts (count: number): <R>(work: Work<R>) => Work<R> {
  let begun = 0
  return work => {
    begun++
    return part((begun - 1) / count, begun / count, work)
  }
}

/** The numbers from 0 up to `count`. */
export function* sequence (count: number): Work<Uint32Array> {
  const numbers = new Uint32Array(count)
  yield* each(count, at => {
    numbers[at] = at
  }, LONG_STEP)
  return numbers
}
