import { STEP, type Work } from './steps.ts'

export type Compare = (a: number, b: number) => number

/**
 * A stable sort in place that pauses after every `step` comparisons. A list that is nearly in order costs about one
 * comparison for each entry. The merge is written out in the loop, as a generator for each would cost more than it does.
 */
export function* mergeSort (list: Uint32Array, compare: Compare, step = STEP): Work {
  const { length } = list
  const spare = new Uint32Array(length)
  let comparisons = 0

  function isBefore (later: number, earlier: number): boolean {
    comparisons++
    return compare(later, earlier) < 0
  }

  /** Only the tail of the left run that the right run reaches into has to move. Copies it aside and returns its length. */
  function setTailAside (middle: number, width: number): number {
    let tail = 0
    while (tail < width && isBefore(list[middle], list[middle - 1 - tail])) tail = Math.min(width, 2 * tail + 1)
    for (let at = 0; at < tail; at++) spare[at] = list[middle - tail + at]
    return tail
  }

  // Two runs merge as soon as both are complete, while their keys are still in the processor's cache.
  for (let end = 2; end < 2 * length; end += 2) {
    for (let width = 1; end % (2 * width) === 0; width *= 2) {
      const middle = end - width
      if (middle >= length) continue

      const tail = setTailAside(middle, width)
      const rightEnd = Math.min(length, end)
      let left = 0
      let right = middle
      for (let to = middle - tail; ; to++) {
        if (comparisons >= step) {
          comparisons = 0
          yield rightEnd / length
        }
        // What remains of the right run is in its place already.
        if (left === tail) break
        const isRightNext = right < rightEnd && isBefore(list[right], spare[left])
        list[to] = isRightNext ? list[right++] : spare[left++]
      }
    }
  }
}
