import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { runInSlices } from '../../../../src/table/rows/local/slices.ts'

let controller
let done

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['performance', 'setTimeout'] })
  controller = new AbortController()
  done = 0
})
afterEach(() => vi.useRealTimers())

/** Each step takes 3 ms on the fake clock. */
function* work (steps, result = () => 'result') {
  while (done < steps) {
    vi.advanceTimersByTime(3)
    yield ++done / steps
  }
  return result()
}

it('gives the result of short work at once', () => {
  expect(runInSlices(work(1), { signal: controller.signal })).toBe('result')
})

it('gives the result of long work at once when it must be synchronous', () => {
  expect(runInSlices(work(100), { signal: controller.signal, sync: true })).toBe('result')
})

it('lets other tasks run during long work, and reports progress five times a second', async () => {
  const shares = []
  const result = runInSlices(work(200), { signal: controller.signal, onProgress: share => shares.push(share) })
  for (let microtask = 0; microtask < 100; microtask++) await undefined
  expect(done).toBe(2)
  expect(await result).toBe('result')
  expect(shares).toEqual([0.35, 0.69])
})

it('does no more work after an abort, and rejects with its reason', async () => {
  const result = runInSlices(work(100), { signal: controller.signal })
  controller.abort('newer query')
  await expect(result).rejects.toBe('newer query')
  expect(done).toBe(2)
})

it('rejects with the error that the work throws', async () => {
  const failing = work(10, () => {
    throw new Error('Bad comparator')
  })
  await expect(runInSlices(failing, { signal: controller.signal })).rejects.toThrow('Bad comparator')
})
