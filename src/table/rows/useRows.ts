import { computed, type Ref, shallowReactive } from 'vue'
import { defineContext } from '../../host/useContext.ts'
import type { LoadingAddOns } from '../addOns/useAddOns.ts'
import type { Columns } from '../columns/useColumns.ts'
import type { TableProps } from '../base/props.ts'
import type { GroupActions } from '../base/types.ts'
import { type LocalRows, useLocalRows } from './local/useLocalRows.ts'
import { type RuleProps, useLocalRules } from './local/useLocalRules.ts'
import { type Placement, withPlacedRow } from './placedRow.ts'
import { delegateTo, type Rows, withheld } from './rows.ts'
import type { Identity } from '../base/useIdentity.ts'
import type { TableQuery } from './useQuery.ts'
import type { RemoteRows } from './useRemoteRows.ts'

export interface RowsOptions {
  addOns: LoadingAddOns
  identity: Identity
  columns: Columns
  query: TableQuery
  groups: GroupActions
  remote: Readonly<Ref<RemoteRows<unknown>>>
  hasGroupSummary: () => boolean
}

type RowProps = RuleProps & Pick<TableProps, 'items' | 'source' | 'groupBy' | 'groupKey'>

/** Keeps a row on show that the user is working in. */
export interface RowHolder {
  /** Undefined while the rows have it where it should be. */
  placeIn: (rows: Rows<unknown>) => Placement<unknown> | undefined
  /** Is told that the rows being read have moved between two lines, and answers how the view should move. */
  follow?: (from: number, to: number) => [number, number]
}

export interface TableRows {
  /** Those of the source if there is one, and else the local ones. */
  rows: Rows<unknown>
  local: LocalRows<unknown>
  remote: RemoteRows<unknown>
  /** The first that places a row has its way. */
  holders: RowHolder[]
  placement: Readonly<Ref<Placement<unknown> | undefined>>
}

export const rowsContext = /* @__PURE__ */ defineContext<Rows<unknown>>('rows')

export function useRows (props: RowProps, options: RowsOptions): TableRows {
  const { addOns, identity, columns, query, groups, remote } = options
  const rules = useLocalRules(props, columns)
  const local = useLocalRows({
    items: () => props.source ? [] : props.items ?? [],
    query: query.forLocalRows,
    rules: () => rules.value,
    groupKeys: () => props.groupBy.map(group => group.key),
    groupId: () => props.groupKey,
    isOpen: groups.isGroupOpen,
    hasSummary: options.hasGroupSummary,
    idOf: identity.idOf,
  })

  const holders = shallowReactive<RowHolder[]>([])
  const own = computed(() => props.source ? remote.value : local)
  const placement = computed(() => holders.map(holder => holder.placeIn(own.value)).find(Boolean))
  const current = computed(() => {
    if (addOns.isAwaited.value) return withheld(own.value)
    return placement.value ? withPlacedRow(own.value, placement.value, identity.idOf) : own.value
  })
  const rows = rowsContext.provide(delegateTo(() => current.value))
  return { rows, local, remote: delegateTo(() => remote.value), holders, placement }
}
