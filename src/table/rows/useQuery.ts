import { computed, type ComputedRef, type Ref, useModel } from 'vue'
import { useLocale } from 'vuetify'
import { useStable } from '../../host/useStable.ts'
import { defineContext } from '../../host/useContext.ts'
import { type Query, type SortKey, toSourceObject } from '../../source/source.ts'
import { valueKey } from '../../source/valueKey.ts'
import type { SortItem, TableProps } from '../props.ts'
import type { LocalQuery } from './local/rules.ts'

/** Which rows the props ask for, and in what order. */
export interface TableQuery {
  /** The model, which the header changes. */
  sortBy: Ref<readonly SortItem[]>
  /** The part of it that is in force. */
  sorts: ComputedRef<SortItem[]>
  forSource: () => Query
  forLocalRows: () => LocalQuery
  /** Changes when other rows match. */
  matchKey: ComputedRef<string>
  /** Changes with their order too. */
  key: ComputedRef<string>
}

export const queryContext = /* @__PURE__ */ defineContext<TableQuery>('query')

/** As in Vuetify, a missing order rises. */
const toSortKey = ({ key, order }: SortItem): SortKey => ({ key, order: order === 'desc' ? 'desc' : 'asc' })

export function useQuery (props: Pick<TableProps, 'search' | 'sortBy' | 'disableSort' | 'groupBy' | 'params' | 'source'>): TableQuery {
  const language = useLocale().current
  const sortBy = useModel(props, 'sortBy')
  const sorts = useStable(() => props.disableSort ? [] : sortBy.value.map(sort => ({ ...sort })))
  const search = (): string => String(props.search ?? '')
  const matchKey = computed(() => valueKey([search(), props.params, props.source && toSourceObject(props.source).key]))

  return queryContext.provide({
    sortBy,
    sorts,
    forSource: () => ({
      search: search(),
      sortBy: sorts.value.filter(({ order }) => order !== false).map(toSortKey),
      params: props.params ?? {},
    }),
    forLocalRows: () => ({
      search: search(),
      sortBy: [...props.groupBy.map(({ key, order = false }) => ({ key, order })), ...sorts.value],
      locale: language.value,
    }),
    matchKey,
    key: computed(() => valueKey([matchKey.value, sorts.value, props.groupBy])),
  })
}
