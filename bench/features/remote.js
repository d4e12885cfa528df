/** Counts hardly vary. */
export const runs = 1

export function run (browser, { record }) {
  return browser.withScene('remote', { count: 10_000_000 }, async tab => {
    const requests = []
    for (let drag = 0; drag < 5; drag++) requests.push(await tab.act('drag'))
    record('drag-requests', Math.max(...requests))
    // The first jumps fill the page cache.
    await tab.act('jump', 100)
    const before = await tab.memory()
    await tab.act('jump', 1000)
    record('jumps-heap', (await tab.memory()).heap - before.heap)
  })
}

export const figures = [
  ['Remote table: most requests for a drag', 'drag-requests'],
  ['Remote table: heap gained in 1,000 jumps, MB', 'jumps-heap'],
]

export const targets = medianOf => [
  ['Remote table: most requests for a drag', medianOf('drag-requests'), 3],
  ['Remote table: heap gained in 1,000 jumps, MB', medianOf('jumps-heap'), 0.5],
]
