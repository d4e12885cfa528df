import { existsSync, readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { build } from 'vite'

const root = new URL('..', import.meta.url)
const { name, exports, peerDependencies } = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'))

/** What an app imports, from which entry, and how many kB that may add to it. */
const BUDGETS = [
  ['*', '.', 49],
  ['{ PaginatedAutocomplete }', '.', 15],
  ['{ PaginatedSelect }', '.', 15],
  ['{ PaginatedCombobox }', '.', 15],
  ['{ InfiniteDataTable }', '.', 32],
  ['{ InfiniteList }', '.', 13.2],
  ['{ usePaginatedList }', '.', 5],
  ['{ restSource }', './rest', 9.2],
  ['{ restSource, django }', './rest', 10.5],
  ['*', './rest', 18.2],
  ['{ de }', './locale', 1.8],
  [undefined, './styles', 3.3],
]

/** What only a table that switches a feature on may load, by its path in `dist`. */
const ON_DEMAND = [
  /^picker\//,
  /^table\/filters\//,
  /^table\/rows\/local\/(filterTest|cellTest)/,
  /^table\/editing\/(?!props)/,
  /^table\/columns\/\w+\//,
  // A stored view is read and checked before the first request.
  /^table\/layout\/(?!props|storedView|useStoredView|useViewModel|checkLayout)/,
]

const fileOf = entry => fileURLToPath(new URL(exports[entry].default, root))

/** The entry and what it imports statically. What `import()` brings comes only to an app that switches it on. */
function loadedAtOnce (output) {
  const chunks = new Set(output.filter(file => file.isEntry))
  for (const chunk of chunks) {
    for (const file of output) if (chunk.imports.includes(file.fileName)) chunks.add(file)
  }
  return chunks
}

/** Bundles an import as an app would: minified, with our dependencies and without our peers. */
async function bundle (names, entry) {
  const id = '\0app'
  const code = `import ${names === '*' ? '* as all' : names} from ${JSON.stringify(fileOf(entry))}
    console.log(${names === '*' ? 'all' : names})`
  const { output } = await build({
    configFile: false,
    logLevel: 'silent',
    plugins: [{ name: 'app', resolveId: source => source === id ? id : null, load: source => source === id ? code : null }],
    build: {
      write: false,
      rolldownOptions: { input: id, external: new RegExp(`^(${Object.keys(peerDependencies).join('|')})(/|$)`) },
    },
  })
  return output
}

const codeOf = chunks => [...chunks].map(chunk => chunk.code).join('\n')
const onDemandIn = chunks => [...chunks].flatMap(chunk => chunk.moduleIds ?? [])
  .map(id => id.split('/dist/').at(-1))
  .filter(path => ON_DEMAND.some(pattern => pattern.test(path)))

async function checkPlainTable () {
  const output = await bundle('{ InfiniteDataTable }', '.')
  const [early, all] = [onDemandIn(loadedAtOnce(output)), onDemandIn(output)]
  console.log(`\nA plain table loads ${early.length} of the ${all.length} modules of filters, column layout, editors and pickers.`)
  for (const id of early) console.log(`  ${id}`)
  if (early.length > 0 || all.length === 0) process.exitCode = 1
}

if (!existsSync(fileOf('.'))) {
  console.error('There is no build to measure. Run `npm run build` first.')
  process.exit(1)
}

console.log('   kB  budget  (minified, gzip)')
for (const [names, entry, budget] of BUDGETS) {
  const label = `${names ? `${names} from ` : ''}${name}${entry.slice(1)}`
  try {
    const code = names ? codeOf(loadedAtOnce(await bundle(names, entry))) : readFileSync(fileOf(entry))
    const size = gzipSync(code, { level: 9 }).length / 1000
    console.log(`${size.toFixed(2).padStart(5)}  ${budget.toFixed(1).padStart(6)}  ${label}${size > budget ? '  OVER BUDGET' : ''}`)
    if (size > budget) process.exitCode = 1
  } catch (error) {
    console.error(`Cannot bundle ${label}. ${error.message}`)
    process.exitCode = 1
  }
}
await checkPlainTable()
