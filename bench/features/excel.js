import { timeAction } from '../measures.js'

const PEERS = ['write-excel-file', 'hucre']

export const runs = 3

export async function run (browser, { record, isProfiled }) {
  for (const entrant of ['ours', ...PEERS]) {
    await browser.withScene('excel', { entrant, count: 100_000 }, async tab => {
      await timeAction(tab, { label: entrant, isProfiled }, async () => record(`excel-${entrant}`, await tab.act('write')))
    })
  }

  await browser.withScene('excel', { entrant: 'ours', count: 1_000_000 }, async tab => {
    const before = await tab.memory()
    record('excel-heap', await tab.peakHeap(async () => record('excel-million', await tab.act('write'))) - before.heap)
    record('excel-task', (await tab.longestTask(() => tab.act('write'))).clock)
  })
}

export const figures = [
  ...['ours', ...PEERS].map(entrant => [`Excel file of 100,000 rows, ms: ${entrant === 'ours' ? '`exportXlsx`' : entrant}`, `excel-${entrant}`]),
  ['Excel file of 1,000,000 rows, ms', 'excel-million'],
  ['Excel file of 1,000,000 rows: longest task, ms by the clock', 'excel-task'],
  ['Excel file of 1,000,000 rows: most heap beyond the rows, MB', 'excel-heap'],
]

export const targets = medianOf => [
  ['Excel file of 100,000 rows, to write-excel-file', medianOf('excel-ours') / medianOf('excel-write-excel-file'), 0.5],
  ['Excel file of 1,000,000 rows: longest task, ms by the clock', medianOf('excel-task'), 50],
  ['Excel file of 1,000,000 rows: most heap beyond the rows, MB', medianOf('excel-heap'), 300],
]
