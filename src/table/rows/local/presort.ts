import { LONG_STEP, type Work } from './steps.ts'

/** One digit of an entry's key, the most significant at depth 0. Past the end of the key it is 0. */
export type Digit = (entry: number, depth: number) => number

/** Texts that agree in so many characters are left to the collator. */
export const MAX_DEPTH = 64
/** Up to this many entries are quicker to compare than to count. */
const FEW = 16
/** A range is split only if it has an entry for every so many possible digits. Chinese has thousands of them. */
const MAX_SPREAD = 64

/**
 * Brings entries nearly into order with a radix sort, so that few comparisons remain. It only saves time: the order
 * on show never depends on the digits being right.
 */
export function* presort (list: Uint32Array, keys: ArrayLike<unknown>, digitOf: Digit): Work {
  const spare = new Uint32Array(list.length)
  const digits = new Uint16Array(list.length)
  const counts = new Uint32Array(2 ** 16)
  /** What is left to sort. The entries of a range agree in all digits before `depth`. */
  const ranges = [{ start: 0, end: list.length, depth: 0 }]
  let visits = 0
  // Of the range in hand: its lowest and highest digit, and whether all its keys are the same.
  let low: number, high: number, isUniform: boolean

  /** Counts the digits of a stretch of the range, and copies its entries aside. */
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
      if (counts[digit] === 0) continue
      const start = end - counts[digit]
      const haveKeysEnded = digit === 0
      if (!haveKeysEnded && end - start > 1) ranges.push({ start, end, depth: depth + 1 })
      counts[digit] = start
      end = start
    }
  }

  /** Puts the entries that were set aside into their digits' ranges. */
  function move (from: number, to: number): void {
    for (let at = from; at < to; at++) list[counts[digits[at]]++] = spare[at]
  }

  function isBefore (a: number, b: number, depth: number): boolean {
    for (; depth < MAX_DEPTH; depth++) {
      const first = digitOf(a, depth)
      const second = digitOf(b, depth)
      if (first !== second || first === 0) return first < second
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

  function isWorthSplitting (size: number, depth: number): boolean {
    const isDense = high - low < size * MAX_SPREAD
    return !isUniform && isDense && depth < MAX_DEPTH
  }

  for (let range = ranges.pop(); range; range = ranges.pop()) {
    const { start, end, depth } = range
    visits += end - start
    if (visits > LONG_STEP) {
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
    if (isWorthSplitting(end - start, depth)) {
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
    // The most significant byte is the last.
    const byte = bytes[entry * 8 + 7 - depth]
    // Among negative numbers a larger size comes first. Their first byte has the sign bit, and so gives 1 to 128.
    if (numbers[entry] < 0) return 256 - byte
    return depth === 0 ? byte + 129 : byte + 1
  }
}
