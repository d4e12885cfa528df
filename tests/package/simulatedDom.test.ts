import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { appWith, asInCheckout, PEERS } from './support/installedApp.ts'
import { attempt, CHECKOUT } from './support/run.ts'

/** Both environments in versions that run on Node 20. */
const TOOLS = { ...asInCheckout('vitest', '@vue/test-utils'), jsdom: '27.3.0', 'happy-dom': '20.14.6' }

/** The manual's config, setup file and examples. Each names its file in its first line. */
const recipe = [...readFileSync(join(CHECKOUT, 'docs/testing.md'), 'utf8').matchAll(/^```ts\n\/\/ (\S+)\n(.*?)^```/gms)]

describe.each(['vuetify-3', 'vuetify-4'])('an app on %s that follows the manual', peers => {
  test.each(['jsdom', 'happy-dom'])('can test every component in %s', async environment => {
    const app = await appWith(`${peers}-with-vitest`, { ...PEERS[peers], ...TOOLS })
    for (const [, file, code] of recipe) writeFileSync(join(app, file), code)

    const { failed, output } = await attempt(
      app, process.execPath, 'node_modules/vitest/vitest.mjs', 'run', '--environment', environment,
      '--reporter=verbose', '--testTimeout=60000', '--expect.poll.timeout=10000',
    )
    expect(failed, output).toBe(false)
    expect(output).toMatch(/Test Files +5 passed \(5\)/)
    expect(output, 'console warnings and errors').not.toMatch(/^stderr|Not implemented/m)
  })
})
