import { parseArgs } from 'node:util'
import { FEATURES } from './features.js'
import { TABLE_MEASURES } from './measures.js'
import { ENTRANTS } from './results.js'

const SIZES = { '100k': 100_000, '1M': 1_000_000 }

const CHOICES = {
  entrants: Object.keys(ENTRANTS),
  sizes: Object.keys(SIZES),
  data: ['plain', 'deep'],
  measures: [...TABLE_MEASURES, ...Object.keys(FEATURES)],
}

const USAGE = `Usage: npm run bench -- [options]

${Object.entries(CHOICES).map(([name, choices]) => `  --${name.padEnd(10)}any of ${choices}`).join('\n')}
  --runs      how many runs of each (5)
  --profile   print the functions that each timed step spends its time in
  --write     replace the figures and the chart in docs/performance.md`

function parse () {
  const { values } = parseArgs({
    options: {
      ...Object.fromEntries(Object.entries(CHOICES).map(([name, choices]) => [name, { type: 'string', default: choices.join() }])),
      runs: { type: 'string', default: '5' },
      profile: { type: 'boolean' },
      write: { type: 'boolean' },
      help: { type: 'boolean' },
    },
  })
  if (values.help) {
    console.log(USAGE)
    process.exit()
  }

  function chosen (name) {
    const list = values[name].split(',')
    const unknown = list.find(choice => !CHOICES[name].includes(choice))
    if (unknown !== undefined) throw new Error(`--${name} has no choice "${unknown}".`)
    return CHOICES[name].filter(choice => list.includes(choice))
  }

  const runs = Number(values.runs)
  if (!Number.isInteger(runs) || runs < 1) throw new Error('--runs takes a whole number from 1.')
  if (values.write && values.profile) throw new Error('Profiling slows the page, so --profile cannot go with --write.')
  return {
    entrants: chosen('entrants'),
    dataSets: chosen('data').flatMap(data => chosen('sizes').map(size => ({ count: SIZES[size], isDeep: data === 'deep' }))),
    measures: chosen('measures'),
    runs,
    isProfiled: values.profile,
    isWritten: values.write,
  }
}

/** The command line's options. A wrong one ends the program with the usage. */
export function readOptions () {
  try {
    return parse()
  } catch (error) {
    console.error(`${error.message}\n\n${USAGE}`)
    process.exit(2)
  }
}
