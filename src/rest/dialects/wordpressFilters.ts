import type { DialectFilters, Params } from '../dialect.ts'
import { mergeParams, splitAtCommas, valuesOf } from '../request/params.ts'
import type { Column, Columns, FilterValue } from '../spelling/columnOptions.ts'
import type { FilterParameters, NamedColumnOptions, Parameter } from '../spelling/filterNames.ts'
import { namedFilters } from '../spelling/namedFilters.ts'

const SECOND = 1000
const DAY = 86_400 * SECOND
const DAY_TEXT = /^\d{4}-\d{2}-\d{2}$/

/** Given both parameters of one of these pairs, WordPress 6.1 applies only one. */
const EXCLUSIVE_PAIRS: Record<string, { in: string, nin: string }> = {
  id: { in: 'include', nin: 'exclude' },
  author: { in: 'author', nin: 'author_exclude' },
  parent: { in: 'parent', nin: 'parent_exclude' },
}

/** The first and the last whole second of a day, or the whole seconds just within an instant. */
function secondsOf (value: FilterValue): { first: number, last: number, zone: string } | undefined {
  const instant = new Date(typeof value === 'number' ? value : String(value)).getTime()
  if (Number.isNaN(instant)) return undefined
  // Without a zone, the server reads a time in that of the site.
  if (DAY_TEXT.test(String(value))) return { first: instant, last: instant + DAY - SECOND, zone: '' }
  return { first: Math.ceil(instant / SECOND) * SECOND, last: Math.floor(instant / SECOND) * SECOND, zone: 'Z' }
}

/** `after` and `before` are strict, and dates are whole seconds. So `gte` is after the second before. */
function dateParameters (prefix: string): FilterParameters {
  const bound = (name: string, end: 'first' | 'last', shift: number): Parameter => ({
    name: prefix + name,
    toValues ([value]) {
      const seconds = secondsOf(value)
      return [seconds ? new Date(seconds[end] + shift).toISOString().slice(0, 19) + seconds.zone : value]
    },
  })
  return {
    gt: bound('after', 'last', 0),
    gte: bound('after', 'first', -SECOND),
    lt: bound('before', 'first', 0),
    lte: bound('before', 'last', SECOND),
  }
}

function parametersOf ({ field }: Column<NamedColumnOptions>): FilterParameters {
  switch (field) {
    case 'id':
    case 'author':
    case 'parent': return EXCLUSIVE_PAIRS[field]
    case 'categories':
    case 'tags': return { in: { name: field, isOnList: true }, nin: `${field}_exclude` }
    case 'slug':
    case 'status': return { in: field }
    case 'date':
    case 'date_gmt': return dateParameters('')
    case 'modified':
    case 'modified_gmt': return dateParameters('modified_')
    default: return {}
  }
}

/** Takes the excluded values out of the wanted ones, so that one parameter says both. */
function subtract (params: Params | null, pair: { in: string, nin: string }): Params | null {
  if (!params) return null
  const [wanted, excluded] = [pair.in, pair.nin].map(name => splitAtCommas(valuesOf(params, name)))
  if (!wanted.length) return params
  const rest = wanted.filter(value => !excluded.includes(value))
  return rest.length ? mergeParams(params, { [pair.in]: rest.join(), [pair.nin]: null }) : null
}

export function wordpressFilters (names: Record<string, unknown>, columns?: Columns<NamedColumnOptions>): DialectFilters {
  const { operators, add } = namedFilters(columns, { names, parametersOf })
  return { operators, add: (filters, params) => Object.values(EXCLUSIVE_PAIRS).reduce(subtract, add(filters, params)) }
}
