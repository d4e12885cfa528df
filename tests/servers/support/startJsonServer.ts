import { writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { HOST, listen, startProcess, temporaryFolder } from './process.ts'

/**
 * Starts a real json-server 0.17 process on data such as `{ posts: [] }` and a free loopback port.
 * Resolves to `{ url, stop }`.
 */
export async function startJsonServer (data) {
  const program = createRequire(import.meta.url).resolve('json-server/lib/cli/bin.js')
  const folder = temporaryFolder()
  writeFileSync(join(folder.path, 'db.json'), JSON.stringify(data))
  const server = await startProcess(
    port => [process.execPath, program, 'db.json', '--host', HOST, '--port', port],
    { cwd: folder.path },
  )
  return { url: server.url, stop: () => server.stop().then(folder.remove) }
}

/** Serves the app of a json-server 1.x from this process, since its command listens on every interface. */
export function listenJsonServer1 ({ createApp }, data) {
  return listen(createApp({ data: structuredClone(data) }, { logger: false }).attach)
}
