import { join } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { build, preview } from 'vite'
import { packageAliases } from '../../../../scripts/aliases.js'
import { HOST } from '../../support/process.ts'
import { beside } from '../install.ts'

/** Builds a page with a table of the cities into a folder, and serves it with a proxy to the engine's search. */
export async function serveCitiesPage (engineUrl, folder) {
  const config = {
    configFile: false,
    logLevel: 'error',
    root: beside('opensearch/page'),
    plugins: [vue()],
    resolve: { alias: packageAliases },
    build: { outDir: join(folder, 'site'), minify: false },
    preview: { host: HOST, port: 0, proxy: { '/cities/_search': engineUrl } },
  }
  await build(config)
  const server = await preview(config)
  return { url: server.resolvedUrls.local[0], close: () => server.close() }
}
