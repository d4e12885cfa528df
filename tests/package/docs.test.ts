import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { appWith, asInCheckout, PEERS } from './support/installedApp.ts'
import { CHECKOUT } from './support/run.ts'
import { typeErrorsIn } from './support/typeCheck.ts'

/** What an example may import, beside the package, its peers and Vite. */
const LIBRARIES = { ...asInCheckout('@types/node', 'msw', 'vitest', 'vue-i18n', 'vue-router', '@vue/test-utils'), '@tanstack/vue-query': '5' }

/** The app around an example: the plugin is installed, and a component of the app's own may be imported. */
const SURROUNDINGS = `
/// <reference types="vite/client" />
/// <reference types="vuetify" />
/// <reference types="vuetify-infinite" />
declare module '*.vue' {
  const component: import('vue').DefineComponent
  export default component
}`

/** Each example is named after its page and the line of its opening fence. */
function examplesIn (page) {
  const text = readFileSync(join(CHECKOUT, page), 'utf8')
  return [...text.matchAll(/^( *)```(ts|vue)\n(.*?)^\1```/gms)].map(({ 2: language, 3: code, index }) => ({
    file: `${basename(page)}-${text.slice(0, index).split('\n').length}.${language}`,
    code,
  }))
}

const pages = ['README.md', ...readdirSync(join(CHECKOUT, 'docs')).filter(name => name.endsWith('.md')).map(name => `docs/${name}`)]
const examples = pages.flatMap(examplesIn)
const MISTAKE = { file: 'mistake.vue', code: '<template><InfiniteDataTable density="roomy" /></template>' }
let errors

beforeAll(async () => {
  const folder = join(await appWith('docs', { ...PEERS['vuetify-3'], ...LIBRARIES }), 'examples')
  mkdirSync(folder)
  for (const { file, code } of [...examples, MISTAKE, { file: 'app.d.ts', code: SURROUNDINGS }]) writeFileSync(join(folder, file), code)
  errors = await typeErrorsIn(folder, { skipLibCheck: true, allowJs: true, checkJs: true })
})

test('every example in the README and the docs type-checks by itself', () => {
  expect(examples).not.toEqual([])
  expect(errors.filter(error => !error.startsWith(MISTAKE.file))).toEqual([])
})

test('an example with a wrong prop would be caught', () => {
  expect(errors.filter(error => error.startsWith(MISTAKE.file))).toEqual([expect.stringContaining('"roomy"')])
})
