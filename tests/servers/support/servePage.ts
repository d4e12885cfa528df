import { join } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { build, preview } from 'vite'
import { packageAliases } from '../../../scripts/aliases.js'
import { HOST } from './process.ts'

/** Builds the page at `root` into a folder, and serves it. `proxy` sends some paths on to another server. */
export async function servePage (root, folder, proxy) {
  const config = {
    configFile: false,
    logLevel: 'error',
    root,
    plugins: [vue()],
    resolve: { alias: packageAliases },
    build: { outDir: join(folder, 'site'), minify: false },
    preview: { host: HOST, port: 0, proxy },
  }
  await build(config)
  const server = await preview(config)
  return { url: server.resolvedUrls.local[0], close: () => server.close() }
}
