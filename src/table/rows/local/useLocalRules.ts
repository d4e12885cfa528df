import type { ComputedRef } from 'vue'
import { useStable } from '../../../host/useStable.ts'
import type { TableProps } from '../../base/props.ts'
import type { Columns } from '../../columns/useColumns.ts'
import type { LocalRules } from './rules.ts'

type RuleProps = Pick<
  TableProps, 'customKeySort' | 'customKeyFilter' | 'customFilter' | 'filterKeys' | 'filterMode' | 'noFilter' | 'ignoreAccents'
>

/** Gathers what the props and the headers say about sorting, searching and filtering. */
export function useLocalRules (props: RuleProps, { all, toItem }: Columns): ComputedRef<LocalRules<unknown>> {
  function ofHeaders<Value> (name: 'sort' | 'sortRaw' | 'filter'): Record<string, Value> {
    const given = all.value.filter(({ header }) => header[name])
    return Object.fromEntries(given.map(({ key, header }) => [key, header[name] as Value]))
  }

  return useStable<LocalRules<unknown>>(() => ({
    columns: Object.fromEntries(all.value.map(({ key, read }) => [key, read])),
    types: Object.fromEntries(all.value.map(({ key, type }) => [key, type])),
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
