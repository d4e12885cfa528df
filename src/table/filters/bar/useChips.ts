import { computed, type ComputedRef } from 'vue'
import { useRtl } from 'vuetify'
import { useMessages } from '../../../host/useMessages.ts'
import { filterTexts } from '../../../locale/english/filterTexts.ts'
import { isImpossibleDay, toInstant } from '../../../source/typedValues.ts'
import { type Column, columnsContext } from '../../columns/useColumns.ts'
import { formatDay, formatInstant } from '../../columns/values/dayText.ts'
import { formatNumber } from '../../columns/values/numberText.ts'
import { useValueLocales } from '../../columns/values/useValueLocales.ts'
import { isFilter } from '../../rows/filterEntries.ts'
import { type FoundClause, toClauses } from '../clauses.ts'
import { conditionText } from '../conditions.ts'
import { filtersContext } from '../useFilters.ts'
import { labelsContext } from '../useOptionLabels.ts'

/** A chip names this many values of a list, and counts the rest. */
const NAMED_VALUES = 3

export interface Chip {
  /** Stays the same while the chip's filter is edited. */
  id: string
  /** Undefined for entries of the model that are no filters. */
  key?: string
  text: string
  /** What closing it removes from the model. */
  entries: readonly unknown[]
}

/** The filters in words. Every entry of the model has a chip, so none narrows the rows unseen. */
export function useChips (): ComputedRef<Chip[]> {
  const { all } = columnsContext.inject()
  const filters = filtersContext.inject()
  const { labelOf } = labelsContext.inject()
  const translate = useMessages(filterTexts)
  const locales = useValueLocales()
  const { isRtl } = useRtl()

  /** Keeps Latin text and dates from being reordered by the words around them. */
  const isolated = (text: string): string => isRtl.value ? `\u2068${text}\u2069` : text

  function valueText (value: unknown, { fitsType }: FoundClause, column?: Column): string {
    const isTime = column?.type === 'date' || column?.type === 'datetime'
    if (isTime && fitsType) return formatDay(String(value), locales.value, 'medium')
    const instant = column?.type === 'datetime' && !isImpossibleDay(value) ? toInstant(value) : undefined
    if (instant !== undefined) return formatInstant(instant, locales.value)
    if (column?.type === 'select' && fitsType) return labelOf(column, value)
    if (typeof value === 'boolean') return translate(value ? 'yes' : 'no')
    return typeof value === 'number' ? formatNumber(value, locales.value) : String(value)
  }

  function clauseText (clause: FoundClause, column?: Column): string {
    const { condition, values } = clause
    const name = translate(conditionText(condition, column?.type ?? 'text'))
    if (values.length === 0) return name
    const texts = values.slice(0, NAMED_VALUES).map(value => isolated(valueText(value, clause, column)))
    if (condition === 'between') return texts.join(' – ')

    const named = texts.join(', ')
    const list = values.length > texts.length ? translate('filterMore', named, values.length - texts.length) : named
    return condition === 'eq' || condition === 'in' ? list : translate('filterPhrase', name, list)
  }

  function chipsOf (key: string): Chip[] {
    const column = all.value.find(candidate => candidate.key === key)
    return toClauses(filters.of(key), column?.type ?? 'text').map((clause, at) => ({
      id: `${at}:${key}`,
      key,
      text: translate('filterChip', isolated(column?.title || key), clauseText(clause, column)),
      entries: clause.filters,
    }))
  }

  return computed(() => {
    const keys = new Set(filters.entries.value.filter(isFilter).map(({ key }) => key))
    const chips = [...keys].flatMap(chipsOf)
    const malformed = filters.entries.value.filter(entry => !isFilter(entry))
    return malformed.length > 0 ? [...chips, { id: 'malformed', text: translate('invalidFilter'), entries: malformed }] : chips
  })
}
