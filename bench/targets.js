import { FEATURES } from './features.js'
import { formatData, formatNumber, nameOf } from './format.js'
import { QUERIES } from './measures.js'
import { DRAWING_PEERS } from './results.js'

const queries = Object.keys(QUERIES)

function tableTargets (results, data) {
  const ours = measure => results.median({ ...data, entrant: 'ours' }, measure)
  const toPeer = (measure, limit) => [`${nameOf(measure)}, to Vuetify or AG Grid`, results.ratio(data, measure), limit]
  const toBare = measure => [`${nameOf(measure)}, to bare TanStack`, results.ratio(data, measure, ['tanstack']), 1.15]
  const toGrids = (measure, limit) =>
    [`${nameOf(measure)}, to RevoGrid or vxe-table`, results.ratio(data, measure, DRAWING_PEERS), limit]
  return [
    toPeer('mount', data.count < 1_000_000 ? 0.2 : 0.05),
    ['Heap, MB', ours('heap'), 3],
    toPeer('frame', 0.6),
    toPeer('jump', 0.75),
    ...data.count < 1_000_000 ? [toGrids('mount', 0.5), toGrids('frame', 0.9), toGrids('jump', 0.9)] : [],
    toBare('frame'),
    toBare('jump'),
    ...queries.map(measure => toPeer(measure, 0.5)),
    ['Longest task, ms by the clock', ours('task-clock'), 50],
    ['Rows out of reach', Math.round(data.count * (1 - ours('reach') / 100)), 0],
  ].map(([name, ...rest]) => [`${formatData(data)}: ${name}`, ...rest])
}

/** Ten times the rows should cost a window nothing, a search ten times as much and a sort, at n log n, twelve times. */
function growthTargets (results) {
  const [small, large] = [100_000, 1_000_000]
  const at = (count, measure) => results.median({ entrant: 'ours', count }, measure)
  return ['mount', 'heap', 'frame', 'jump', ...queries].map(measure => [
    `Growth from ${formatNumber(small)} to ${formatNumber(large)} rows: ${nameOf(measure)}`,
    at(large, measure) / at(small, measure),
    { sort: 12, search: 10 }[measure.split('-')[0]] ?? 1.5,
  ])
}

const featureTargets = results =>
  Object.values(FEATURES).flatMap(({ targets }) => targets(measure => results.median({}, measure)))

/** The targets that this run can judge. */
export function judge (results, dataSets) {
  return [...dataSets.flatMap(data => tableTargets(results, data)), ...growthTargets(results), ...featureTargets(results)]
    .filter(([, figure]) => !Number.isNaN(figure))
    .map(([name, figure, limit]) => ({ name, figure, limit, isMet: figure <= limit }))
}
