import { h, shallowRef, watch } from 'vue'
import type { Arrivals } from '../../paging/windowPager.ts'
import { type Additions, defineFeature, type TableCore } from '../core/feature.ts'
import NewRowsButton from './NewRowsButton.vue'
import { useRefreshInterval } from './useRefreshInterval.ts'

export interface LiveProps {
  /** Milliseconds from one answer of the source to the next refresh. It rests while the table is out of sight or offline. */
  refreshInterval?: number | string
}

function useLiveRows ({ props, data: { rows, remote, lastPush, push }, window }: TableCore<LiveProps>): Additions {
  const interval = (): number => rows.isPaged() ? Number(props.refreshInterval) : 0
  const isLive = (): boolean => lastPush.value !== undefined || interval() > 0
  useRefreshInterval({ interval, isBusy: () => remote.isRefreshing() || remote.pending(), refresh: remote.refreshSilently })

  /** The rows that have come in above the view since the user was last there. */
  const unseen = shallowRef<Arrivals>()
  watch([() => rows.key(), window.visible], ([key, visible], [previousKey]) => {
    if (key !== previousKey || visible.start <= (unseen.value?.line ?? -1)) unseen.value = undefined
  })

  function onArrivals (arrivals: Arrivals): void {
    if (!isLive() || arrivals.count === 0) return
    const { count = 0, line = Infinity } = unseen.value ?? {}
    const sum = { count: count + arrivals.count, line: arrivals.count > 0 ? Math.min(line, arrivals.line) : line }
    unseen.value = sum.count > 0 ? sum : undefined
  }

  return {
    isLive,
    onArrivals,
    parts: { aboveRows: () => unseen.value && h(NewRowsButton, unseen.value) },
    methods: { applyChanges: push },
  }
}

/** Rows that change while they are read: `applyChanges`, `refresh-interval`, and the button that leads to new rows. */
export const liveFeature = /* @__PURE__ */ defineFeature('liveFeature', {
  props: { refreshInterval: [Number, String] },
  setup: useLiveRows,
})
