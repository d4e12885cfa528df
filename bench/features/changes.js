import { timeAction } from '../measures.js'

const BATCHES = 5

export const runs = 3

export async function run (browser, { record, isProfiled }) {
  for (const entrant of ['ours', 'ag-grid']) {
    await browser.withScene('changes', { entrant, count: 1_000_000 }, async tab => {
      for (let batch = 0; batch < BATCHES; batch++) {
        record(`changes-${entrant}`, await timeAction(tab, { label: `${entrant} changes`, isProfiled }, () => tab.act('change')))
      }
    })
  }

  await browser.withScene('stream', { count: 10_000 }, async tab => {
    await tab.act('push', 5)
    const before = await tab.memory()
    record('stream-requests', await tab.act('push', 15))
    record('stream-heap', (await tab.memory()).heap - before.heap)
    record('stream-task', (await tab.longestTask(() => tab.act('push', 5))).clock)
  })
}

export const comparison = {
  title: 'Changing 1,000,000 sorted rows',
  peers: ['ag-grid'],
  rows: [['100 changes, ms', entrant => `changes-${entrant}`]],
}

export const figures = [
  ['1,000 pushed changes a second: longest task, ms by the clock', 'stream-task'],
  ['1,000 pushed changes a second: requests a second', 'stream-requests'],
  ['1,000 pushed changes a second: heap gained in 15 seconds, MB', 'stream-heap'],
]

export const targets = medianOf => [
  ['100 changes to 1,000,000 sorted rows, to AG Grid', medianOf('changes-ours') / medianOf('changes-ag-grid'), 0.5],
  ['1,000 pushed changes a second: longest task, ms by the clock', medianOf('stream-task'), 50],
  ['1,000 pushed changes a second: requests a second', medianOf('stream-requests'), 4],
  ['1,000 pushed changes a second: heap gained in 15 seconds, MB', medianOf('stream-heap'), 0.5],
]
