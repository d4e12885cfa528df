import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { inject } from 'vitest'
import { HOST, startProcess } from '../../servers/support/process.ts'
import { CHECKOUT, run, USER_ENV } from './run.ts'

export const manifestOf = (folder, name) => JSON.parse(readFileSync(join(folder, 'node_modules', name, 'package.json'), 'utf8'))

/** These packages at the checkout's versions, so that a new release elsewhere cannot fail a test. */
export const asInCheckout = (...names) => Object.fromEntries(names.map(name => [name, manifestOf(CHECKOUT, name).version]))

const { peerDependencies } = JSON.parse(readFileSync(join(CHECKOUT, 'package.json'), 'utf8'))

function oldestIn (range) {
  const [major, minor = 0, patch = 0] = range.match(/[\d.]+/)[0].split('.')
  return `${major}.${minor}.${patch}`
}

/** What each app has installed beside the package and Vite. */
export const PEERS = {
  'vuetify-3': asInCheckout('vue', 'vuetify', 'axios', 'vite-plugin-vuetify'),
  'vuetify-4': { ...asInCheckout('vue', 'axios', 'vite-plugin-vuetify'), vuetify: manifestOf(CHECKOUT, 'vuetify4').version },
  'oldest-peers': Object.fromEntries(Object.entries(peerDependencies).map(([name, range]) => [name, oldestIn(range)])),
  'no-axios': asInCheckout('vue', 'vuetify'),
}

/** Copies `../app` to a folder outside the checkout and installs its dependencies there. */
export async function installApp (folder, dependencies) {
  cpSync(new URL('../app', import.meta.url), folder, { recursive: true })
  writeFileSync(join(folder, 'package.json'), JSON.stringify({
    private: true,
    type: 'module',
    dependencies: { ...asInCheckout('vite', '@vitejs/plugin-vue'), ...dependencies },
  }))
  await run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund')
}

/** The folder of an app that has the packed package. The first test to ask for a name installs it. */
export async function appWith (name, dependencies = PEERS[name]) {
  const tarball = inject('tarball')
  const folder = join(dirname(tarball), name)
  if (!existsSync(join(folder, 'package-lock.json'))) await installApp(folder, { ...dependencies, 'vuetify-infinite': `file:${tarball}` })
  return folder
}

const VITE = 'node_modules/vite/bin/vite.js'

/** Starts the app's own Vite: `dev` or `preview`. Resolves to `{ url, stop }`. */
export function startVite (folder, command, root) {
  return startProcess(port => [process.execPath, VITE, command, root, '--host', HOST, '--port', port], { cwd: folder, env: USER_ENV })
}

export const buildWithVite = (folder, root) => run(folder, process.execPath, VITE, 'build', root)
