import { nameOf } from '../format.js'
import { measureTable } from '../measures.js'

const PEERS = ['vuetify', 'ag-grid']
const LIMITS = { mount: 0.3, frame: 0.6, jump: 0.6 }
const MEASURES = Object.keys(LIMITS)

export const runs = 3

export async function run (browser, { record, isProfiled }) {
  for (const entrant of ['ours', ...PEERS]) {
    const recordAs = (measure, value) => record(`rich-${measure}-${entrant}`, value)
    await measureTable(browser, { entrant: `${entrant}Rich`, count: 100_000 }, MEASURES, { record: recordAs, isProfiled })
  }
}

export const comparison = {
  title: '100,000 rows with a chip, a progress bar and a button in each',
  peers: PEERS,
  rows: MEASURES.map(measure => [`${nameOf(measure)}, ms`, entrant => `rich-${measure}-${entrant}`]),
}

export const targets = medianOf => MEASURES.map(measure => [
  `Rich cells: ${nameOf(measure)}, to the faster peer`,
  medianOf(`rich-${measure}-ours`) / Math.min(...PEERS.map(peer => medianOf(`rich-${measure}-${peer}`))),
  LIMITS[measure],
])
