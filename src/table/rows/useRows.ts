import { computed } from 'vue'
import { defineContext } from '../../host/useContext.ts'
import type { LoadEvent } from '../../source/source.ts'
import type { Columns } from '../columns/useColumns.ts'
import type { TableProps } from '../props.ts'
import type { GroupActions } from '../types.ts'
import { type LocalRows, useLocalRows } from './local/useLocalRows.ts'
import { type RuleProps, useLocalRules } from './local/useLocalRules.ts'
import { delegateTo, type Rows } from './rows.ts'
import type { Identity } from './useIdentity.ts'
import type { TableQuery } from './useQuery.ts'
import { type RemoteRows, useRemoteRows } from './useRemoteRows.ts'

export interface RowsOptions {
  identity: Identity
  columns: Columns
  query: TableQuery
  groups: GroupActions
  hasGroupSummary: () => boolean
  onLoad: (event: LoadEvent<unknown>) => void
  onError: (error: Error) => void
}

type RowProps = RuleProps & Pick<TableProps, 'items' | 'source' | 'pageSize' | 'maxPages' | 'debounce' | 'groupBy' | 'groupKey'>

export interface TableRows {
  /** Those of the source if there is one, and else the local ones. */
  rows: Rows<unknown>
  local: LocalRows<unknown>
  remote: RemoteRows<unknown>
}

export const rowsContext = /* @__PURE__ */ defineContext<Rows<unknown>>('rows')

export function useRows (props: RowProps, { identity, columns, query, groups, ...options }: RowsOptions): TableRows {
  const remote = useRemoteRows({
    source: () => props.source,
    query: query.forSource,
    pageSize: () => Number(props.pageSize),
    maxPages: () => Number(props.maxPages),
    debounce: () => props.source ? Number(props.debounce) : 0,
    keyOf: identity.idOf,
    onLoad: options.onLoad,
    onError: options.onError,
  })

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

  const current = computed(() => props.source ? remote : local)
  return { rows: rowsContext.provide(delegateTo(() => current.value)), local, remote }
}
