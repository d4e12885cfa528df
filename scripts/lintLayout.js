import { readdirSync, readFileSync, statSync } from 'node:fs'
import { basename, join, posix, relative, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'

const SOURCE = fileURLToPath(new URL('../src', import.meta.url))

const SHARED = ['window', 'paging', 'host', 'values', 'source', 'locale']

/** For each folder of `src`, the other folders and the packages that it may import. */
const MAY_IMPORT = {
  table: ['picker', ...SHARED, 'vue', 'vuetify'],
  picker: [...SHARED, 'vue', 'vuetify'],
  list: [...SHARED, 'vue', 'vuetify'],
  window: ['source', 'vue'],
  paging: ['values', 'source', 'vue'],
  host: ['values', 'source', 'locale', 'vue', 'vuetify'],
  rest: ['source', 'axios'],
  values: ['source'],
  source: [],
  locale: [],
}

/**
 * The floors inside a folder of `src`, from the bottom up. A name is a subfolder, or a file without its extension.
 * An import may stay within its name or go to a lower floor.
 */
const FLOORS = {
  table: [
    ['base'],
    ['columns'],
    ['values'],
    ['rows'],
    ['view', 'selection', 'fields'],
    ['cursor'],
    ['body', 'status'],
    ['frame'],
    ['core'],
    ['clipboard'],
    ['editing', 'export', 'filters', 'layout', 'live', 'ranges'],
    ['types'],
    ['defineDataTable'],
    ['InfiniteDataTable'],
    ['index'],
  ],
  picker: [
    ['base', 'props', 'types'],
    ['selection'],
    ['options'],
    ['field'],
    ['usePickerCore'],
    ['many', 'useCreate'],
    ['usePicker'],
    ['keyboard'],
    ['menu'],
    ['input'],
    ['definePicker'],
    ['PaginatedAutocomplete', 'PaginatedCombobox', 'PaginatedSelect'],
    ['index'],
  ],
}

/** Files that need Vue or Vuetify though they are no component, feature or `use*` file. */
const ALSO_USE_VUE = [
  'picker/definePicker.ts', 'table/defineDataTable.ts', 'table/base/props.ts', 'table/columns/cells.ts', 'host/versions.ts',
]

const COMMON_NAMES = ['index', 'types', 'props']

/** The folder that the rules hold to the layout. A test names another one in ESLint's `settings`. */
const sourceOf = context => context.settings.source ?? SOURCE

/** Every path below is relative to `src`, with forward slashes. */
const pathOf = context => relative(sourceOf(context), context.filename).replaceAll(sep, '/')
const nameOf = file => basename(file).split('.')[0].toLowerCase()

/** The file that an import names. Undefined for a package. */
const targetOf = (path, specifier) => specifier.startsWith('.') ? posix.join(posix.dirname(path), specifier) : undefined

/** A rule that looks at each import, of any kind. Each check gives what is wrong with it, if anything. */
const importRule = (...checks) => ({
  create (context) {
    const source = sourceOf(context)
    const path = pathOf(context)

    function visit (node) {
      const specifier = node.source?.value
      if (typeof specifier !== 'string') return
      const isTypeOnly = node.importKind === 'type' || node.exportKind === 'type' || node.type === 'TSImportType'
      for (const check of checks) {
        const message = check({ source, path, specifier, target: targetOf(path, specifier), isTypeOnly })
        if (message) context.report({ node, message })
      }
    }
    return { 'ImportDeclaration, ImportExpression, TSImportType, ExportNamedDeclaration, ExportAllDeclaration': visit }
  },
})

function findWrongDirection ({ path, specifier, target }) {
  const [from] = path.split('/')
  const isEntryPoint = from === path
  if (/^vuetify\/(lib|util)/.test(specifier)) return 'Use only Vuetify\'s public API.'
  if (isEntryPoint) return undefined
  if (!MAY_IMPORT[from]) return `Give ${from}/ its place in scripts/lintLayout.js.`

  const [to] = (target ?? specifier).split('/')
  if (to === from || MAY_IMPORT[from].includes(to)) return undefined
  return `${from}/ may not import ${to}. It may import: ${MAY_IMPORT[from].join(', ') || 'nothing'}.`
}

/** Where a file stands in `FLOORS`. Its floor is -1 if it has none. */
function locate (path) {
  const [folder, child = ''] = path.split('/')
  const [name] = child.split('.')
  return { folder, name, floor: FLOORS[folder]?.findIndex(names => names.includes(name)) ?? -1 }
}

function findWrongFloor ({ path, target }) {
  if (!target) return undefined
  const from = locate(path)
  const to = locate(target)
  const isJudged = from.folder === to.folder && from.floor >= 0
  if (!isJudged || from.name === to.name || to.floor < from.floor) return undefined
  return `${from.folder}/${from.name} may not import ${to.name}, which is not on a lower floor.`
}

function findMissingFloor (path) {
  const { folder, name, floor } = locate(path)
  return FLOORS[folder] && floor < 0 ? `Give ${folder}/${name} its floor in scripts/lintLayout.js.` : undefined
}

/** The imports of each file that was read. An editor keeps this module loaded, so each has the time of its file. */
const knownImports = new Map()

/** The files that a file on disk imports. */
function importsOf (source, path) {
  const file = join(source, path)
  const changedAt = /\.(ts|vue)$/.test(path) ? statSync(file, { throwIfNoEntry: false })?.mtimeMs : undefined
  if (changedAt === undefined) return []
  if (knownImports.get(file)?.changedAt !== changedAt) {
    const text = readFileSync(file, 'utf8')
    const code = path.endsWith('.vue') ? text.match(/^<script.*?^<\/script>/gms)?.join('\n') ?? '' : text
    const targets = ts.preProcessFile(code).importedFiles.flatMap(({ fileName }) => targetOf(path, fileName) ?? [])
    knownImports.set(file, { changedAt, targets })
  }
  return knownImports.get(file).targets
}

/** Names the shortest way from an import back to the file that has it. */
function findCycle ({ source, path, target }) {
  if (!target) return undefined
  // A map's loop also visits what is added during it, so this searches breadth first.
  const routes = new Map([[target, [path, target]]])
  for (const [file, route] of routes) {
    if (file === path) return `These files import each other in a circle: ${route.join(' -> ')}.`
    for (const next of importsOf(source, file)) if (!routes.has(next)) routes.set(next, [...route, next])
  }
  return undefined
}

const importsPointDown = {
  create: context => ({
    ...importRule(findWrongDirection, findWrongFloor, findCycle).create(context),
    Program (node) {
      const message = findMissingFloor(pathOf(context))
      if (message) context.report({ node, message })
    },
  }),
}

function findVueInPlainFile ({ path, specifier, isTypeOnly }) {
  const isVue = /^vue(tify)?(\/|$)/.test(specifier)
  const mayUseVue = /^(use)?[A-Z]|Feature\.ts$/.test(basename(path)) || ALSO_USE_VUE.includes(path)
  if (!isVue || isTypeOnly || mayUseVue) return undefined
  return 'Only components, features and use* files import Vue or Vuetify.'
}

const uniqueName = {
  create: context => ({
    Program (node) {
      const name = nameOf(context.filename)
      if (COMMON_NAMES.includes(name)) return
      const source = sourceOf(context)
      const twin = readdirSync(source, { recursive: true })
        .find(path => /\.(ts|vue)$/.test(path) && nameOf(path) === name && join(source, path) !== context.filename)
      if (twin) context.report({ node, message: `This file shares its name with ${twin}.` })
    },
  }),
}

/** The ESLint rules that hold `src` to the layout in docs/architecture.md. */
export const layout = {
  rules: {
    'imports-point-down': importsPointDown,
    'plain-files': importRule(findVueInPlainFile),
    'unique-name': uniqueName,
  },
}
