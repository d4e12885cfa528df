import { OPERATORS, takesList } from '../../source/filter.ts'
import type { DialectFilters, Params } from '../dialect.ts'
import { leavesOf, mergeParams, valuesOf } from '../request/params.ts'
import { cannotSend, checkOperatorNames, type Column, type ColumnFilter, columnFilters, type Columns } from './columnOptions.ts'
import { addConditions, alreadyHeld, checkIsFree } from './parameterConditions.ts'
import {
  type FilterParameters, type NamedColumnOptions, nameOf, type Objection, objectToEmpty, type Spellings, spellingsOf,
} from './filterNames.ts'
import { agreement } from './joins.ts'
import { checkValues, type ListForm, toCondition } from './namedCondition.ts'

/** How a kind of server names its filters. */
export interface FilterNaming<Options> {
  /** Default: none, so only what the app names can be sent. */
  parametersOf?: (column: Column<Options>) => FilterParameters
  /** The dialect's other parameters, which no column may take. That of `ids` is a filter like any other. */
  names: Record<string, unknown>
  /** Default: `commas`. */
  lists?: ListForm
  objectTo?: Objection
}

/** Nothing is known of what a function's parameters mean, so they can share a name only with an equal value. */
function addWritten (filter: ColumnFilter, written: Params, params: Params): Params {
  const names = leavesOf(written).map(leaf => leaf.name).filter(name => valuesOf(written, name).length)
  if (!names.length) throw cannotSend(filter, 'its function in `names` gives no parameter')
  for (const name of names) {
    const held = valuesOf(params, name)
    if (held.length && !agreement(held, valuesOf(written, name))) throw alreadyHeld(filter, name)
  }
  return mergeParams(params, written)
}

/** A list cannot hold a value with a comma. When that is its only value, the parameter for one value can. */
function avoidingCommaList (filter: ColumnFilter, spellings: Spellings): ColumnFilter {
  const { operator, values, column } = filter
  const isOneWithComma = values.length === 1 && String(values[0]).includes(',')
  if (!takesList(operator) || !isOneWithComma) return filter

  const single = operator === 'in' ? 'eq' : 'ne'
  const isAllowed = (column.operators ?? OPERATORS).includes(single)
  const name = nameOf(spellings[single])
  const hasOwnParameter = name !== undefined && name !== nameOf(spellings[operator])
  return isAllowed && hasOwnParameter ? { ...filter, operator: single } : filter
}

/** The filters of a server that has a parameter for each column and operator, such as `price__gte`. */
export function namedFilters<Options extends NamedColumnOptions> (
  columns: Columns<Options> | undefined,
  { parametersOf, names: { ids, ...reserved }, lists = 'commas', objectTo }: FilterNaming<Options>,
): DialectFilters {
  for (const [key, column] of Object.entries(columns ?? {})) checkOperatorNames(key, Object.keys(column?.names ?? {}))
  const spellingsFor = (column: Column<Options>): Spellings => spellingsOf(column, parametersOf?.(column))

  function addOne (params: Params | null, given: ColumnFilter<Options>): Params | null {
    if (!params) return null
    checkValues(given, objectToEmpty)
    checkValues(given, objectTo)
    const spellings = spellingsFor(given.column)
    const filter = avoidingCommaList(given, spellings)
    const spelling = spellings[filter.operator]
    if (!spelling) throw cannotSend(filter, 'the dialect has no parameter for it')
    if (typeof spelling === 'function') return addWritten(filter, spelling(filter.values, filter.column.field), params)

    const condition = toCondition(filter, spelling, spellings, lists)
    if (filter.operator === 'eq' || filter.operator === 'in') checkIsFree(condition, Object.values(reserved))
    return addConditions([condition], params)
  }

  return columnFilters(columns, {
    operators (column) {
      const spellings = spellingsFor(column)
      return OPERATORS.filter(operator => spellings[operator])
    },
    add: (filters, params) => filters.reduce(addOne, params),
  })
}
