import { computed, type Ref, shallowRef, watch } from 'vue'
import { defineContext } from '../../host/useContext.ts'
import type { Arrivals } from '../../paging/windowPager.ts'
import { type Changes, checkChanges } from '../../source/changes.ts'
import { toId } from '../../source/valueKey.ts'
import type { TableWindow } from '../view/useTableWindow.ts'
import type { TableProps } from '../base/props.ts'
import type { OnArrivals } from '../rows/rows.ts'
import type { Identity } from '../base/useIdentity.ts'
import type { TableRows } from '../rows/useRows.ts'
import type { TableSelection } from '../selection/useTableSelection.ts'
import type { RefreshIntervalOptions } from './useRefreshInterval.ts'

export interface LiveRowsOptions {
  data: TableRows
  identity: Identity
  window: TableWindow
  selection: TableSelection
}

export interface LiveRows {
  /** The table is polled, or has been given changes. */
  isLive: Readonly<Ref<boolean>>
  /** The rows that have come in above the view since the user was last there. */
  unseen: Readonly<Ref<Arrivals | undefined>>
  /** What `applyChanges` was last given. It is set before the rows change. */
  lastChanges: Readonly<Ref<Required<Changes<unknown>> | undefined>>
  polling: RefreshIntervalOptions
  applyChanges: (changes: Changes<unknown>) => void
  onArrivals: OnArrivals
}

export const liveContext = /* @__PURE__ */ defineContext<LiveRows>('live')

/** Rows that change while they are read. */
export function useLiveRows (props: Pick<TableProps, 'refreshInterval' | 'source'>, options: LiveRowsOptions): LiveRows {
  const { data: { rows, remote }, identity, window, selection } = options
  const interval = (): number => props.source ? Number(props.refreshInterval) : 0
  const lastChanges = shallowRef<Required<Changes<unknown>>>()
  const isLive = computed(() => lastChanges.value !== undefined || interval() > 0)
  const unseen = shallowRef<Arrivals>()

  watch([() => rows.key(), window.visible], ([key, visible], [previousKey]) => {
    if (key !== previousKey || visible.start <= (unseen.value?.line ?? -1)) unseen.value = undefined
  })

  return liveContext.provide({
    isLive,
    unseen,
    lastChanges,
    polling: { interval, isBusy: () => remote.isRefreshing() || remote.pending(), refresh: () => remote.refreshSilently() },
    applyChanges (given) {
      const changes = checkChanges(given, identity.idOf)
      lastChanges.value = changes
      rows.applyChanges(changes)
      const gone = new Set(changes.remove.map(toId))
      for (const row of changes.add) gone.delete(identity.idOf(row))
      selection.forget(gone)
      window.kept.forget(row => gone.has(identity.idOf(row)))
    },
    onArrivals (arrivals) {
      if (!isLive.value || arrivals.count === 0) return
      const { count = 0, line = Infinity } = unseen.value ?? {}
      const sum = { count: count + arrivals.count, line: arrivals.count > 0 ? Math.min(line, arrivals.line) : line }
      unseen.value = sum.count > 0 ? sum : undefined
    },
  })
}
