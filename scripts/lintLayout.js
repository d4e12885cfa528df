import { readdirSync } from 'node:fs'
import { basename, dirname, join, relative, resolve, sep } from 'node:path'
import { fileURLToPath } from 'node:url'

const SOURCE = fileURLToPath(new URL('../src', import.meta.url))

const SHARED = ['window', 'paging', 'host', 'source', 'locale']

/** For each folder of `src`, the other folders and the packages that it may import. */
const MAY_IMPORT = {
  table: ['picker', ...SHARED, 'vue', 'vuetify'],
  picker: [...SHARED, 'vue', 'vuetify'],
  list: [...SHARED, 'vue', 'vuetify'],
  window: ['source', 'vue'],
  paging: ['source', 'vue'],
  host: ['source', 'locale', 'vue', 'vuetify'],
  rest: ['source', 'axios'],
  source: [],
  locale: [],
}

/** Files that need Vue or Vuetify though they are neither a component nor a `use*` file. */
const ALSO_USE_VUE = ['picker/definePicker.ts', 'table/props.ts', 'table/columns/cells.ts', 'host/versions.ts']

const COMMON_NAMES = ['index', 'types', 'props']

const pathInSource = file => relative(SOURCE, file).replaceAll(sep, '/')
const nameOf = file => basename(file).split('.')[0].toLowerCase()

/** A rule that looks at each import, static or dynamic. `complain` gives what is wrong with it, if anything. */
const importRule = complain => ({
  create (context) {
    function check (node) {
      const isTypeOnly = node.importKind === 'type' || node.exportKind === 'type'
      const message = node.source && complain({ file: context.filename, specifier: node.source.value, isTypeOnly })
      if (message) context.report({ node, message })
    }
    return { ImportDeclaration: check, ImportExpression: check, ExportNamedDeclaration: check, ExportAllDeclaration: check }
  },
})

function findWrongDirection ({ file, specifier }) {
  const [from] = pathInSource(file).split('/')
  const isEntryPoint = dirname(file) === SOURCE
  if (/^vuetify\/(lib|util)/.test(specifier)) return 'Use only Vuetify\'s public API.'
  if (isEntryPoint) return undefined
  if (!MAY_IMPORT[from]) return `Give ${from}/ its place in scripts/lintLayout.js.`

  const [to] = (specifier.startsWith('.') ? pathInSource(resolve(dirname(file), specifier)) : specifier).split('/')
  if (to === from || MAY_IMPORT[from].includes(to)) return undefined
  return `${from}/ may not import ${to}. It may import: ${MAY_IMPORT[from].join(', ') || 'nothing'}.`
}

function findVueInPlainFile ({ file, specifier, isTypeOnly }) {
  const isVue = /^vue(tify)?(\/|$)/.test(specifier)
  const mayUseVue = /^(use)?[A-Z]/.test(basename(file)) || ALSO_USE_VUE.includes(pathInSource(file))
  if (!isVue || isTypeOnly || mayUseVue) return undefined
  return 'Only components and use* files import Vue or Vuetify.'
}

const uniqueName = {
  create: context => ({
    Program (node) {
      const name = nameOf(context.filename)
      if (COMMON_NAMES.includes(name)) return
      const twin = readdirSync(SOURCE, { recursive: true })
        .find(path => /\.(ts|vue)$/.test(path) && nameOf(path) === name && join(SOURCE, path) !== context.filename)
      if (twin) context.report({ node, message: `This file shares its name with ${twin}.` })
    },
  }),
}

/** The ESLint rules that hold `src` to the layout in docs/architecture.md. */
export const layout = {
  rules: {
    'imports-point-down': importRule(findWrongDirection),
    'plain-files': importRule(findVueInPlainFile),
    'unique-name': uniqueName,
  },
}
