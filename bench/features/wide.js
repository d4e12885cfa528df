import { timeAction } from '../measures.js'

const PEERS = ['revogrid', 'ag-grid', 'vxe-table']
/** For each measure: its action, how many steps that takes, its name, and its target as a ratio to the fastest peer. */
const MEASURES = {
  mount: { action: 'mount', steps: 1, label: 'mount', limit: 0.7 },
  frame: { action: 'scroll', steps: 60, label: 'frame', limit: 0.9 },
  jump: { action: 'jump', steps: 25, label: 'jump', limit: 0.9 },
  sideways: { action: 'scrollSideways', steps: 40, label: '150 px sideways', limit: 0.9 },
}

/** Two thousand columns get fewer rows, so that the data fits in a tab. */
const SCENES = {
  ...Object.fromEntries(['ours', ...PEERS].map(entrant => [entrant, { entrant, count: 10_000, columnCount: 200 }])),
  controls: { entrant: 'ours', count: 10_000, columnCount: 200, hasControls: true },
  narrower: { entrant: 'ours', count: 1000, columnCount: 200 },
  wider: { entrant: 'ours', count: 1000, columnCount: 2000 },
}

export async function run (browser, { record, isProfiled }) {
  for (const [name, options] of Object.entries(SCENES)) {
    await browser.withScene('wide', options, async tab => {
      // Collects the garbage of making the data, as in the other scenes. It would fall into the mount.
      await tab.memory()
      for (const [measure, { action, steps }] of Object.entries(MEASURES)) {
        const timing = { label: `wide, ${name}, ${measure}`, steps, isProfiled }
        record(`wide-${measure}-${name}`, await timeAction(tab, timing, () => tab.act(action, steps)))
      }
    })
  }
}

export const comparison = {
  title: '10,000 rows of 200 columns',
  peers: PEERS,
  rows: Object.entries(MEASURES).map(([measure, { label }]) =>
    [`${label[0].toUpperCase()}${label.slice(1)}, ms`, entrant => `wide-${measure}-${entrant}`]),
}

export const figures = [
  ['200 columns with filters, grips, menus and editing on: frame, ms', 'wide-frame-controls'],
  ...['frame', 'jump'].flatMap(measure => [
    [`1,000 rows of 200 columns: ${measure}, ms`, `wide-${measure}-narrower`],
    [`1,000 rows of 2,000 columns: ${measure}, ms`, `wide-${measure}-wider`],
  ]),
]

export function targets (medianOf) {
  const ratio = (measure, name, others) =>
    medianOf(`wide-${measure}-${name}`) / Math.min(...others.map(other => medianOf(`wide-${measure}-${other}`)))
  return [
    ...Object.entries(MEASURES).map(([measure, { label, limit }]) =>
      [`200 columns: ${label}, to the fastest of RevoGrid, AG Grid and vxe-table`, ratio(measure, 'ours', PEERS), limit]),
    ['200 columns: frame with filters, grips, menus and editing on, to one without', ratio('frame', 'controls', ['ours']), 1.15],
    ...['frame', 'jump'].map(measure => [`Growth from 200 to 2,000 columns: ${measure}`, ratio(measure, 'wider', ['narrower']), 1.3]),
  ]
}
