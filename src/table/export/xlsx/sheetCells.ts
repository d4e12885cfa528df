import { isEmpty, toBoolean } from '../../../source/typedValues.ts'
import { significantDigits, toDecimal, toSameNumber } from '../../../values/decimal.ts'
import { rawText } from '../../../values/rawText.ts'
import type { ValueType } from '../../../values/valueType.ts'
import { DAY, toWallTime } from '../../../values/wallClock.ts'
import type { ColumnValues } from '../../values/columnValues.ts'
import type { CellStyles } from './cellStyles.ts'
import { dateCode, numberCodes } from './formatCodes.ts'

/** A spreadsheet keeps this many digits, and turns further ones into zeros. */
const SHEET_DIGITS = 15
/** From here on Excel's usual format turns to an exponent. */
const LONG_NUMBER = 1e11
/** 1 January 1970 as a spreadsheet counts days. */
const EPOCH = 25_569
/** Excel takes 1900 for a leap year, so spreadsheets disagree on the days before its March. They end with the year 9999. */
const FIRST_DAY = 61
const LAST_DAY = 2_958_466

/** What a sheet holds in a cell. A number has the place of its style. */
export type SheetCell = string | boolean | { number: number, style: number } | undefined

type Convert = (value: unknown) => SheetCell

function numberCells (valueType: ValueType, isOn: boolean, styles: CellStyles): Convert {
  const { decimalsOf, codeFor } = numberCodes(valueType.format as Intl.NumberFormat | undefined, isOn)
  const byDecimals: number[] = []
  function styled (number: number, given: number | string): SheetCell {
    if (!isOn && typeof given === 'number' && Math.abs(number) < LONG_NUMBER) return { number, style: 0 }
    const decimals = decimalsOf(given)
    byDecimals[decimals] ??= styles.of(codeFor(decimals))
    return { number, style: byDecimals[decimals] }
  }

  return value => {
    if (typeof value === 'number' && Math.abs(value) < 10 ** SHEET_DIGITS) return styled(value, value)
    const decimal = toDecimal(value)
    const number = decimal !== undefined && significantDigits(decimal) <= SHEET_DIGITS ? toSameNumber(decimal) : undefined
    return number === undefined || decimal === undefined ? decimal : styled(number, decimal)
  }
}

function dateCells (valueType: ValueType, hasTime: boolean, isOn: boolean, styles: CellStyles): Convert {
  const unformatted = hasTime ? 'yyyy\\-mm\\-dd\\ hh:mm:ss' : 'yyyy\\-mm\\-dd'
  const style = styles.of(isOn ? dateCode(valueType.format as Intl.DateTimeFormat) : unformatted)

  function wallTimeOf (value: unknown): number | undefined {
    const known = hasTime ? valueType.compared(value) : valueType.normalize(value)
    if (known === undefined) return undefined
    return hasTime ? toWallTime(Number(known), valueType.zone) : Date.parse(String(known))
  }

  return value => {
    const wall = wallTimeOf(value)
    if (wall === undefined) return undefined
    const number = wall / DAY + EPOCH
    return number >= FIRST_DAY && number < LAST_DAY ? { number, style } : valueType.plain(value)
  }
}

/** Reads a row's cell for a sheet. What a spreadsheet cannot hold as it is, such as a long id, becomes text. */
export function sheetCells (values: ColumnValues, isFormatted: boolean, styles: CellStyles): (row: unknown) => SheetCell {
  const { column, format, copied, copiesLabels } = values
  const converters = new Map<ValueType, Convert>()
  const hasOwnType = format.valueType() !== undefined
  const isOn = format.isOn && (hasOwnType || column.type === undefined)
  const isAllText = !hasOwnType && isFormatted && (copiesLabels || format.custom !== undefined)

  function converterFor (valueType: ValueType): Convert {
    if (valueType.name === 'number') return numberCells(valueType, isOn, styles)
    return valueType.name === 'boolean' ? toBoolean : dateCells(valueType, valueType.name === 'datetime', isOn, styles)
  }

  return row => {
    const value = column.read(row)
    if (isAllText) return copied(value, row)
    if (isEmpty(value)) return undefined
    const valueType = format.typeFor(value)
    if (valueType && !converters.has(valueType)) converters.set(valueType, converterFor(valueType))
    const cell = valueType && converters.get(valueType)?.(value)
    return cell ?? (isFormatted && typeof value !== 'string' ? copied(value, row) : rawText(value))
  }
}
