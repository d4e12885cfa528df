import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { ESLint } from 'eslint'
import { expect, onTestFinished, test } from 'vitest'
import config from '../../eslint.config.js'

/** What the project's ESLint says of the layout of a `src` with these files. */
async function lint (files: Record<string, string>): Promise<string[]> {
  const cwd = mkdtempSync(join(tmpdir(), 'layout-'))
  const source = join(cwd, 'src')
  onTestFinished(() => rmSync(cwd, { recursive: true }))
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(source, path)), { recursive: true })
    writeFileSync(join(source, path), text)
  }
  const eslint = new ESLint({ cwd, overrideConfigFile: true, overrideConfig: [...config, { settings: { source } }] })
  const messages = (await eslint.lintFiles('src')).flatMap(result => result.messages)
  return messages.filter(({ ruleId, fatal }) => fatal || ruleId?.startsWith('layout/')).map(({ message }) => message)
}

const importsOf = (specifier: string) => [
  `import { b } from '${specifier}'`,
  `import type { B } from '${specifier}'`,
  `export { b } from '${specifier}'`,
  `export type * from '${specifier}'`,
  `export const load = () => import('${specifier}')`,
  `export type B = import('${specifier}').B`,
]

test('an import may stay in its subfolder, or go to a lower floor', async () => {
  expect(await lint({
    'picker/menu/a.ts': 'import \'./b.ts\'\nimport \'../usePicker.ts\'\nimport \'../../host/c.ts\'',
    'picker/menu/b.ts': 'import \'../usePicker.ts\'',
    'picker/usePicker.ts': '',
    'host/c.ts': '',
  })).toEqual([])
})

test.each(importsOf('../menu/b.ts'))('a higher floor is refused: %s', async line => {
  expect(await lint({ 'picker/field/a.ts': line, 'picker/menu/b.ts': '' }))
    .toEqual(['picker/field may not import menu, which is not on a lower floor.'])
})

test('a neighbour on the same floor is refused', async () => {
  expect(await lint({ 'picker/props.ts': 'import \'./types.ts\'', 'picker/types.ts': '' }))
    .toEqual(['picker/props may not import types, which is not on a lower floor.'])
})

test('a file or a subfolder without a floor is refused, though it imports nothing', async () => {
  expect(await lint({ 'picker/extra/a.ts': '', 'picker/stray.ts': '' })).toEqual([
    'Give picker/extra its floor in scripts/lintLayout.js.',
    'Give picker/stray its floor in scripts/lintLayout.js.',
  ])
})

test('a folder that is above this one is refused', async () => {
  expect(await lint({ 'source/a.ts': 'import \'../host/b.ts\'', 'host/b.ts': '' }))
    .toEqual(['source/ may not import host. It may import: nothing.'])
})

test.each(importsOf('./B.vue'))('a circle is named in each of its files: %s', async line => {
  expect(await lint({
    'host/a.ts': line,
    'host/B.vue': '<!-- It\'s a part. -->\n<script setup lang="ts">\nimport type { C } from \'./c.ts\'\n</script>',
    'host/c.ts': 'import \'./a.ts\'',
    'host/outside.ts': 'import \'./a.ts\'',
  })).toEqual([
    'These files import each other in a circle: host/B.vue -> host/c.ts -> host/a.ts -> host/B.vue.',
    'These files import each other in a circle: host/a.ts -> host/B.vue -> host/c.ts -> host/a.ts.',
    'These files import each other in a circle: host/c.ts -> host/a.ts -> host/B.vue -> host/c.ts.',
  ])
})
