import { readFileSync, writeFileSync } from 'node:fs'
import { cpus, totalmem, type } from 'node:os'
import { drawChart } from './chart.js'
import { FEATURES } from './features.js'
import { formatData, formatNumber, formatRatio, formatTable, LABELS } from './format.js'
import { DRAWING_PEERS, ENTRANTS, FULL_PEERS } from './results.js'
import { judge } from './targets.js'

const PACKAGES = ['vue', 'vuetify', 'ag-grid-community', '@revolist/vue3-datagrid', 'vxe-table', '@tanstack/vue-virtual']

const inRepository = path => new URL(`../${path}`, import.meta.url)
const versionOf = name => JSON.parse(readFileSync(inRepository(`node_modules/${name}/package.json`), 'utf8')).version

function formatCell (results, cell, measure, runs) {
  const samples = results.samples(cell, measure)
  if (!samples.length) return ''
  const [low, median, high] = [Math.min(...samples), results.median(cell, measure), Math.max(...samples)].map(formatNumber)
  const notes = [low !== high && `${low}–${high}`, samples.length < runs && `n=${samples.length}`].filter(Boolean)
  return notes.length ? `${median} (${notes.join(', ')})` : median
}

/** Our median as a share of the lowest among the peers that were measured. */
function formatLead (ours, peers) {
  const ratio = ours / Math.min(...peers.filter(median => !Number.isNaN(median)))
  return ratio > 0 ? formatRatio(ratio) : ''
}

function dataSection (results, data, runs) {
  const rows = Object.entries(LABELS).map(([measure, label]) => {
    const medianOf = entrant => results.median({ ...data, entrant }, measure)
    const cells = Object.keys(ENTRANTS).map(entrant => formatCell(results, { ...data, entrant }, measure, runs))
    const lead = measure === 'reach' ? '' : formatLead(medianOf('ours'), [...FULL_PEERS, ...DRAWING_PEERS].map(medianOf))
    return [label, ...cells, lead]
  })
  return section(formatData(data), ['', ...Object.values(ENTRANTS), 'Ratio'], rows)
}

function comparisonSection (results, { title, peers, rows }, runs) {
  const entrants = ['ours', ...peers]
  return section(title, ['', ...entrants.map(entrant => ENTRANTS[entrant]), 'Ratio'], rows.map(([label, measureOf]) => {
    const [ours, ...others] = entrants.map(entrant => results.median({}, measureOf(entrant)))
    return [label, ...entrants.map(entrant => formatCell(results, {}, measureOf(entrant), runs)), formatLead(ours, others)]
  }))
}

/** Rows and columns without a figure are left out, and so is a section without rows. */
function section (title, head, rows) {
  const filled = rows.filter(row => row.slice(1).some(Boolean))
  const trim = row => row.filter((_, column) => filled.some(other => other[column]))
  return filled.length ? [`### ${title}`, formatTable(trim(head), filled.map(trim))] : []
}

/** The figures as Markdown. */
export function toMarkdown (results, { dataSets, runs, browserVersion }) {
  const features = Object.values(FEATURES)
  const ownFigures = features.flatMap(({ figures = [] }) => figures)
    .map(([label, measure]) => [label, formatCell(results, {}, measure, runs)])

  return [
    `Measured on ${cpus().length} cores (${cpus()[0].model}) with ${Math.round(totalmem() / 2 ** 30)} GB, ${type()}, `
    + `Chromium ${browserVersion}.\nPackages: ${PACKAGES.map(name => `${name} ${versionOf(name)}`).join(', ')}.\n`
    + `Each figure is the median of ${runs} ${runs > 1 ? 'runs' : 'run'}, or of n where stated, with the lowest and highest in brackets.\n`
    + 'The ratio is ours to the best other table in its row. Bare TanStack is no table, and does not count.',
    ...dataSets.flatMap(data => dataSection(results, data, runs)),
    ...features.flatMap(({ comparison }) => comparison ? comparisonSection(results, comparison, runs) : []),
    ...section('Without a peer', ['', 'Figure'], ownFigures),
    ...results.failures.length ? ['### Failed runs', results.failures.map(failure => `- ${failure}`).join('\n')] : [],
  ].join('\n\n')
}

export function targetsToMarkdown (results, { dataSets }) {
  const targets = judge(results, dataSets).map(({ name, figure, limit, isMet }) =>
    [name, Number.isInteger(figure) ? formatNumber(figure) : formatRatio(figure), String(limit), isMet ? 'met' : '**missed**'])
  return section('Targets', ['Target', 'Figure', 'At most', 'Result'], targets).join('\n\n')
}

/** Replaces the figures and the chart in the manual. */
export function writeDocs (results, run) {
  const page = inRepository('docs/performance.md')
  const chart = '![Bar charts of the times in the tables below](performance.svg)'
  const figures = /(?<=<!-- figures -->\n).*(?=<!-- \/figures -->)/s
  const text = readFileSync(page, 'utf8')
  if (!figures.test(text)) throw new Error('docs/performance.md has lost its <!-- figures --> and <!-- /figures --> lines.')
  writeFileSync(page, text.replace(figures, () => `${chart}\n\n${toMarkdown(results, run)}\n`))
  writeFileSync(inRepository('docs/performance.svg'), drawChart(results, run.dataSets.filter(data => !data.isDeep)))
}
