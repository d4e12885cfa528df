/** Rows from `start` up to, and not including, `end`. */
export interface Range {
  start: number
  end: number
}

export function indexesOf ({ start, end }: Range): number[] {
  return Array.from({ length: end - start }, (_, offset) => start + offset)
}

export const includes = ({ start, end }: Range, index: number): boolean => index >= start && index < end

export const covers = (outer: Range, inner: Range): boolean => outer.start <= inner.start && outer.end >= inner.end

/** The middle one of some numbers, or the higher of the two in the middle. */
export const median = (numbers: number[]): number => [...numbers].sort((a, b) => a - b)[Math.floor(numbers.length / 2)]

/** Where the bounds cross, `min` wins. */
export function clamp (value: number, min: number, max: number): number {
  return Math.max(min, Math.min(max, value))
}

/** The position, of `count`, that is nearest to `near` among those that pass. */
export function findNear (near: number, count: number, passes: (position: number) => boolean): number | undefined {
  const start = clamp(near, 0, count - 1)
  for (let distance = 0; start + distance < count || start - distance > 0; distance++) {
    if (start + distance < count && passes(start + distance)) return start + distance
    if (start - distance > 0 && passes(start - distance - 1)) return start - distance - 1
  }
  return undefined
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
