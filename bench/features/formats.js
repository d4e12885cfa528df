import { measureTable } from '../measures.js'

export const runs = 3

const MEASURES = ['mount', 'frame', 'jump', 'search-text']

export async function run (browser, { record, isProfiled }) {
  for (const [kind, entrant] of [['plain', 'ours'], ['formatted', 'oursFormatted']]) {
    const recordAs = (measure, value) => record(`formats-${measure}-${kind}`, value)
    await measureTable(browser, { entrant, count: 100_000 }, MEASURES, { record: recordAs, isProfiled })
  }
}

export const figures = MEASURES.flatMap(measure => ['plain', 'formatted']
  .map(kind => [`100,000 rows, ${kind}: ${measure.replace('-', ' ')}, ms`, `formats-${measure}-${kind}`]))

export const targets = medianOf => [
  ['Money and dates in every cell: frame, to a plain one', medianOf('formats-frame-formatted') / medianOf('formats-frame-plain'), 1.15],
]
