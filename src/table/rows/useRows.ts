import { computed, type Ref, shallowRef, watch } from 'vue'
import { defineContext } from '../../host/useContext.ts'
import { type Changes, checkChanges } from '../../source/changes.ts'
import { toId } from '../../source/valueKey.ts'
import type { TableProps } from '../base/props.ts'
import type { GroupActions } from '../base/types.ts'
import type { Feedback } from '../base/useFeedback.ts'
import type { Identity } from '../base/useIdentity.ts'
import type { Markup } from '../base/useMarkup.ts'
import type { Tasks } from '../base/useTasks.ts'
import type { Columns } from '../columns/useColumns.ts'
import type { TableValues } from '../values/useColumnValues.ts'
import { type LeadingRow, withLeadingRows } from './leadingRows.ts'
import { type LocalRows, useLocalRows } from './local/useLocalRows.ts'
import { useLocalRules } from './local/useLocalRules.ts'
import { useSearchLabels } from './local/useSearchLabels.ts'
import { delegateTo, type Rows } from './rows.ts'
import type { TableQuery } from './useQuery.ts'
import type { RemoteRows } from './useRemoteRows.ts'

export interface RowsOptions {
  identity: Identity
  markup: Markup
  feedback: Feedback
  columns: Columns
  values: TableValues
  tasks: Tasks
  query: TableQuery
  groups: GroupActions
  remote: RemoteRows
  leading: () => readonly LeadingRow[]
}

/** Changes that the app has told the table of. */
export interface Push extends Required<Changes<unknown>> {
  /** The ids of the rows that it removes and does not add again. */
  gone: ReadonlySet<unknown>
}

/** The rows as they are given, before the cursor has kept one in its place. */
export interface TableData {
  /** Those of the source if there is one, and else the local ones, under any leading rows. */
  rows: Rows<unknown>
  /** The same, as the one or the other. */
  current: Readonly<Ref<Rows<unknown>>>
  local: LocalRows<unknown>
  remote: RemoteRows
  /** It is set before the rows change. */
  lastPush: Readonly<Ref<Push | undefined>>
  push: (changes: Changes<unknown>) => void
}

/** The rows as they are shown. */
export const rowsContext = /* @__PURE__ */ defineContext<Rows<unknown>>('rows')

export function useRows (props: TableProps, options: RowsOptions): TableData {
  const { identity, markup, feedback, columns, values, tasks, query, groups, remote, leading } = options
  const rules = useLocalRules(props, columns, values)
  const local = useLocalRows({
    items: () => props.source ? [] : props.items ?? [],
    query: query.forLocalRows,
    rules: () => rules.value,
    groupKeys: () => props.groupBy.map(group => group.key),
    groupId: () => props.groupKey,
    loadLabels: useSearchLabels({ values, tasks, feedback, search: () => query.forLocalRows().search }),
    isOpen: groups.isGroupOpen,
    hasSummary: () => 'group-summary' in markup.slots.value,
    identity,
    onError: error => feedback.refuse(error.message, error),
  })
  const current = computed(() => {
    const own = props.source ? remote : local
    return leading().length > 0 ? withLeadingRows(own, leading(), identity.keyOf) : own
  })
  const rows = delegateTo(() => current.value)
  const lastPush = shallowRef<Push>()

  function push (given: Changes<unknown>): void {
    const changes = checkChanges(given, identity.idOf)
    const gone = new Set(changes.remove.map(toId))
    for (const row of changes.add) gone.delete(identity.idOf(row))
    lastPush.value = { ...changes, gone }
    rows.applyChanges(changes)
  }

  watch(() => rows.filterError()?.message, message => message && feedback.onError(rows.filterError()!), { immediate: true })

  return { rows, current, local, remote, lastPush, push }
}
