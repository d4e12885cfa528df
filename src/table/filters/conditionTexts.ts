import type { filterTexts } from '../../locale/english/filterTexts.ts'
import type { ColumnType } from '../../source/columnType.ts'
import type { Condition } from './conditions.ts'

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
