import { computed, type ComputedRef } from 'vue'
import { useStable } from '../../../host/useStable.ts'
import { decimalKey } from '../../../values/decimal.ts'
import type { TableProps } from '../../base/props.ts'
import type { Columns } from '../../columns/useColumns.ts'
import { isObject } from '../../values/cellField.ts'
import type { ColumnValues } from '../../values/columnValues.ts'
import type { TableValues } from '../../values/useColumnValues.ts'
import type { LocalRules, QueryReaders } from './rules.ts'

type RuleProps = Pick<
  TableProps, 'customKeySort' | 'customKeyFilter' | 'customFilter' | 'filterKeys' | 'filterMode' | 'noFilter' | 'ignoreAccents'
>

function toReaders ({ column: { read, key, header }, searched, select, format }: ColumnValues): QueryReaders<unknown> {
  if (format.isExact) return { searched, sorted: row => decimalKey(read(row)) ?? read(row) }
  if (!select) return { searched }

  const hasOwnValue = header.options && header.value !== undefined && header.value !== key
  const unlessPlain = (readObject: (value: unknown) => unknown) => (row: unknown): unknown => {
    const value = read(row)
    return isObject(value) ? readObject(value) : value
  }
  return {
    searched,
    // Where the cell shows a label, options may stand for that or for the value behind it.
    filtered: hasOwnValue ? row => [read(row), select.field.read(row)].flatMap(select.idsIn) : unlessPlain(select.idsIn),
    sorted: header.optionTitle ? unlessPlain(value => select.choicesIn(value).map(({ title }) => title).join()) : undefined,
  }
}

/** Gathers what the props and the headers say about sorting, searching and filtering. */
export function useLocalRules (
  props: RuleProps, { all, toItem }: Columns, values: TableValues,
): ComputedRef<LocalRules<unknown>> {
  function ofHeaders<Value> (name: 'sort' | 'sortRaw' | 'filter'): Record<string, Value> {
    const given = all.value.filter(({ header }) => header[name])
    return Object.fromEntries(given.map(({ key, header }) => [key, header[name] as Value]))
  }

  const readers = computed(() => Object.fromEntries(values.all.value.map(each => [each.column.key, toReaders(each)])))

  return useStable<LocalRules<unknown>>(() => ({
    columns: Object.fromEntries(all.value.map(({ key, read }) => [key, read])),
    types: Object.fromEntries(values.all.value.map(({ column, format }) => [column.key, format.isExact ? 'decimal' : column.type])),
    readers: readers.value,
    version: [values.look.value, values.labels.version.value],
    sort: { ...props.customKeySort, ...ofHeaders('sort') },
    sortRaw: ofHeaders('sortRaw'),
    keyFilters: { ...props.customKeyFilter, ...ofHeaders('filter') },
    customFilter: props.customFilter,
    filterKeys: props.filterKeys,
    filterMode: props.filterMode,
    noFilter: props.noFilter,
    ignoreAccents: props.ignoreAccents,
    toItem,
  }))
}
