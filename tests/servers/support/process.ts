import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { createServer } from 'node:http'
import { connect } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'

export const HOST = '127.0.0.1'
const START_TIMEOUT = 120_000

export async function freePort () {
  const { url, stop } = await listen()
  await stop()
  return Number(new URL(url).port)
}

/** Serves a request handler from this process, on a free loopback port. */
export async function listen (handler) {
  const server = createServer(handler).listen(0, HOST)
  await once(server, 'listening')
  const stop = async () => {
    server.close().closeAllConnections()
    await once(server, 'close')
  }
  return { url: `http://${HOST}:${server.address().port}`, stop }
}

export function temporaryFolder () {
  const path = mkdtempSync(join(tmpdir(), 'vuetify-infinite-'))
  return { path, remove: () => rmSync(path, { recursive: true, force: true }) }
}

function isListening (port) {
  const socket = connect(port, HOST)
  return once(socket, 'connect').then(() => true, () => false).finally(() => socket.destroy())
}

/** Starts a server on a free loopback port, and waits until it listens. `commandFor` gives program and arguments. */
export async function startProcess (commandFor, options = {}) {
  const port = await freePort()
  const [program, ...args] = commandFor(port).map(String)
  const child = spawn(program, args, { ...options, env: { ...process.env, ...options.env }, stdio: ['ignore', 'pipe', 'pipe'] })
  let output = ''
  let running = true
  for (const stream of [child.stdout, child.stderr]) stream.on('data', text => output = (output + text).slice(-4000))
  const ended = once(child, 'close').catch(error => output += error.message).finally(() => running = false)
  const stop = async () => {
    child.kill()
    await ended
  }

  const deadline = Date.now() + START_TIMEOUT
  while (!await isListening(port)) {
    if (!running || Date.now() > deadline) {
      await stop()
      throw new Error(`${program} did not start listening on port ${port}:\n${output}`)
    }
    await setTimeout(50)
  }
  return { url: `http://${HOST}:${port}`, port, stop }
}

/** A screen in memory, for a program that has no headless mode, or no clipboard in it. */
export async function startScreen () {
  const child = spawn('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1400x1000x24'], { stdio: 'pipe' })
  const [number] = await once(child.stdout, 'data')
  return { display: `:${String(number).trim()}`, stop: () => child.kill() }
}
