import type { ColumnType } from '../../../source/columnType.ts'
import { unexpected } from '../../../source/errors.ts'
import type { Filter, Operator } from '../../../source/filter.ts'
import { isEmpty, isImpossibleDay, toBoolean, toDay, toInstant, toNumber } from '../../../source/typedValues.ts'
import { decimalKey } from '../../../values/decimal.ts'
import { asSeen } from '../../../values/sameLook.ts'
import { type CellTest, type IgnoreAccents, mayLookOtherwise, textTest } from './textMatch.ts'

/** A `decimal` is the number of an `exact` column. */
export type ComparedType = ColumnType | 'decimal'
type Comparable = string | number | boolean

function toPlainText (value: unknown): string | undefined {
  return value === null || value === undefined ? undefined : String(value)
}

const toSeenText = (value: unknown): Comparable | undefined =>
  value === null || value === undefined ? undefined : asSeen(String(value))

/** For each type, a cell or a filter's value in a form that `<` and `===` can compare. Undefined if it has none. */
const COMPARABLE: Record<ComparedType, (value: unknown) => Comparable | undefined> = {
  text: toPlainText,
  select: toPlainText,
  number: toNumber,
  decimal: decimalKey,
  date: toDay,
  datetime: toInstant,
  boolean: toBoolean,
}

/** A column that does not say what its values are is read in the type of the filter's value. */
function typeToCompare (columnType: ComparedType | undefined, value: unknown): ComparedType {
  if (columnType && columnType !== 'select') return columnType
  const values = [value].flat()
  if (values.every(part => typeof part === 'number')) return 'number'
  return values.every(part => typeof part === 'boolean') ? 'boolean' : 'text'
}

function wantedValues ({ key, operator, value }: Filter, type: ComparedType): Comparable[] {
  const isTime = type === 'date' || type === 'datetime'
  return [value].flat().map(part => {
    const comparable = isTime && isImpossibleDay(part) ? undefined : COMPARABLE[type](part)
    if (comparable === undefined) throw unexpected(`The filter "${operator}" on "${key}" needs a ${type}`, part)
    return comparable
  })
}

/** An empty text is no value, so it is not less than any. */
function isWithin (comparable: Comparable | undefined, operator: Operator, bound: Comparable): boolean {
  if (comparable === undefined || comparable === '') return false
  switch (operator) {
    case 'lt': return comparable < bound
    case 'lte': return comparable <= bound
    case 'gt': return comparable > bound
    default: return comparable >= bound
  }
}

function boundTest (filter: Filter, columnType: ComparedType | undefined): CellTest {
  const { operator } = filter
  const type = typeToCompare(columnType, filter.value)
  const toComparable = COMPARABLE[type]
  const [bound] = wantedValues(filter, type)
  // One function for a cell and its parts: a range runs this twice for each row.
  const test: CellTest = cell => Array.isArray(cell) ? cell.some(test) : isWithin(toComparable(cell), operator, bound)
  return test
}

function equalityTest (filter: Filter, columnType: ComparedType | undefined): CellTest {
  const type = typeToCompare(columnType, filter.value)
  const values = wantedValues(filter, type)
  // An option's value is an id, whatever it looks like.
  const goesByLook = type === 'text' && columnType !== 'select' && values.some(value => mayLookOtherwise(String(value)))
  const toComparable = goesByLook ? toSeenText : COMPARABLE[type]
  const wanted = new Set(goesByLook ? values.map(toSeenText) : values)
  const [first] = wanted
  // A set has to hash each text, which takes longer than to compare it.
  return wanted.size === 1 ? cell => toComparable(cell) === first : cell => wanted.has(toComparable(cell))
}

/** A cell that holds a list, of tags for example, passes if any of its parts does. */
const inAnyPart = (test: CellTest): CellTest => cell => Array.isArray(cell) ? cell.some(test) : test(cell)
const not = (test: CellTest): CellTest => cell => !test(cell)

/**
 * What a filter means. `contains` and `startsWith` match as a search does; the other operators are exact. A missing
 * value is neither equal to, less than nor greater than anything, so it passes `ne` and `nin`.
 * Throws if the filter's value is not of the column's type.
 */
export function cellTest (filter: Filter, type: ComparedType | undefined, ignoreAccents?: IgnoreAccents): CellTest {
  switch (filter.operator) {
    case 'empty': return isEmpty
    case 'notEmpty': return not(isEmpty)
    case 'contains':
    case 'startsWith': return inAnyPart(textTest(filter.operator, filter.value, ignoreAccents))
    case 'ne':
    case 'nin': return not(inAnyPart(equalityTest(filter, type)))
    case 'eq':
    case 'in': return inAnyPart(equalityTest(filter, type))
    default: return boundTest(filter, type)
  }
}
