/** Rows from `start` up to, and not including, `end`. */
export interface Range {
  start: number
  end: number
}

export function indexesOf ({ start, end }: Range): number[] {
  return Array.from({ length: end - start }, (_, offset) => start + offset)
}

/** Where the bounds cross, `min` wins. */
export function clamp (value: number, min: number, max: number): number {
  return Math.max(min, Math.min(max, value))
}

/** The last of `count` positions whose value is at most `limit`, or 0. Values must not fall. */
export function lastAtMost (count: number, valueAt: (position: number) => number, limit: number): number {
  let low = 0
  for (let high = count - 1; low < high;) {
    const middle = Math.ceil((low + high) / 2)
    if (valueAt(middle) <= limit) low = middle
    else high = middle - 1
  }
  return low
}
