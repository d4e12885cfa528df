import { timeAction } from '../measures.js'

const FILTERS = { text: 'a text', number: 'a range of numbers', date: 'a range of days', select: 'one of 1,000 values' }

export async function run (browser, { record, isProfiled }) {
  for (const entrant of ['ours', 'ag-grid']) {
    await browser.withScene('filters', { entrant, count: 1_000_000 }, async tab => {
      await tab.act('mount')
      const tasks = []
      for (const name of Object.keys(FILTERS)) {
        await tab.act('prepare', name)
        const ask = () => timeAction(tab, { label: `${entrant}, ${name} filter`, isProfiled }, () => tab.act('ask', name))
        tasks.push(await tab.longestTask(async () => record(`filter-${name}-${entrant}`, await ask())))
      }
      record(`filter-task-${entrant}`, Math.max(...tasks.map(task => task.clock)))
    })
  }
}

export const comparison = {
  title: 'Filtering 1,000,000 rows',
  peers: ['ag-grid'],
  rows: [
    ...Object.entries(FILTERS).map(([name, label]) => [`By ${label}, ms`, entrant => `filter-${name}-${entrant}`]),
    ['Longest task, ms by the clock', entrant => `filter-task-${entrant}`],
  ],
}

export const targets = medianOf => [
  ...Object.entries(FILTERS).map(([name, label]) => [
    `Filters: 1,000,000 rows by ${label}, to AG Grid`,
    medianOf(`filter-${name}-ours`) / medianOf(`filter-${name}-ag-grid`),
    0.5,
  ]),
  ['Filters: longest task, ms by the clock', medianOf('filter-task-ours'), 50],
]
