import { isEmpty, toDay } from '../../../source/typedValues.ts'
import { decimalKey } from '../../../values/decimal.ts'
import { marksOf } from '../../../values/numberText.ts'
import { dayOf, timeOf, toWallTime } from '../../../values/wallClock.ts'
import { isObject, showsKey } from '../../values/cellField.ts'
import type { ColumnValues } from '../../values/columnValues.ts'
import { partsOf } from '../../values/foreignKey.ts'
import type { QueryReaders, Reader } from './rules.ts'

/** Stands between the texts that a search looks in, and cannot be typed. */
const APART = '\0'

/** What else a user may type for a value: nobody types a number's groups, and anyone may type a day year first. */
function otherText (value: unknown, { format, select }: ColumnValues): unknown {
  // What was found before the cell showed a label or a decimal mark still is.
  if (!format.isOn) return select?.idsIn(value) ?? value
  const valueType = format.custom ? undefined : format.valueType()
  if (valueType?.name === 'number') return String(value).replace('.', marksOf(format.locales()).decimal ?? '.')
  if (valueType?.name === 'date') return toDay(value)
  const instant = valueType?.name === 'datetime' ? valueType.compared(value) : undefined
  const wall = instant === undefined ? undefined : toWallTime(Number(instant), valueType?.zone)
  return wall === undefined ? undefined : `${dayOf(wall)} ${timeOf(wall)}`
}

function searchReaders (values: ColumnValues): QueryReaders<unknown> {
  const { column, format, showsLabels, formatted } = values
  // A search has loaded the labels, and must ask for none as a cell does.
  const show = showsLabels ? formatted : values.show
  if (!show) return {}

  function searched (row: unknown): string {
    const value = column.read(row)
    return show!(value, row) + APART + (isEmpty(value) ? '' : otherText(value, values) ?? '')
  }

  const words = (): string | undefined => format.custom ? undefined : format.valueType()?.samples().map(value => show(value, undefined)).join(' ')
  return { searched, words }
}

/** How a column's cells are searched, filtered and sorted, where that is not by their values as they are. */
export function queryReaders (values: ColumnValues): QueryReaders<unknown> {
  const { column: { read, header }, select, format } = values
  const forSearch = searchReaders(values)
  if (format.isExact) return { ...forSearch, sorted: row => decimalKey(read(row)) ?? read(row) }
  if (!select) return forSearch

  const hasOwnValue = header.options && !showsKey(values.column)
  const forObjects = (readObject: (value: unknown) => unknown): Reader<unknown> => row => {
    const value = read(row)
    return isObject(value) ? readObject(value) : value
  }
  const ownLabelOf = (part: unknown): unknown => isObject(part) ? select.field.choiceOf(part).title : part
  return {
    ...forSearch,
    // Where the cell shows a label, options may stand for that or for the value behind it.
    filtered: hasOwnValue ? row => [read(row), select.field.read(row)].flatMap(select.idsIn) : forObjects(select.idsIn),
    sorted: header.optionTitle ? forObjects(value => partsOf(value).map(ownLabelOf).join()) : undefined,
  }
}
