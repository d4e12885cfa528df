import { isEmpty } from '../../source/typedValues.ts'
import { toDecimal } from '../../values/decimal.ts'
import { marksOf } from '../../values/numberText.ts'
import { entriesOf, rawText } from '../../values/rawText.ts'
import { NewRow } from '../base/newRow.ts'
import type { Column } from '../columns/useColumns.ts'
import { showsKey } from './cellField.ts'
import { titlesOf } from './choice.ts'
import type { ColumnFormat } from './columnFormat.ts'
import type { SelectValues } from './selectValues.ts'
import type { ValuesContext } from './types.ts'

type Show = (value: unknown, row: unknown) => string

/** The texts of the value that a header's `value` or `key` reads from a row. Chips and groups give no row. */
export interface CellTexts {
  /** In the column's format or its type's default, with labels, whether or not the cells show that. */
  formatted: Show
  /** What a cell shows. Undefined if that is the value as Vuetify prints it. */
  show: Show | undefined
  /** Whether cells show labels, and whether a copy has them. */
  showsLabels: boolean
  copiesLabels: boolean
  /** As shown, where the cell has a format, and else in a form that both a spreadsheet and a paste read back. */
  copied: Show
}

export function cellTexts (
  column: Column, format: ColumnFormat, select: SelectValues | undefined, context: ValuesContext,
): CellTexts {
  const { type, header } = column
  const isEdited = context.isEdited(column)
  const readsKey = showsKey(column)
  const hasLabels = (): boolean => Array.isArray(header.options)
    ? header.options.some(option => typeof option === 'object')
    : Boolean(header.options ?? header.optionValue)
  const labelsEdits = select !== undefined && isEdited && readsKey
  const copiesLabels = select !== undefined && (format.isOn ? !format.custom : labelsEdits)
  const showsLabels = copiesLabels && (format.isOn || header.multiple === true || hasLabels())

  function byType (part: unknown): string {
    // A number in a column of texts is a code, such as a year or a post code.
    const valueType = isEmpty(part) || type === 'text' || type === 'select' ? undefined : format.typeFor(part)
    return valueType?.show(part) ?? rawText(part)
  }

  /** The function gets empty values too, so that it can show a dash. One that is not made for them leaves the cell empty. */
  const byFunction: Show = (value, row) => {
    try {
      return String(format.custom?.(value, row) ?? '')
    } catch (error) {
      if (isEmpty(value)) return ''
      throw error
    }
  }

  const needsLabels = (row: unknown): boolean => row === undefined || !select?.field.showsLabel(row)

  const formatted: Show = (value, row) => {
    // A function that takes the row cannot do without one.
    const hasRow = row !== undefined && !(row instanceof NewRow)
    if (format.custom && (hasRow || format.custom.length < 2)) return byFunction(value, row)
    if (select && needsLabels(row)) return titlesOf(select.choicesIn(value))
    return entriesOf(value)?.map(byType).join(', ') ?? byType(value)
  }

  const withLookup: Show = (value, row) => needsLabels(row) && select?.askForLabels(value) ? '…' : formatted(value, row)

  /** As Vuetify prints it, but with the mark that the editor reads. Text from a `value` function may have its own marks. */
  const withDecimalMark: Show = value => {
    const text = rawText(value)
    const isPlainNumber = text.includes('.') && (typeof value === 'number' || readsKey) && toDecimal(value) !== undefined
    return isPlainNumber ? text.replace('.', marksOf(context.locales()).decimal ?? '.') : text
  }

  function pickShow (): Show | undefined {
    if (showsLabels) return withLookup
    if (format.isOn) return formatted
    return type === 'number' && isEdited ? withDecimalMark : undefined
  }
  const show = pickShow()

  const copied: Show = (value, row) => {
    // A spreadsheet reads no number that has marks of direction or narrow spaces in it.
    if (format.isOn && format.valueType()) return formatted(value, row).replace(/[\u061C\u200E\u200F]/g, '').replaceAll('\u202F', ' ')
    if (format.isOn || copiesLabels) return formatted(value, row)
    if (type === undefined && typeof value === 'number') return withDecimalMark(value, row)
    return isEmpty(value) ? '' : format.valueType()?.plain(value) ?? rawText(value)
  }

  return { formatted, show, showsLabels, copiesLabels, copied }
}
