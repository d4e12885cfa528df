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

/** A row's cell for the clipboard. Its labels must have loaded. */
export function copyCell (values: ColumnValues, row: unknown): ClipboardCell {
  const { column, format, copied, normalize, field, select } = values
  const shown = column.read(row)
  const valueType = isEmpty(shown) || select ? undefined : format.typeFor(shown)
  const cell = { text: copied(shown, row), type: valueType?.name, value: valueType?.normalize(shown) }
  if (!column.header.editable) return cell
  select?.rememberHolders(row)
  return { ...cell, origin: values.origin, field: asJson(normalize(field(row))) }
}

/** The most characters that are pasted into a cell. A field takes seconds to lay out millions. */
export const MAX_PASTED_LENGTH = 100_000

/** The value that a copy of ours carries for a column. Undefined if it has none that fits, and its text must be read. */
export function carriedValue (values: ColumnValues, cell: ClipboardCell): unknown {
  const { type, format } = values
  const valueType = format.valueType()
  const isOwn = cell.origin === values.origin
  // Money keeps its currency, whatever the copy carries.
  const fits = isOwn || (cell.type === type && valueType?.parse(cell.text).problem !== 'otherUnit')
  const carried = isOwn ? cell.field : cell.value
  if (!fits || isEmpty(carried)) return undefined

  const value = valueType ? valueType.normalize(carried) : carried
  const losesDigits = type === 'number' && !format.isExact && typeof value === 'string'
  return losesDigits ? undefined : value
}
