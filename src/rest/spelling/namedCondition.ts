import type { Operator } from '../../source/filter.ts'
import { splitAtCommas } from '../request/params.ts'
import { cannotSend, type ColumnFilter } from './columnOptions.ts'
import type { Condition } from './parameterConditions.ts'
import { type NamedColumnOptions, nameOf, type Objection, objectToComma, type Parameter, type Spellings } from './filterNames.ts'
import { agreement, highest, intersection, type Join, lowest, subset, union } from './joins.ts'

/** Several values go as `a,b`, or as a list in the dialect's `listStyle`. */
export type ListForm = 'commas' | 'list'

const JOINS: { [O in Operator]?: Join } = {
  eq: intersection, in: intersection, ne: union, nin: union, gt: highest, gte: highest, lt: lowest, lte: lowest,
}

/** Throws if the server would misread one of a filter's values. */
export function checkValues (filter: ColumnFilter, objectTo: Objection | undefined): void {
  const objection = filter.values.map(value => objectTo?.(String(value))).find(Boolean)
  if (objection) throw cannotSend(filter, objection)
}

/** `empty` and `notEmpty` send `true`. Where they share a parameter, `notEmpty` sends `false`. */
function valuesToSend ({ operator, values }: ColumnFilter, { name, toValues }: Parameter, spellings: Spellings): unknown[] {
  if (toValues) return toValues(values)
  if (operator === 'empty') return [true]
  return operator === 'notEmpty' ? [name !== nameOf(spellings.empty)] : values
}

function joinFor ({ operator, column }: ColumnFilter<NamedColumnOptions>, { isCumulative, isOnList }: Parameter): Join {
  if (isCumulative) return union
  const join = JOINS[operator] ?? agreement
  const isMultiple = column.multiple || isOnList
  return join === intersection && isMultiple ? subset : join
}

/** What a filter asks of its parameter. `spellings` are all those of its column, which tell whether that takes a list. */
export function toCondition (filter: ColumnFilter, parameter: Parameter, spellings: Spellings, lists: ListForm): Condition {
  const { name, isCumulative } = parameter
  const isList = !isCumulative && [spellings.in, spellings.nin].map(nameOf).includes(name)
  const listsByCommas = lists === 'commas' && !name.endsWith('[]')
  const hasCommas = isList && listsByCommas
  const room = isList || isCumulative ? Infinity : 1
  checkValues(filter, parameter.objectTo)
  if (hasCommas) checkValues(filter, objectToComma)

  function join (held: unknown[], added: unknown[]): unknown[] | undefined {
    // An empty parameter, such as that of a cleared field, is no condition to these servers.
    const own = hasCommas ? splitAtCommas(held) : held.filter(value => value !== '')
    const all = own.length ? joinFor(filter, parameter)(own, added) : added
    return all && all.length <= room ? all : undefined
  }

  const condition = { filter, name, values: valuesToSend(filter, parameter, spellings), join }
  if (hasCommas) return { ...condition, write: all => all.join() }
  return isList ? { ...condition, write: all => all } : condition
}
