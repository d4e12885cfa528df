import { LONG_STEP, type Work } from './steps.ts'

/** One digit of an entry's key, the most significant at depth 0. Past the end of the key it is 0. */
export type Digit = (entry: number, depth: number) => number

/** Texts that agree in so many characters are left to the collator. */
export const MAX_DEPTH = 64
/** Up to this many entries are quicker to compare than to count. */
const FEW = 16

/**
 * Brings entries nearly into order with a radix sort, so that few comparisons remain. It only saves time: the order
 * on show never depends on the digits being right.
 */
export function* presort (list: Uint32Array, keys: ArrayLike<unknown>, digitOf: Digit): Work {
  const spare = new Uint32Array(list.length)
  const digits = new Uint16Array(list.length)
  const counts = new Uint32Array(2 ** 16)
  const ranges = [[0, list.length, 0]]
  let visits = 0
  // Of the range in hand: its lowest and highest digit, and whether all its keys are the same.
  let low: number, high: number, isUniform: boolean

  function count (from: number, to: number, depth: number, firstKey: unknown): void {
    for (let at = from; at < to; at++) {
      const entry = list[at]
      const digit = digitOf(entry, depth)
      spare[at] = entry
      digits[at] = digit
      counts[digit]++
      if (digit < low) low = digit
      if (digit > high) high = digit
      isUniform &&= keys[entry] === firstKey
    }
  }

  /** Turns each digit's count into the start of its range. The lowest range is the next to be taken. */
  function split (end: number, depth: number): void {
    for (let digit = high; digit >= low; digit--) {
      if (!counts[digit]) continue
      const start = end - counts[digit]
      if (digit && end - start > 1) ranges.push([start, end, depth + 1])
      counts[digit] = start
      end = start
    }
  }

  function move (from: number, to: number): void {
    for (let at = from; at < to; at++) list[counts[digits[at]]++] = spare[at]
  }

  function isBefore (a: number, b: number, depth: number): boolean {
    for (; depth < MAX_DEPTH; depth++) {
      const first = digitOf(a, depth)
      const second = digitOf(b, depth)
      if (first !== second || !first) return first < second
    }
    return false
  }

  function insertionSort (start: number, end: number, depth: number): void {
    for (let next = start + 1; next < end; next++) {
      const entry = list[next]
      let at = next
      for (; at > start && isBefore(entry, list[at - 1], depth); at--) list[at] = list[at - 1]
      list[at] = entry
    }
  }

  while (ranges.length) {
    const [start, end, depth] = ranges.pop()!
    if ((visits += end - start) > LONG_STEP) {
      visits = 0
      yield start / list.length
    }
    if (end - start <= FEW) {
      insertionSort(start, end, depth)
      continue
    }

    low = counts.length
    high = 0
    isUniform = true
    for (let from = start; from < end; from += LONG_STEP) {
      if (from > start) yield start / list.length
      count(from, Math.min(end, from + LONG_STEP), depth, keys[list[start]])
    }
    // With thousands of letters, as in Chinese, a short range is quicker to compare than to spread out.
    if (!isUniform && depth < MAX_DEPTH && high - low < (end - start) * 64) {
      split(end, depth)
      for (let from = start; from < end; from += LONG_STEP) {
        if (from > start) yield start / list.length
        move(from, Math.min(end, from + LONG_STEP))
      }
    }
    counts.fill(0, low, high + 1)
  }
}

/** The digits of a number are the bytes of its floating-point form, turned so that they rise with its value. */
export function numberDigits (numbers: Float64Array): Digit {
  const bytes = new Uint8Array(numbers.buffer)
  return (entry, depth) => {
    if (depth > 7) return 0
    const byte = bytes[entry * 8 + 7 - depth]
    return numbers[entry] < 0 ? 256 - byte : byte + (depth ? 1 : 129)
  }
}
