import { useMessages } from '../../../host/useMessages.ts'
import { editingTexts } from '../../../locale/english/editingTexts.ts'
import { filterTexts } from '../../../locale/english/filterTexts.ts'
import { pickerTexts } from '../../../locale/english/pickerTexts.ts'
import type { ColumnType } from '../../../source/columnType.ts'
import { toError } from '../../../source/errors.ts'
import { isEmpty, isImpossibleDay, toBoolean, toDay, toInstant, toNumber } from '../../../source/typedValues.ts'
import type { Column } from '../../columns/useColumns.ts'
import { readInstant, writeInstant } from '../../columns/values/instantText.ts'
import { useValueLocales } from '../../columns/values/useValueLocales.ts'
import { useValueText } from '../../columns/values/useValueText.ts'
import type { EditingCore, Entry } from '../types.ts'
import { findChoice, type Match } from './findChoice.ts'
import { type CellLabels, useCellLabels } from './useCellLabels.ts'

/** A field of one line would drop line breaks, so it shows this in their place. */
export const LINE_BREAK = '↵'

export interface CellValues extends CellLabels {
  typeOf: (column: Column) => ColumnType
  /** The text that an editor starts with. */
  write: (column: Column, value: unknown) => string
  /** Reads a text, as the filters do. The entry of a `select` column is left without a value, for `match`. */
  read: (column: Column, text: string, old: unknown) => Entry
  /** Finds the option that a text means. */
  match: (column: Column, text: string, old: unknown) => Entry | Promise<Entry>
}

/** Between the values of cells and the text that users see and type. */
export function useCellValues (core: EditingCore): CellValues {
  const labels = useCellLabels(core)
  const locales = useValueLocales()
  const valueText = useValueText()
  const translate = useMessages({ ...editingTexts, ...filterTexts, ...pickerTexts })

  function typeOf ({ type, header }: Column): ColumnType {
    // Without options, nothing tells which values a source has.
    return type === 'select' && core.rows.isPaged() && !header.options ? 'text' : type ?? 'text'
  }

  const writers: Record<ColumnType, (value: unknown, column: Column) => string | undefined> = {
    text: value => String(value).replace(/\r?\n/g, LINE_BREAK),
    number (value) {
      const number = toNumber(value)
      return number === undefined || Math.abs(number) > Number.MAX_SAFE_INTEGER ? undefined : valueText.write('number', number)
    },
    date (value) {
      const day = toDay(value)
      return day === undefined || isImpossibleDay(day) ? undefined : valueText.write('day', day)
    },
    datetime (value) {
      const instant = toInstant(value)
      return instant === undefined ? undefined : writeInstant(new Date(instant), locales.value)
    },
    boolean: value => translate(toBoolean(value) ? 'yes' : 'no'),
    select: (value, column) => [value].flat().map(part => labels.labelOf(column, part)).join(', '),
  }

  function readDatetime (text: string, old: unknown): Omit<Entry, 'text'> {
    // The text lacks the milliseconds, and on the night that clocks go back which of two hours is meant.
    const before = toInstant(old)
    const isUnchanged = before !== undefined && text === writeInstant(new Date(before), locales.value)
    if (isUnchanged) return { value: new Date(before).toISOString() }
    const { value, problem } = readInstant(text, locales.value)
    if (!problem) return { value }
    return { value, message: translate(problem === 'ambiguous' ? 'ambiguousValue' : 'invalidDate', `${valueText.exampleDay()} 14:30`) }
  }

  function readBoolean (text: string): Omit<Entry, 'text'> {
    const named = [true, false].find(value => translate(value ? 'yes' : 'no').toLowerCase() === text.toLowerCase())
    const value = named ?? toBoolean(text)
    return { value, message: value === undefined ? translate('invalidBoolean', translate('yes'), translate('no')) : undefined }
  }

  function read (column: Column, text: string, old: unknown): Entry {
    const type = typeOf(column)
    const trimmed = text.trim()
    if (type === 'text') return { text, value: String(old).includes(LINE_BREAK) ? trimmed : trimmed.replaceAll(LINE_BREAK, '\n') }
    if (trimmed === '') return { text, value: Array.isArray(old) ? [] : null }
    if (type === 'select') return { text, value: undefined }
    if (type === 'datetime') return { text, ...readDatetime(trimmed, old) }
    if (type === 'boolean') return { text, ...readBoolean(trimmed) }
    return { text, value: undefined, ...valueText.read(type === 'date' ? 'day' : 'number', text) }
  }

  function match (column: Column, text: string, old: unknown): Entry | Promise<Entry> {
    const parts = (Array.isArray(old) ? text.split(',') : [text]).map(part => part.trim()).filter(Boolean)
    const toValue = (values: unknown[]): unknown => Array.isArray(old) ? values : values[0]
    // A column of the rows' own values can take a new one.
    if (!column.header.options) return { text, value: toValue(parts.map(part => typeof old === 'number' ? toNumber(part) ?? part : part)) }

    function toEntry (matches: Match[]): Entry {
      const miss = matches.find(found => typeof found === 'string')
      if (miss) return { text, value: undefined, message: translate(miss, parts[matches.indexOf(miss)]) }
      const choices = matches.filter(found => typeof found !== 'string')
      labels.remember(column, choices)
      return { text: choices.map(({ title }) => title).join(', '), value: toValue(choices.map(({ value }) => value)) }
    }

    try {
      const matches = parts.map(part => findChoice(column, part))
      return Array.isArray(column.header.options) ? toEntry(matches as Match[]) : Promise.all(matches).then(toEntry)
    } catch (thrown) {
      return { text, value: undefined, message: toError(thrown).message }
    }
  }

  return {
    ...labels,
    typeOf,
    // A value that is not of the column's type is shown as it is.
    write: (column, value) => isEmpty(value) ? '' : writers[typeOf(column)](value, column) ?? String(value),
    read,
    match,
  }
}
