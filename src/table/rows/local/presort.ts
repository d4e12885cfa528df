import { LONG_STEP, type Work } from './steps.ts'

/** The keys of some entries, in words of 32 bits that rise with them. */
export interface Words {
  /** The most significant word is at depth 0. Past the end of a key it is 0. */
  wordOf: (entry: number, depth: number) => number
  /** How many words of a key count. */
  depth: number
  /** Entries whose keys are the same here have the same words. */
  keys: ArrayLike<unknown>
}

/** Entries that agree in all words before `depth`. */
interface Run {
  start: number
  end: number
  depth: number
  /** Their words at that depth have been read. */
  isRead: boolean
}

/** Up to this many entries are quicker to compare than to count. */
const FEW = 24
/** The most bits that a run is split by at once. */
const MAX_BITS = 11

export const bitLength = (value: number): number => 32 - Math.clz32(value)

/**
 * A stable radix sort of entries by their words. Reading a key is what costs, as keys lie all over the memory. So a
 * word is read once and then travels beside its entry.
 */
export function* presort (list: Uint32Array, { wordOf, depth: maxDepth, keys }: Words): Work {
  const words = new Uint32Array(list.length)
  const spareEntries = new Uint32Array(list.length)
  const spareWords = new Uint32Array(list.length)
  const counts = new Uint32Array(2 ** MAX_BITS)
  /** What is left to sort, the next run last. */
  const runs: Run[] = [{ start: 0, end: list.length, depth: 0, isRead: false }]
  // Of the run in hand: whether its keys are all the same, the bits in which its words differ, and those that split it.
  let run = runs[0]
  let isUniform: boolean, differing: number, shift: number, mask: number

  function read (from: number, to: number): void {
    const { start, depth } = run
    const firstKey = keys[list[start]]
    for (let at = from; at < to; at++) {
      words[at] = wordOf(list[at], depth)
      isUniform &&= keys[list[at]] === firstKey
    }
  }

  function findDiffering (from: number, to: number): void {
    const first = words[run.start]
    for (let at = from; at < to; at++) differing |= words[at] ^ first
  }

  /** Counts the entries for each value of the splitting bits, and copies them aside. */
  function count (from: number, to: number): void {
    for (let at = from; at < to; at++) {
      spareEntries[at] = list[at]
      spareWords[at] = words[at]
      counts[words[at] >>> shift & mask]++
    }
  }

  /** Turns each count into the start of a new run. */
  function split (): void {
    for (let bits = mask, end = run.end; bits >= 0; bits--) {
      const start = end - counts[bits]
      if (end - start > 1) runs.push({ start, end, depth: run.depth, isRead: true })
      counts[bits] = start
      end = start
    }
  }

  /** Puts the entries that were set aside into their runs. */
  function move (from: number, to: number): void {
    for (let at = from; at < to; at++) {
      const place = counts[spareWords[at] >>> shift & mask]++
      list[place] = spareEntries[at]
      words[place] = spareWords[at]
    }
  }

  /** Entries that have the same word go on to the next. */
  function goDeeper (start: number, end: number): void {
    const depth = run.depth + 1
    const haveKeysEnded = words[start] === 0 || depth === maxDepth
    if (end - start > 1 && !haveKeysEnded) runs.push({ start, end, depth, isRead: false })
  }

  function sortFew (): void {
    const { start, end } = run
    for (let next = start + 1; next < end; next++) {
      const entry = list[next]
      const word = words[next]
      let at = next
      for (; at > start && word < words[at - 1]; at--) {
        list[at] = list[at - 1]
        words[at] = words[at - 1]
      }
      list[at] = entry
      words[at] = word
    }
    for (let last = end, at = end - 1; at >= start; at--) {
      if (at > start && words[at - 1] === words[at]) continue
      goDeeper(at, last)
      last = at
    }
  }

  function* walk (visit: (from: number, to: number) => void): Work {
    for (let from = run.start; from < run.end; from += LONG_STEP) {
      if (from > run.start) yield run.start / list.length
      visit(from, Math.min(run.end, from + LONG_STEP))
    }
  }

  function* sortMany (): Work {
    isUniform = !run.isRead
    if (!run.isRead) yield* walk(read)
    if (isUniform) return
    differing = 0
    yield* walk(findDiffering)
    if (differing === 0) return goDeeper(run.start, run.end)

    const bits = Math.min(MAX_BITS, bitLength(run.end - run.start), bitLength(differing))
    shift = bitLength(differing) - bits
    mask = 2 ** bits - 1
    counts.fill(0, 0, mask + 1)
    yield* walk(count)
    split()
    yield* walk(move)
  }

  /** Sorts short runs, until a long one is next or it is time for a pause. */
  function sortShortRuns (): void {
    for (let visits = 0; visits < LONG_STEP && runs.length > 0;) {
      run = runs[runs.length - 1]
      if (run.end - run.start > FEW) return
      runs.pop()
      if (!run.isRead) read(run.start, run.end)
      sortFew()
      visits += run.end - run.start
    }
  }

  for (let next = runs.at(-1); next; next = runs.at(-1)) {
    if (next.end - next.start > FEW) {
      run = next
      runs.pop()
      yield* sortMany()
    }
    sortShortRuns()
    yield run.start / (list.length || 1)
  }
}

/** The words of a number are the two halves of its floating-point form, turned so that they rise with its value. */
export function numberWords (numbers: Float64Array): Words {
  const halves = new Uint32Array(numbers.buffer)
  function wordOf (entry: number, depth: number): number {
    // The more significant half is the second.
    const half = halves[2 * entry + 1 - depth]
    // Among negative numbers a larger size comes first. The sign bit puts all others after them.
    if (numbers[entry] < 0) return ~half
    return depth === 0 ? half | 1 << 31 : half
  }
  return { wordOf, depth: 2, keys: numbers }
}
