/** Leaks hardly vary. */
export const runs = 1

export function run (browser, { record }) {
  return browser.withScene('local', { entrant: 'ours', count: 100_000 }, async tab => {
    // The engine adds compiled code to the heap now and then. A leak would show in every round, and so in the median.
    await tab.act('remount', 100)
    for (let round = 0; round < 5; round++) {
      const before = await tab.memory()
      await tab.act('remount', 200)
      const after = await tab.memory()
      for (const kind of ['heap', 'nodes', 'listeners']) record(`leaked-${kind}`, after[kind] - before[kind])
    }
  })
}

export const figures = [
  ['200 mounts: heap gained, MB', 'leaked-heap'],
  ['200 mounts: DOM nodes left', 'leaked-nodes'],
  ['200 mounts: listeners left', 'leaked-listeners'],
]

export const targets = medianOf => [
  ['200 mounts: heap gained, MB', medianOf('leaked-heap'), 0.5],
  ['200 mounts: DOM nodes left', medianOf('leaked-nodes'), 0],
  ['200 mounts: listeners left', medianOf('leaked-listeners'), 0],
]
