import { isEmpty } from '../../source/typedValues.ts'
import { unexpected } from '../../source/errors.ts'
import { type Operator, OPERATORS, takesNoValue } from '../../source/filter.ts'
import type { DialectFilters, Params } from '../dialect.ts'
import { isRecord } from '../request/plainValue.ts'

export type FilterValue = string | number | boolean

/** What a dialect should know about one column. */
export interface ColumnOptions {
  /** The server's name for the column, in a sort and in a filter. Default: its key. */
  field?: string
  /** The operators that the server has for it. Default: all that the dialect can spell. */
  operators?: readonly Operator[]
  /** Turns a filter's value into the form that the server stores, such as seconds for a date. Default: sent as it is. */
  convert?: (value: FilterValue) => FilterValue
}

/** Options by column key. `'*'` stands for every column that is not listed. */
export type Columns<Options = ColumnOptions> = Record<string, Options>

export type Column<Options> = Partial<Options> & { field: string }

/** A filter in the server's terms. */
export interface ColumnFilter<Options = ColumnOptions> {
  key: string
  column: Column<Options>
  operator: Operator
  /** One value, several for `in` and `nin`, and none for `empty` and `notEmpty`. */
  values: FilterValue[]
}

export interface FilterSyntax<Options> {
  /** The operators that can be spelled for a column. */
  operators: (column: Column<Options>) => readonly Operator[]
  add: (filters: ColumnFilter<Options>[], params: Params) => Params | null
}

export function columnOf<Options extends ColumnOptions> (columns: Columns<Options> = {}, key: string): Column<Options> {
  const listed = Object.hasOwn(columns, key) ? columns[key] : undefined
  return { ...listed ?? columns['*'], field: listed?.field ?? key }
}

/** The error for a filter that has a known operator, and still cannot be sent. */
export function cannotSend ({ key, operator }: Pick<ColumnFilter, 'key' | 'operator'>, reason: string): Error {
  return new Error(`The filter "${operator}" on "${key}" cannot be sent: ${reason}.`)
}

/** Throws for a word that is no operator. It would otherwise be missing from the menu with no sign of why. */
export function checkOperatorNames (key: string, names: readonly string[]): void {
  const unknown = names.find(name => !OPERATORS.includes(name as Operator))
  if (unknown !== undefined) throw unexpected(`The column "${key}" can have the operators ${OPERATORS.join(', ')}`, unknown)
}

function checkColumns (columns: Columns): void {
  for (const [key, column] of Object.entries(columns)) {
    if (!isRecord(column as unknown)) throw unexpected(`The column "${key}" needs an object such as { field, operators }`, column)
    checkOperatorNames(key, [column.operators ?? []].flat())
  }
}

function valuesFor (filter: ColumnFilter, value: unknown): FilterValue[] {
  const values = takesNoValue(filter.operator) ? [] : [value].flat() as FilterValue[]
  const { convert } = filter.column
  if (!convert) return values
  return values.map(part => {
    const converted: unknown = convert(part)
    if (isEmpty(converted) || Number.isNaN(converted)) throw cannotSend(filter, `\`convert\` gives no value for "${part}"`)
    return converted as FilterValue
  })
}

/** A dialect's filters: its syntax, under the app's options for each column. */
export function columnFilters<Options extends ColumnOptions> (
  columns: Columns<Options> | undefined,
  syntax: FilterSyntax<Options>,
): DialectFilters {
  checkColumns(columns ?? {})
  return {
    operators (key) {
      const column = columnOf(columns, key)
      const spelled = syntax.operators(column)
      const allowed = column.operators ?? OPERATORS
      return OPERATORS.filter(operator => spelled.includes(operator) && allowed.includes(operator))
    },
    add (filters, params) {
      return syntax.add(filters.map(({ key, operator, value }) => {
        const filter = { key, column: columnOf(columns, key), operator, values: [] }
        return { ...filter, values: valuesFor(filter, value) }
      }), params)
    },
  }
}
