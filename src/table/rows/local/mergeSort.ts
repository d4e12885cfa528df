import { STEP, type Work } from './steps.ts'

export type Compare = (a: number, b: number) => number

/** A stable sort in place that can pause. A list that is nearly in order costs about one comparison for each entry. */
export function* mergeSort (list: Uint32Array, compare: Compare, step = STEP): Work {
  const { length } = list
  const spare = new Uint32Array(length)
  let calls = 0
  const isBefore = (later: number, earlier: number): boolean => {
    calls++
    return compare(later, earlier) < 0
  }

  // Two runs merge as soon as both are complete, while their keys are still in the processor's cache.
  for (let end = 2; end < 2 * length; end += 2) {
    for (let width = 1; end % (2 * width) === 0; width *= 2) {
      const middle = end - width
      if (middle >= length) continue

      // Only the tail of the left run that the right run reaches into has to move.
      let tail = 0
      while (tail < width && isBefore(list[middle], list[middle - 1 - tail])) tail = Math.min(width, 2 * tail + 1)
      let to = middle - tail
      for (let at = 0; at < tail; at++) spare[at] = list[to + at]

      const stop = Math.min(length, end)
      for (let left = 0, right = middle; ; to++) {
        if (calls >= step) {
          calls = 0
          yield stop / length
        }
        if (left === tail) break
        list[to] = right < stop && isBefore(list[right], spare[left]) ? list[right++] : spare[left++]
      }
    }
  }
}
