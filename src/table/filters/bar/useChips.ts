import { computed, type ComputedRef } from 'vue'
import { useRtl } from 'vuetify'
import { useMessages } from '../../../host/useMessages.ts'
import { useValueLocales } from '../../../host/useValueLocales.ts'
import { filterTexts } from '../../../locale/english/filterTexts.ts'
import { valueTexts } from '../../../locale/english/valueTexts.ts'
import { formatDay } from '../../../values/dayText.ts'
import { instantType } from '../../../values/instantType.ts'
import { formatNumber } from '../../../values/numberText.ts'
import { isFilter } from '../../rows/filterEntries.ts'
import type { ColumnValues } from '../../values/columnValues.ts'
import { valuesContext } from '../../values/useColumnValues.ts'
import { type FoundClause, toClauses } from '../clauses.ts'
import { conditionText } from '../conditions.ts'
import { filtersContext } from '../useFilters.ts'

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
  const tableValues = valuesContext.inject()
  const filters = filtersContext.inject()
  const translate = useMessages({ ...filterTexts, ...valueTexts })
  const locales = useValueLocales()
  const { isRtl } = useRtl()

  /** Keeps Latin text and dates from being reordered by the words around them. */
  const isolated = (text: string): string => isRtl.value ? `\u2068${text}\u2069` : text

  /** As the cells show it, unless that would round it. */
  function inFormat (value: unknown, { format, formatted, parse, isSame, write }: ColumnValues): string | undefined {
    if (!format.isOn) return undefined
    const text = formatted(value, undefined)
    const readBack = parse(text).value
    return readBack === undefined || isSame(readBack, value) ? text : write(value)
  }

  function valueText (value: unknown, { fitsType }: FoundClause, values: ColumnValues): string {
    const { column: { type }, select, format } = values
    if (type === 'datetime' && !fitsType) {
      const style = { dateStyle: 'medium', timeStyle: 'medium', timeZone: format.valueType()?.zone } as const
      return instantType(locales.value, style).show(value) ?? String(value)
    }
    if (select && fitsType) return select.askForLabels(value) ? translate('loading') : values.formatted(value, undefined)
    const shown = fitsType && type !== 'datetime' && values.type !== 'text' ? inFormat(value, values) : undefined
    if (shown !== undefined) return shown
    if (fitsType && (type === 'date' || type === 'datetime')) return formatDay(String(value), locales.value, 'medium')
    if (typeof value === 'boolean') return translate(value ? 'yes' : 'no')
    return typeof value === 'number' || (fitsType && type === 'number') ? formatNumber(value as number, locales.value) : String(value)
  }

  function clauseText (clause: FoundClause, column: ColumnValues): string {
    const { condition, values } = clause
    const name = translate(conditionText(condition, column.column.type ?? 'text'))
    if (values.length === 0) return name
    const texts = values.slice(0, NAMED_VALUES).map(value => isolated(valueText(value, clause, column)))
    if (condition === 'between') return texts.join(' – ')

    const named = texts.join(', ')
    const list = values.length > texts.length ? translate('filterMore', named, values.length - texts.length) : named
    return condition === 'eq' || condition === 'in' ? list : translate('filterPhrase', name, list)
  }

  function chipsOf (key: string): Chip[] {
    const values = tableValues.of(key)
    const { type = 'text', title } = values.column
    // The menu names them all, so they are looked up together.
    values.select?.askForLabels(filters.of(key).flatMap(({ value }) => value ?? []))
    return toClauses(filters.of(key), type, values.format.valueType()?.zone).map((clause, at) => ({
      id: `${at}:${key}`,
      key,
      text: translate('filterChip', isolated(title || key), clauseText(clause, values)),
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
