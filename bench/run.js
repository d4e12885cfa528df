import { startBrowser } from './browser.js'
import { FEATURES } from './features.js'
import { formatData } from './format.js'
import { measureTable, QUERIES, TABLE_MEASURES } from './measures.js'
import { readOptions } from './options.js'
import { targetsToMarkdown, toMarkdown, writeDocs } from './report.js'
import { DRAWING_PEERS, ENTRANTS, FULL_PEERS, Results } from './results.js'

/** A peer's step that takes longer than this, in ms, gets only `SLOW_RUNS` runs. */
const SLOW = 5000
const SLOW_RUNS = 3

const options = readOptions()
const results = new Results()
const browser = await startBrowser()

async function attempt (label, cell, measure) {
  console.error(`${Math.round(process.uptime())} s: ${label}`)
  try {
    await measure({ record: (name, value) => results.samples(cell, name).push(value), isProfiled: options.isProfiled })
  } catch (error) {
    results.failures.push(`${label}: ${error.message.split('\n')[0]}`)
  }
}

function measuresFor (cell, run) {
  const isTooSlow = measure => cell.entrant !== 'ours' && run > SLOW_RUNS && results.median(cell, measure) > SLOW
  if (cell.isDeep && DRAWING_PEERS.includes(cell.entrant)) return []
  if (cell.isDeep && isTooSlow('mount')) return []
  return options.measures.filter(measure => {
    if (cell.isDeep) return measure === 'mount' || measure === 'heap'
    if (QUERIES[measure]) return ['ours', ...FULL_PEERS].includes(cell.entrant) && !isTooSlow(measure)
    return TABLE_MEASURES.includes(measure)
  })
}

try {
  for (let run = 1; run <= options.runs; run++) {
    // Entrants take turns, and a different one starts each run, so that a machine's drift falls on all alike.
    const entrants = options.entrants.map((_, place, all) => all[(place + run - 1) % all.length])
    for (const cell of options.dataSets.flatMap(data => entrants.map(entrant => ({ ...data, entrant })))) {
      const measures = measuresFor(cell, run)
      const label = `Run ${run}, ${ENTRANTS[cell.entrant]}, ${formatData(cell)}`
      if (measures.length) await attempt(label, cell, tools => measureTable(browser, cell, measures, tools))
    }
    for (const [name, feature] of Object.entries(FEATURES)) {
      const isDue = options.entrants.includes('ours') && options.measures.includes(name) && run <= (feature.runs ?? run)
      if (isDue) await attempt(`Run ${run}, ${name}`, {}, tools => feature.run(browser, tools))
    }
  }
} finally {
  await browser.close()
}

const run = { ...options, browserVersion: browser.version }
console.log(`\n${toMarkdown(results, run)}\n\n${targetsToMarkdown(results, run)}`)
if (options.isWritten) writeDocs(results, run)
if (results.failures.length) process.exitCode = 1
