const SCROLL_STEPS = 60
const JUMPS = 25

export const QUERIES = {
  'sort-number': { sortKey: 'people' },
  'sort-text': { sortKey: 'name' },
  'search-text': { search: 'spring' },
  'search-digits': { search: '427' },
}
export const TABLE_MEASURES = ['mount', 'heap', 'frame', 'jump', 'reach', ...Object.keys(QUERIES)]

/** Times an action, for each of its steps. With `isProfiled` it also prints where the time goes. */
export async function timeAction (tab, { label, steps = 1, isProfiled }, work) {
  if (!isProfiled) return (await tab.time(work)).total / steps
  let functions
  const { total, style, layout } = await tab.time(async () => functions = await tab.profile(work))
  const lines = [['CPU in all', total], ['CPU in style', style], ['CPU in layout', layout], ...functions.slice(0, 20)]
  console.log(`\n${label}, in ms\n${lines.map(([name, ms]) => `${(ms / steps).toFixed(2).padStart(10)}  ${name}`).join('\n')}`)
  return total / steps
}

/** One run of one table. It calls `record` with each figure. */
export function measureTable (browser, cell, measures, { record, isProfiled }) {
  return browser.withScene('local', cell, async tab => {
    const time = (measure, action, argument, steps) =>
      timeAction(tab, { label: `${cell.entrant} ${measure}`, steps, isProfiled }, () => tab.act(action, argument))

    const empty = await tab.memory()
    if (measures.includes('mount')) record('mount', await time('mount', 'mount'))
    else await tab.act('mount')
    if (measures.includes('heap')) record('heap', (await tab.memory()).heap - empty.heap)
    if (measures.includes('frame')) record('frame', await time('frame', 'scroll', SCROLL_STEPS, SCROLL_STEPS))
    if (measures.includes('jump')) record('jump', await time('jump', 'jump', JUMPS, JUMPS))
    if (measures.includes('reach')) record('reach', 100 * await tab.act('reach'))

    const tasks = []
    for (const measure of measures.filter(name => QUERIES[name])) {
      await tab.act('prepare', QUERIES[measure])
      tasks.push(await tab.longestTask(async () => record(measure, await time(measure, 'ask', QUERIES[measure]))))
    }
    for (const kind of Object.keys(tasks[0] ?? {})) record(`task-${kind}`, Math.max(...tasks.map(task => task[kind])))
  })
}
