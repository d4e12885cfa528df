import type { filterTexts } from '../../locale/english/filterTexts.ts'
import type { ColumnType } from '../../source/columnType.ts'
import type { Operator } from '../../source/filter.ts'

/** What a menu offers. Most conditions give one filter with that operator; a range, and a day of instants, give two. */
export type Condition = Operator | 'between'

const EMPTINESS: Condition[] = ['empty', 'notEmpty']

/** The first is preselected. */
const SUITABLE: Record<ColumnType, Condition[]> = {
  text: ['contains', 'startsWith', 'eq', 'ne', ...EMPTINESS],
  number: ['eq', 'ne', 'gt', 'gte', 'lt', 'lte', 'between', ...EMPTINESS],
  date: ['eq', 'ne', 'gt', 'gte', 'lt', 'lte', 'between', ...EMPTINESS],
  datetime: ['eq', 'gt', 'gte', 'lt', 'lte', 'between', ...EMPTINESS],
  boolean: ['eq', ...EMPTINESS],
  select: ['in', 'nin', 'eq', 'ne', ...EMPTINESS],
}

/** A day of instants runs from its midnight up to the next. */
const FOR_INSTANTS: Partial<Record<Condition, Operator[]>> = { eq: ['gte', 'lt'], between: ['gte', 'lt'], gt: ['gte'], lte: ['lt'] }

/** The operators of the filters that a condition gives. */
function operatorsOf (condition: Condition, type: ColumnType): Operator[] {
  const forInstants = type === 'datetime' ? FOR_INSTANTS[condition] : undefined
  return forInstants ?? (condition === 'between' ? ['gte', 'lte'] : [condition])
}

/** The conditions that a header's `operators` ask for, in its order. Both ends of a range bring the range. */
function listedConditions (listed: readonly string[], type: ColumnType): Condition[] {
  const hasRange = listed.includes('gte') && (listed.includes('lte') || (type === 'datetime' && listed.includes('lt')))
  const names = new Set(hasRange ? [...listed, 'between'] : listed)
  return [...names].flatMap(name => SUITABLE[type].filter(condition => condition === name))
}

/** The conditions of a column's menu: those that suit its type, that its header lists and that the source can send. */
export function offeredConditions (type: ColumnType, listed?: readonly string[], sendable?: readonly Operator[]): Condition[] {
  const canSend = (condition: Condition): boolean =>
    operatorsOf(condition, type).every(operator => sendable?.includes(operator) ?? true)
  const conditions = (listed ? listedConditions(listed, type) : SUITABLE[type]).filter(canSend)
  if (listed) return conditions

  // A choice of one option is only for a source that takes no list of them.
  const isCovered = (condition: Condition): boolean =>
    (condition === 'eq' && conditions.includes('in')) || (condition === 'ne' && conditions.includes('nin'))
  return conditions.filter(condition => !isCovered(condition))
}

type TextKey = keyof typeof filterTexts

const TEXTS: Record<Condition, TextKey> = {
  eq: 'filterEq',
  ne: 'filterNe',
  lt: 'filterLt',
  lte: 'filterLte',
  gt: 'filterGt',
  gte: 'filterGte',
  between: 'filterBetween',
  in: 'filterIn',
  nin: 'filterNin',
  contains: 'filterContains',
  startsWith: 'filterStartsWith',
  empty: 'filterEmpty',
  notEmpty: 'filterNotEmpty',
}

const FOR_TIME: Partial<Record<Condition, TextKey>> = { lt: 'filterBefore', lte: 'filterUntil', gt: 'filterAfter', gte: 'filterSince' }

/** The key of the message that names a condition. */
export function conditionText (condition: Condition, type: ColumnType): TextKey {
  const isTime = type === 'date' || type === 'datetime'
  return (isTime ? FOR_TIME[condition] : undefined) ?? TEXTS[condition]
}
