import type { ColumnType } from '../../source/columnType.ts'
import { isEmpty } from '../../source/typedValues.ts'
import { valueKey } from '../../source/valueKey.ts'
import { entriesOf, rawText } from '../../values/rawText.ts'
import { tidy } from '../../values/sameLook.ts'
import type { Unreadable } from '../../values/typedText.ts'
import type { ValueType } from '../../values/valueType.ts'
import type { Column } from '../columns/useColumns.ts'
import { applyChanges, cellField, isObject, withChanges } from './cellField.ts'
import { cellTexts, type CellTexts } from './cellTexts.ts'
import { titlesOf } from './choice.ts'
import { columnFormat, type ColumnFormat } from './columnFormat.ts'
import { selectValues, type SelectValues } from './selectValues.ts'
import type { Entry, ValuesContext } from './types.ts'

/** A field of one line would drop line breaks, so it shows this in their place. */
export const LINE_BREAK = '↵'

export const toOneLine = (text: string): string => text.replace(/\r\n?|\n/g, LINE_BREAK)

/** The one meaning of a column's values: how they are read from a row, written to it, shown, typed and compared. */
export interface ColumnValues extends CellTexts {
  column: Column
  /** Tells it from other columns on the clipboard, also from that of the same key in another table. */
  origin: string
  /** What its editor and its filter take. */
  type: ColumnType
  format: ColumnFormat
  select: SelectValues | undefined
  /** What is edited, which is not always what is shown. */
  field: (row: unknown) => unknown
  /** A copy of a row with another value. */
  withField: (row: unknown, value: unknown) => unknown
  /** Changes the row itself. Returns whether the row allows it. */
  setField: (row: unknown, value: unknown) => boolean
  /** A stored value as `save` gets it. One that is not of the column's type stays as it is. */
  normalize: (value: unknown) => unknown
  /** Whether two values mean the same, as `'12'` and 12 do for a number. */
  isSame: (a: unknown, b: unknown) => boolean
  /** The text that a field starts with. */
  write: (value: unknown) => string
  /** Reads a text that is meant for a row's cell, or without a row for a filter. Options are left to `select.match`. */
  parse: (text: string, row?: unknown) => Entry
}

function problemText ({ problem, details = [] }: Unreadable, valueType: ValueType, { translate }: ValuesContext): string {
  if (problem === 'ambiguous') return translate('ambiguousValue', valueType.example())
  if (problem !== 'invalid') return translate(problem, ...details)
  if (valueType.name === 'boolean') return translate('invalidBoolean', translate('yes'), translate('no'))
  return translate(valueType.name === 'number' ? 'invalidNumber' : 'invalidDate', valueType.example())
}

export function columnValues (column: Column, context: ValuesContext): ColumnValues {
  // Without options, nothing tells which values a source has.
  const lacksOptions = column.type === 'select' && context.hasSource && !column.header.options
  const type = lacksOptions ? 'text' : column.type ?? 'text'
  const format = columnFormat(column, context)
  const select = column.type === 'select' ? selectValues(column, context) : undefined
  const field = select?.field ?? cellField(column)
  const texts = cellTexts(column, format, select, context)
  const options = type === 'select' ? select : undefined

  function normalize (value: unknown): unknown {
    if (options?.isList(value)) return options.idsIn(value)
    if (isEmpty(value)) return value ?? null
    return (options ? options.idsIn(value)[0] : format.valueType()?.normalize(value)) ?? value
  }

  function compared (value: unknown): unknown {
    const parts = options?.idsIn(value) ?? [format.valueType()?.compared(value) ?? value]
    return valueKey(parts.map(part => isObject(part) ? part : String(part)))
  }

  function isSame (a: unknown, b: unknown): boolean {
    if (type === 'number' && Number.isFinite(a) && Number.isFinite(b)) return a === b
    return isEmpty(a) || isEmpty(b) ? isEmpty(a) && isEmpty(b) : a === b || compared(a) === compared(b)
  }

  function write (value: unknown): string {
    if (isEmpty(value)) return ''
    if (options) return titlesOf(options.choicesIn(value))
    return format.valueType()?.write(value) ?? toOneLine(rawText(value))
  }

  function parseTyped (text: string, valueType: ValueType, old: unknown, row: unknown): Omit<Entry, 'text'> {
    const show = (value: unknown): string => texts.formatted(value, row)
    const hasOld = !isEmpty(old) && valueType.normalize(old) !== undefined
    const isOldText = (): boolean => hasOld && [write(old), show(old)].map(tidy).includes(tidy(text))
    // A date's text may lack its milliseconds or its century. A number's text that is rounded is meant as it is typed.
    if (type !== 'number' && isOldText()) return { value: normalize(old) }
    const reading = valueType.parse(text, { old, show })
    if (!reading.problem) return reading
    return isOldText() ? { value: normalize(old) } : { value: undefined, message: problemText(reading, valueType, context) }
  }

  function parse (text: string, row?: unknown): Entry {
    const [trimmed, old] = [text.trim(), row === undefined ? undefined : field.read(row)]
    if (type === 'text') return { text, value: rawText(old).includes(LINE_BREAK) ? trimmed : trimmed.replaceAll(LINE_BREAK, '\n') }
    if (trimmed === '') return { text, value: options?.isList(old) || entriesOf(old) ? [] : null }
    const valueType = format.valueType()
    return { text, value: undefined, ...valueType && parseTyped(trimmed, valueType, old, row) }
  }

  return {
    ...texts,
    column,
    origin: `${context.table}:${column.key}`,
    type,
    format,
    select,
    field: field.read,
    withField: (row, value) => isObject(row) ? withChanges(row, field.changes(row, value)) : row,
    setField: (row, value) => isObject(row) && applyChanges(row, field.changes(row, value)),
    normalize,
    isSame,
    write,
    parse,
  }
}
