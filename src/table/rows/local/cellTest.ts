import { type ColumnType, isEmpty, toBoolean, toDay, toInstant, toNumber } from '../../../source/columnType.ts'
import { unexpected } from '../../../source/errors.ts'
import type { Filter } from '../../../source/filter.ts'

export type CellTest = (cell: unknown) => boolean
type Comparable = string | number | boolean

const toPlainText = (value: unknown): string | undefined => isEmpty(value) ? undefined : String(value)

/** For each type, a cell or a filter's value in a form that `<` and `===` can compare. Undefined if it has none. */
const COMPARABLE: Record<ColumnType, (value: unknown) => Comparable | undefined> = {
  text: toPlainText,
  select: toPlainText,
  number: toNumber,
  date: toDay,
  datetime: toInstant,
  boolean: toBoolean,
}

/** A column that names no type is read in the type of the filter's value. */
function typeOf (value: unknown): ColumnType {
  const [sample] = [value].flat()
  if (typeof sample === 'number') return 'number'
  return typeof sample === 'boolean' ? 'boolean' : 'text'
}

function comparison ({ key, operator, value }: Filter, type: ColumnType): CellTest {
  const read = COMPARABLE[type]
  const wanted = [value].flat().map(part => {
    const comparable = part === '' && read === toPlainText ? '' : read(part)
    if (comparable === undefined) throw unexpected(`The filter "${operator}" on "${key}" needs a ${type}`, part)
    return comparable
  })
  const [bound] = wanted
  const listed = new Set(wanted)
  const where = (holds: (comparable: Comparable) => boolean): CellTest => cell => {
    const comparable = read(cell)
    return comparable !== undefined && holds(comparable)
  }

  switch (operator) {
    case 'lt': return where(comparable => comparable < bound)
    case 'lte': return where(comparable => comparable <= bound)
    case 'gt': return where(comparable => comparable > bound)
    case 'gte': return where(comparable => comparable >= bound)
    default: return where(comparable => listed.has(comparable))
  }
}

function textSearch ({ operator, value }: Filter, fold: (value: unknown) => string): CellTest {
  const needle = fold(value)
  if (operator === 'startsWith') return cell => fold(cell).startsWith(needle)
  return cell => fold(cell).includes(needle)
}

/** A cell that holds a list, of tags for example, passes if any of its parts does. */
const inAnyPart = (test: CellTest): CellTest => cell => Array.isArray(cell) ? cell.some(test) : test(cell)
const not = (test: CellTest): CellTest => cell => !test(cell)

/**
 * What a filter means. `contains` and `startsWith` compare texts as `fold` leaves them; the other operators are exact.
 * An empty cell is neither equal to, less than nor greater than anything, so it passes `ne` and `nin`.
 */
export function cellTest (filter: Filter, type: ColumnType | undefined, fold: (value: unknown) => string): CellTest {
  const compared = (): CellTest => inAnyPart(comparison(filter, type ?? typeOf(filter.value)))
  switch (filter.operator) {
    case 'empty': return isEmpty
    case 'notEmpty': return not(isEmpty)
    case 'contains':
    case 'startsWith': return inAnyPart(textSearch(filter, fold))
    case 'ne':
    case 'nin': return not(compared())
    default: return compared()
  }
}
