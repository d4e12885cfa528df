import { formatData, formatNumber, LABELS } from './format.js'
import { ENTRANTS } from './results.js'

const MEASURES = ['mount', 'frame', 'jump', 'sort-number', 'sort-text', 'search-text']
const PANEL = { width: 400, height: 144 }
const BAR = { left: 130, length: 200, pitch: 18 }
const MARGIN = 20
const HEADING = 54

// The chart brings its own background, as a page's theme may differ from the system's.
const STYLE = `
  svg { --paper: #fff; --ink: #1f2328; --ours: #1867c0; --peer: #9aa4af; font: 12px system-ui, sans-serif }
  @media (prefers-color-scheme: dark) { svg { --paper: #161b22; --ink: #e6edf3; --ours: #64b5f6; --peer: #68717d } }
  text { fill: var(--ink) }
  rect { fill: var(--peer) }
  .paper { fill: var(--paper) }
  .ours rect { fill: var(--ours) }
  .ours, .title { font-weight: 600 }
`

function drawPanel (results, data, measure) {
  const bars = Object.keys(ENTRANTS)
    .map(entrant => ({ entrant, value: results.median({ ...data, entrant }, measure) }))
    .filter(({ value }) => !Number.isNaN(value))
  const longest = Math.max(...bars.map(({ value }) => value))
  return `<text class="title">${LABELS[measure]}</text>` + bars.map(({ entrant, value }, place) => {
    const length = Math.max(1, Math.round(BAR.length * value / longest))
    return `<g class="${entrant}" transform="translate(${BAR.left} ${(place + 1) * BAR.pitch})">`
      + `<text x="-8" text-anchor="end">${ENTRANTS[entrant]}</text><rect y="-10" width="${length}" height="12" rx="2"/>`
      + `<text x="${length + 6}">${formatNumber(value)}</text></g>`
  }).join('')
}

/** An SVG with a column of bar charts for each data set. */
export function drawChart (results, dataSets) {
  const width = 2 * MARGIN + dataSets.length * PANEL.width
  const height = HEADING + MEASURES.length * PANEL.height + MARGIN
  const columns = dataSets.flatMap((data, column) => {
    const x = MARGIN + column * PANEL.width
    return [
      `<text class="title" x="${x}" y="32" font-size="16">${formatData(data)}</text>`,
      ...MEASURES.map((measure, row) =>
        `<g transform="translate(${x} ${HEADING + 8 + row * PANEL.height})">${drawPanel(results, data, measure)}</g>`),
    ]
  })
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">`,
    '<title>Main-thread time of the tables</title>',
    `<style>${STYLE}</style>`,
    '<rect class="paper" width="100%" height="100%" rx="8"/>',
    ...columns,
    `<text x="${MARGIN}" y="${height - 16}">Main-thread time. Shorter is better. Each panel has its own scale.</text>`,
    '</svg>\n',
  ].join('\n')
}
