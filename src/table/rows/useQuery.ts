import { computed, type ComputedRef } from 'vue'
import { useLocale } from 'vuetify'
import { defineContext } from '../../host/useContext.ts'
import { useStable } from '../../host/useStable.ts'
import type { Filter } from '../../source/filter.ts'
import { type Query, type SortKey, toSourceObject } from '../../source/source.ts'
import { valueKey } from '../../source/valueKey.ts'
import type { SortItem, TableProps } from '../base/props.ts'
import type { Model, ModelOf } from '../base/useModels.ts'
import type { LocalQuery } from './local/rules.ts'

/** Which rows the props ask for, and in what order. */
export interface TableQuery {
  /** The model, which the header changes. */
  sortBy: Model<readonly SortItem[]>
  /** The part of it that is in force. */
  sorts: ComputedRef<SortItem[]>
  /** The model, which the filter controls change. It may come from a URL, and so hold anything. */
  filters: Model<readonly Filter[] | null | undefined>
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

/** A copy that is true to what was asked when the model changes in place. Whoever applies filters checks them. */
function snapshot<Value> (value: Value): Value {
  if (Array.isArray(value)) return value.map(snapshot) as Value
  if (value?.constructor !== Object) return value
  return Object.fromEntries(Object.entries(value).map(([name, part]) => [name, snapshot(part)])) as Value
}

type QueryProps = Pick<TableProps, 'search' | 'disableSort' | 'groupBy' | 'params' | 'source'>

export function useQuery (props: QueryProps, modelOf: ModelOf<TableProps>): TableQuery {
  const sortBy = modelOf('sortBy')
  const filters = modelOf('filters')
  const language = useLocale().current
  // A source is asked only once, for what is stored. Local rows must first match what a server has rendered.
  const inForce = <Value>(model: Model<Value>): Value => props.source ? model.wanted.value : model.value
  const sorts = useStable(() => props.disableSort ? [] : inForce(sortBy).map(sort => ({ ...sort })))
  const askedFilters = useStable(() => snapshot(inForce(filters) ?? []) as Filter[])
  const search = (): string => String(props.search ?? '')
  const matchKey = computed(() => {
    const sourceKey = props.source && toSourceObject(props.source).key
    return valueKey([search(), askedFilters.value, props.params, sourceKey])
  })

  return queryContext.provide({
    sortBy,
    sorts,
    filters,
    forSource: () => ({
      // Servers store accents joined to their letters.
      search: search().normalize(),
      filters: askedFilters.value,
      sortBy: sorts.value.filter(({ order }) => order !== false).map(toSortKey),
      params: props.params ?? {},
    }),
    forLocalRows: () => ({
      search: search(),
      filters: askedFilters.value,
      sortBy: [...props.groupBy.map(({ key, order = false }) => ({ key, order })), ...sorts.value],
      locale: language.value,
    }),
    matchKey,
    key: computed(() => valueKey([matchKey.value, sorts.value, props.groupBy])),
  })
}
