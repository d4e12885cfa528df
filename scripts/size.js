import { existsSync, readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { build } from 'vite'

const root = new URL('..', import.meta.url)
const { name, exports, peerDependencies } = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'))

/**
 * What an app imports, from which entry, and how many kB that may add to it. Each limit is a ratchet a little above
 * the real size, and no target: a commit may raise it, with its reason.
 */
const LIMITS = [
  ['{ createVuetifyInfinite }', '.', 145],
  ['{ defineDataTable }', '.', 70.5],
  ['*', '.', 145],
  ['{ PaginatedAutocomplete }', '.', 32.8],
  ['{ PaginatedSelect }', '.', 32.8],
  ['{ PaginatedCombobox }', '.', 32.8],
  ['{ InfiniteDataTable }', '.', 142],
  ['{ InfiniteList }', '.', 16],
  ['{ usePaginatedList }', '.', 7.8],
  ['{ restSource }', './rest', 10.1],
  ['{ restSource, django }', './rest', 11.5],
  ['*', './rest', 19.2],
  ['{ de }', './locale', 2.8],
  [undefined, './styles', 4.2],
]

/** Each of the table's features, and the folders of `dist` that hold code which only it may bring. */
const FEATURES = {
  editingFeature: ['table/editing/', 'table/clipboard/', 'table/fields/', 'picker/'],
  filtersFeature: ['table/filters/', 'table/fields/', 'picker/'],
  layoutFeature: ['table/layout/'],
  liveFeature: ['table/live/'],
  rangesFeature: ['table/ranges/', 'table/clipboard/'],
  exportFeature: ['table/export/'],
}

const fileOf = entry => fileURLToPath(new URL(exports[entry].default, root))

/** The entry and what it imports statically. What `import()` brings loads late. */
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

/** Fails unless a table made with these features has code from their folders, and none, early or late, from the others'. */
async function checkFeatures (names) {
  const output = await bundle(`{ ${['defineDataTable', ...names].join(', ')} }`, '.')
  const paths = output.flatMap(chunk => Object.entries(chunk.modules ?? {}))
    .flatMap(([id, { renderedLength }]) => renderedLength > 0 ? id.split('/dist/').at(-1) : [])
  const found = [...new Set(Object.values(FEATURES).flat())].filter(folder => paths.some(path => path.startsWith(folder)))
  const expected = names.flatMap(name => FEATURES[name])
  const isRight = String(found.toSorted()) === String(expected.toSorted())
  console.log(`defineDataTable(${names}) bundles ${found.join(' ') || 'no feature\'s code'}${isRight ? '' : '  WRONG'}`)
  if (!isRight) process.exitCode = 1
}

if (!existsSync(fileOf('.'))) {
  console.error('There is no build to measure. Run `npm run build` first.')
  process.exit(1)
}

console.log('   kB   limit  (minified, gzip)')
for (const [names, entry, limit] of LIMITS) {
  const label = `${names ? `${names} from ` : ''}${name}${entry.slice(1)}`
  try {
    const code = names ? codeOf(loadedAtOnce(await bundle(names, entry))) : readFileSync(fileOf(entry))
    const size = gzipSync(code, { level: 9 }).length / 1000
    console.log(`${size.toFixed(2).padStart(5)}  ${limit.toFixed(1).padStart(6)}  ${label}${size > limit ? '  OVER THE LIMIT' : ''}`)
    if (size > limit) process.exitCode = 1
  } catch (error) {
    console.error(`Cannot bundle ${label}. ${error.message}`)
    process.exitCode = 1
  }
}
console.log()
await checkFeatures([])
for (const name of Object.keys(FEATURES)) await checkFeatures([name])
