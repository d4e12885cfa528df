import { chmodSync, copyFileSync, mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import axios from 'axios'
import { chunk } from 'lodash-es'
import { freePort, HOST, startProcess } from '../../support/process.ts'
import { installConda, run } from '../install.ts'

const NOBODY = 65_534

/** Installs and starts OpenSearch in a folder. Resolves to `{ url, stop, api }`. */
export async function startOpenSearch (folder) {
  const prefix = installConda(folder, 'opensearch=3.5')
  const home = join(prefix, 'libexec/opensearch')
  const state = join(folder, 'state')
  mkdirSync(join(home, 'plugins'), { recursive: true })
  mkdirSync(state)
  copyFileSync(join(home, 'config/log4j2.properties'), join(state, 'log4j2.properties'))
  // Its own options write a log into its home, and compile for a long run.
  writeFileSync(join(state, 'jvm.options'), [
    '-Xms768m', '-Xmx768m', '-XX:+UseSerialGC', '-XX:TieredStopAtLevel=1', `-Djava.io.tmpdir=${state}`,
    '-javaagent:agent/opensearch-agent.jar', '--add-opens=java.base/java.nio=ALL-UNNAMED',
  ].join('\n'))
  writeFileSync(join(state, 'opensearch.yml'), JSON.stringify({
    'discovery.type': 'single-node',
    'network.host': HOST,
    'transport.port': await freePort(),
    'path.data': join(state, 'data'),
    'path.logs': join(state, 'logs'),
    'cluster.routing.allocation.disk.threshold_enabled': false,
  }))

  // It refuses to run as root.
  const user = process.getuid() === 0 ? { uid: NOBODY, gid: NOBODY } : {}
  if (user.uid) {
    chmodSync(folder, 0o755)
    run(['chown', '-R', `${NOBODY}:${NOBODY}`, state])
  }
  const env = { OPENSEARCH_JAVA_HOME: join(prefix, 'lib/jvm'), OPENSEARCH_PATH_CONF: state, OPENSEARCH_TMPDIR: state }
  const server = await startProcess(port => [join(home, 'bin/opensearch'), `-Ehttp.port=${port}`], { ...user, cwd: state, env })
  return { ...server, api: axios.create({ baseURL: server.url }) }
}

/** Stores rows under their ids, over three shards. Fields that `properties` leaves out get the server's own mapping. */
export async function createIndex ({ api }, name, rows, properties = {}, settings = {}) {
  const index = { number_of_shards: 3, number_of_replicas: 0, refresh_interval: -1, ...settings }
  await api.put(`/${name}`, { settings: { index }, mappings: { properties } })
  for (const batch of chunk(rows, 20_000)) {
    const lines = batch.flatMap(row => [{ index: { _id: row.id } }, row]).map(line => `${JSON.stringify(line)}\n`)
    const headers = { 'Content-Type': 'application/x-ndjson' }
    const { data } = await api.post(`/${name}/_bulk?filter_path=items.*.error`, lines.join(''), { headers })
    if (data.items) throw new Error(`OpenSearch refused a row: ${JSON.stringify(data.items[0])}`)
  }
  await api.post(`/${name}/_refresh`)
}
