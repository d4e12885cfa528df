import { existsSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor'

// Compares the built package's public types with the reports in api/. With --write it replaces the reports.

const root = fileURLToPath(new URL('..', import.meta.url))
const ENTRIES = { main: 'dist/index.d.ts', rest: 'dist/rest/index.d.ts', locale: 'dist/locale/index.d.ts' }
const mayWrite = process.argv.includes('--write')

if (!existsSync(join(root, ENTRIES.main))) {
  console.error('There is no build to report on. Run `npm run build` first.')
  process.exit(1)
}

const scratch = mkdtempSync(join(tmpdir(), 'api-'))
mkdirSync(join(root, 'api'), { recursive: true })

function matchesReport (name, entry) {
  const compilerOptions = { module: 'ESNext', moduleResolution: 'Bundler', target: 'ES2022', strict: true, skipLibCheck: true, types: [] }
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: join(root, 'package.json'),
    configObjectFullPath: undefined,
    configObject: {
      projectFolder: root,
      mainEntryPointFilePath: join(root, entry),
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [entry] } },
      // Types that are not exported by name are part of the API all the same.
      apiReport: { enabled: true, reportFileName: name, reportFolder: join(root, 'api'), reportTempFolder: scratch, includeForgottenExports: true },
      messages: { extractorMessageReporting: { default: { logLevel: 'none' } }, tsdocMessageReporting: { default: { logLevel: 'none' } } },
    },
  })
  return Extractor.invoke(config, { localBuild: mayWrite, printApiReportDiff: !mayWrite }).succeeded
}

const changed = Object.keys(ENTRIES).filter(name => !matchesReport(name, ENTRIES[name]))
rmSync(scratch, { recursive: true })
if (changed.length) {
  console.error(`The public types of ${changed.join(' and ')} have changed. If no released program can break, run \`npm run api -- --write\`.`)
  process.exitCode = 1
}
