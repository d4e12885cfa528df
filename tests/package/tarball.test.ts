import { join } from 'node:path'
import { expect, inject, test } from 'vitest'
import { appWith } from './support/installedApp.ts'
import { attempt, CHECKOUT } from './support/run.ts'
import { typeErrorsIn } from './support/typeCheck.ts'

async function expectToPass (...command) {
  const { failed, output } = await attempt(CHECKOUT, 'npx', '--no', '--', ...command)
  expect(failed, output).toBe(false)
}

test('publint finds nothing', () => expectToPass('publint', 'run', inject('tarball'), '--strict'))

test('attw finds types for every way to import it as ESM', () => {
  // The styles are CSS, which attw takes for a module that is missing.
  return expectToPass('attw', inject('tarball'), '--profile', 'esm-only', '--exclude-entrypoints', 'styles')
})

test('on Vuetify 4 the declarations compile, accept right use and refuse wrong use', async () => {
  const errors = await typeErrorsIn(join(await appWith('vuetify-4'), 'types'), { skipLibCheck: false })
  // Vuetify's own declarations name optional packages, such as vue-router.
  expect(errors.filter(error => !/^\.\.\/node_modules\/@?vuetify\//.test(error))).toEqual([])
})
