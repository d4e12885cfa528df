import { type Operator, OPERATORS } from '../../source/filter.ts'
import type { Params } from '../dialect.ts'
import type { Column, ColumnOptions, FilterValue } from './columnOptions.ts'

/**
 * The parameter for one operator, in which `{field}` stands for the column. Or a function that gives the parameters:
 * `values` has one value, several for `in` and `nin`, and none for `empty` and `notEmpty`.
 */
export type FilterName = string | ((values: FilterValue[], field: string) => Params)

/** A column on a server that has a parameter for each filter. */
export interface NamedColumnOptions extends ColumnOptions {
  /** The server's own parameters, such as `{ gte: 'price_min' }`. `null` removes an operator. Default: the dialect's. */
  names?: { [O in Operator]?: FilterName | null }
  /** A cell holds several values, such as tags. Default: false. */
  multiple?: boolean
}

/** Why the server would misread a value, if it would. */
export type Objection = (value: string) => string | undefined

/** A parameter that does not take a filter's values as they are. */
export interface Parameter {
  name: string
  toValues?: (values: FilterValue[]) => unknown[]
  objectTo?: Objection
  /** It takes a list of conditions that must all hold. */
  isCumulative?: boolean
  /** Its column is `multiple`, whatever the app says. */
  isOnList?: boolean
}

/** A dialect's own parameters for a column. */
export type FilterParameters = { [O in Operator]?: string | Parameter }

export type Spelling = Parameter | Exclude<FilterName, string>
export type Spellings = { [O in Operator]?: Spelling }

export const nameOf = (spelling: Spelling | undefined): string | undefined =>
  typeof spelling === 'object' ? spelling.name : undefined

/** How each operator is sent for a column: by the app's `names`, or else by the dialect's. */
export function spellingsOf (column: Column<NamedColumnOptions>, defaults: FilterParameters = {}): Spellings {
  // A key may come from a URL, and with brackets it would name some other parameter.
  if (/[[\]]/.test(column.field)) return {}

  const given = { ...defaults, ...column.names }
  const spellings: Spellings = {}
  for (const operator of OPERATORS) {
    const spelling = given[operator]
    if (typeof spelling === 'string') spellings[operator] = { name: spelling.replaceAll('{field}', () => column.field) }
    else if (spelling) spellings[operator] = spelling
  }
  // One value is a list too.
  if (given.eq === undefined) spellings.eq = spellings.in
  if (given.ne === undefined) spellings.ne = spellings.nin
  return spellings
}

/** For a server that trims its parameters, and takes an empty one for no filter. */
export const objectToBlank: Objection = value =>
  value.trim() ? undefined : 'the server ignores a value that is nothing but spaces'

export const objectToComma: Objection = value =>
  value.includes(',') ? `the server would split "${value}" at its comma` : undefined
