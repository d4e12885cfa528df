import { h } from 'vue'
import { type Additions, defineFeature, type TableCore } from '../core/feature.ts'
import NewRowsButton from './NewRowsButton.vue'
import { useRefreshInterval } from './useRefreshInterval.ts'
import { useUnseenRows } from './useUnseenRows.ts'

export interface LiveProps {
  /** Milliseconds from one answer of the source to the next refresh. It rests while the table is out of sight or offline. */
  refreshInterval?: number | string
}

function useLiveRows (core: TableCore<LiveProps>): Additions {
  const { props, data: { rows, remote, lastPush, push } } = core
  const interval = (): number => rows.isPaged() ? Number(props.refreshInterval) : 0
  const isLive = (): boolean => lastPush.value !== undefined || interval() > 0
  useRefreshInterval({ interval, isBusy: () => remote.isRefreshing() || remote.pending(), refresh: remote.refreshSilently })

  const { unseen, add } = useUnseenRows(core)

  return {
    isLive,
    onArrivals: arrivals => isLive() && arrivals.count !== 0 && add(arrivals),
    parts: { aboveRows: () => unseen.value && h(NewRowsButton, unseen.value) },
    methods: { applyChanges: push },
  }
}

/** Rows that change while they are read: `applyChanges`, `refresh-interval`, and the button that leads to new rows. */
export const liveFeature = /* @__PURE__ */ defineFeature('liveFeature', {
  props: { refreshInterval: [Number, String] },
  setup: useLiveRows,
})
