import { isEmpty } from '../../source/typedValues.ts'
import { valueKey } from '../../source/valueKey.ts'
import type { ClipboardCell } from '../../values/clipboard.ts'
import type { ColumnValues } from './columnValues.ts'

/** Undefined for a value that JSON would change. */
function asJson (value: unknown): unknown {
  if (typeof value !== 'object') return typeof value === 'bigint' ? undefined : value
  try {
    return valueKey(JSON.parse(JSON.stringify(value))) === valueKey(value) ? value : undefined
  } catch {
    return undefined
  }
}

/** Tells a column from the others, also from that of the same key in another table. */
const originOf = ({ column }: ColumnValues, table: string): string => `${table}:${column.key}`

/** A row's cell for the clipboard. Its labels must have loaded. `table` names the table. */
export function copyCell (values: ColumnValues, row: unknown, table: string): ClipboardCell {
  const { column, type, format, copied, normalize, field, select } = values
  const shown = column.read(row)
  const cell = { text: copied(shown, row), ...format.valueType() && { type, value: asJson(normalize(shown)) } }
  if (!column.header.editable) return cell
  select?.rememberHolders(row)
  return { ...cell, origin: originOf(values, table), field: asJson(normalize(field(row))) }
}

/** The value that a copy of ours carries for a column. Undefined if it has none that fits, and its text must be read. */
export function carriedValue (values: ColumnValues, cell: ClipboardCell, table: string): unknown {
  const { type, format } = values
  if (cell.origin === originOf(values, table) && cell.field !== undefined) return isEmpty(cell.field) ? undefined : cell.field
  if (cell.type !== type || isEmpty(cell.value)) return undefined

  const valueType = format.valueType()
  // Money keeps its currency, whatever the copy carries.
  if (valueType?.parse(cell.text).problem === 'otherUnit') return undefined
  const value = valueType?.normalize(cell.value)
  const losesDigits = type === 'number' && !format.isExact && typeof value === 'string'
  return losesDigits ? undefined : value
}
