import { timeAction } from '../measures.js'

const QUERY = { sortKey: 'people' }
const SORTS = [
  ['order', 100_000, '`ORD-2026-0012345`'],
  ['instant', 100_000, 'ISO instants'],
  ['status', 100_000, 'four statuses'],
  ['chinese', 100_000, 'Chinese names'],
  ['dessert', 100_000, '`Tart 12345`'],
  ['email', 100_000, 'e-mail addresses'],
  ['url', 100_000, 'URLs with a shared start'],
  ['dessert', 1_000_000, '`Tart 12345`'],
]

export const runs = 3

export async function run (browser, { record, isProfiled }) {
  for (const [shape, count] of SORTS) {
    for (const entrant of ['ours', 'ag-grid']) {
      await browser.withScene('local', { entrant, count, shape }, async tab => {
        await tab.act('mount')
        await tab.act('prepare', QUERY)
        const label = `${entrant}, ${count} of ${shape}`
        record(`shape-${shape}-${count}-${entrant}`, await timeAction(tab, { label, isProfiled }, () => tab.act('ask', QUERY)))
      })
    }
  }
}

export const comparison = {
  title: 'Sorting texts',
  peers: ['ag-grid'],
  rows: SORTS.map(([shape, count, label]) =>
    [`${count.toLocaleString('en')} of ${label}, ms`, entrant => `shape-${shape}-${count}-${entrant}`]),
}

export const targets = medianOf => SORTS.map(([shape, count, label]) => [
  `Sorting ${count.toLocaleString('en')} texts, to AG Grid: ${label}`,
  medianOf(`shape-${shape}-${count}-ours`) / medianOf(`shape-${shape}-${count}-ag-grid`),
  0.7,
])
