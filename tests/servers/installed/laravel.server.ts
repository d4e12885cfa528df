import axios from 'axios'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { laravel, restSource } from 'vuetify-infinite/rest'
import { describeConformance } from '../support/conformance.ts'
import { describeFiltering, hasComma, hasOperator, isSent, nullFailsInequality } from '../support/filtering.ts'
import { places } from '../support/places.ts'
import { HOST, startProcess } from '../support/process.ts'
import { readList } from '../support/read.ts'
import { beside, dataFolder, installDebian, run } from './install.ts'

const folder = dataFolder()
let server
beforeAll(async () => {
  installDebian('php-cli', 'php-sqlite3', 'php-laravel-framework')
  const app = beside('laravel/index.php')
  const options = { cwd: folder.path, env: { DATA: folder.path } }
  run(['php', app], options)
  server = await startProcess(port => ['php', '-d', 'opcache.enable_cli=1', '-S', `${HOST}:${port}`, app], options)
})
afterAll(async () => {
  await server?.stop()
  folder.remove()
})

const paginators = {
  paginate: {},
  simplePaginate: { paging: 'numbered', total: false },
  cursorPaginate: { paging: 'cursor', total: false },
}
// A list whose last value matches nothing, to prove that PHP is given all of it.
const ofKind = kind => ({ kind: [kind, 'unused'] })

for (const [paginator, abilities] of Object.entries(paginators)) {
  for (const [wrapping, cap] of [['bare', 100], ['resource', 100], ['bare', 10], ['resource', 10]]) {
    describeConformance(
      `laravel on a ${wrapping} ${paginator} with a cap of ${cap}`,
      () => restSource(`${server.url}/${wrapping}/${paginator}/${cap}`, { dialect: laravel() }),
      { ...abilities, ofKind },
    )
  }
}

test('a list among the instance\'s default parameters reaches PHP whole', async () => {
  const api = axios.create({ baseURL: server.url, params: ofKind('page') })
  const { rows } = await readList(restSource('/bare/paginate/100', { axios: api, dialect: laravel() }))
  expect(rows).toEqual(places.filter(place => place.kind === 'page'))
})

const filtered = (kind, columns) => restSource(`${server.url}/specimens/${kind}`, { dialect: laravel({ columns }) })

describeFiltering('Laravel with exact filters', () => filtered('exact'), {
  lacks: filter => !hasOperator('eq', 'in')(filter),
  refuses: hasComma,
  // The word is read as a boolean.
  ownRule: ({ key, value }, cell) => key === 'name' && cell === 'true' && [value].flat().includes('true') ? false : undefined,
})

const byOperator = { '*': { kind: 'operator' }, active: { kind: 'operator', convert: Number } }

describeFiltering('Laravel with operator filters', () => filtered('operator', byOperator), {
  lacks: hasOperator('in', 'contains', 'startsWith', 'empty', 'notEmpty'),
  refuses: hasComma,
  ownRule: (filter, cell) => cell === '' && isSent(filter) && hasOperator('lt', 'lte')(filter) ? true : nullFailsInequality(filter, cell),
})
