import { computed, type ComputedRef } from 'vue'
import { useStable } from '../../../host/useStable.ts'
import type { TableProps } from '../../base/props.ts'
import type { Columns } from '../../columns/useColumns.ts'
import type { TableValues } from '../../values/useColumnValues.ts'
import { queryReaders } from './queryReaders.ts'
import type { LocalRules } from './rules.ts'

type RuleProps = Pick<
  TableProps, 'customKeySort' | 'customKeyFilter' | 'customFilter' | 'filterKeys' | 'filterMode' | 'noFilter' | 'ignoreAccents'
>

/** Gathers what the props and the headers say about sorting, searching and filtering. */
export function useLocalRules (
  props: RuleProps, { all, toItem }: Columns, values: TableValues,
): ComputedRef<LocalRules<unknown>> {
  function ofHeaders<Value> (name: 'sort' | 'sortRaw' | 'filter'): Record<string, Value> {
    const given = all.value.filter(({ header }) => header[name])
    return Object.fromEntries(given.map(({ key, header }) => [key, header[name] as Value]))
  }

  const readers = computed(() => Object.fromEntries(values.all.value.map(each => [each.column.key, queryReaders(each)])))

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
