import { computed, defineComponent, h } from 'vue'
import { VProgressLinear } from 'vuetify/components/VProgressLinear'
import { indexesOf } from '../../source/numbers.ts'
import { announcer, renderFailure } from '../../host/statusParts.ts'
import { useTableContext } from '../context.ts'
import type { TableStatus } from '../types.ts'

/** Under the rows: which are in view and how many are selected. */
export const StatusLine = /* @__PURE__ */ defineComponent({
  name: 'InfiniteDataTableStatus',
  setup () {
    const table = useTableContext()
    const { rows, window, selection, translate } = table

    function selectedText (): string {
      const { length: exceptions } = selection.current.value.values
      if (selection.count.value !== undefined) return translate('selected', selection.count.value)
      return exceptions ? translate('allSelectedExcept', exceptions) : translate('allSelected')
    }

    return () => {
      const slots = table.slots.value
      const { start, end } = window.visible.value
      const known = table.props.source ? table.remote.pager.value.count : rows.value.total() ? rows.value.count() : 0
      const last = Math.min(end, known)
      const first = Math.min(start + 1, last)
      const status: TableStatus = { first, last, total: rows.value.total(), selected: selection.count.value }
      // Groups make lines of their own, so a place among them says little.
      const place = table.local.arrangement.value?.groups
        ? translate('results', status.total!)
        : translate(status.total === undefined ? 'rowsSoFar' : 'rows', first, last, status.total ?? known)

      return h('div', { class: 'v-infinite-table__status' }, [
        slots['footer.prepend']?.(),
        slots.status?.(status) ?? [
          table.props.showSelect && selection.someSelected.value && h('span', selectedText()),
          h('span', { class: 'v-infinite-table__place' }, last ? place : ''),
        ],
      ])
    }
  },
})

/** What shows even without a status line: long work, a refresh that failed, and announcements. */
export const Activity = /* @__PURE__ */ defineComponent({
  name: 'InfiniteDataTableActivity',
  setup () {
    const table = useTableContext()
    const { rows, window, remote, translate } = table

    /** A page that failed to load again still has its old rows, and so no line of its own to say it on. */
    const unshownFailure = computed(() => {
      const lines = remote.pager.value.error ? indexesOf(window.visible.value).filter(table.failureAt) : []
      const isUnshown = lines.length > 0 && lines.every(line => rows.value.at(line) !== undefined)
      return isUnshown && { error: table.failureAt(lines[0])!.error, retry: table.methods.retry }
    })

    const announcement = computed(() => {
      const { error, hasMore, count } = remote.pager.value
      const total = rows.value.total()
      if (error) return translate('loadFailed')
      if (rows.value.pending()) return translate('loading')
      const end = table.props.source && count > 0 && !hasMore && window.visible.value.end >= count
      return total === undefined ? '' : [translate('results', total), ...end ? [translate('end')] : []].join('. ')
    })

    return () => {
      const progress = table.progress.value
      const failure = unshownFailure.value
      return h('div', { class: 'v-infinite-table__activity' }, [
        progress !== undefined && h(VProgressLinear, {
          absolute: true,
          color: table.props.color ?? 'primary',
          height: 2,
          indeterminate: Number.isNaN(progress),
          modelValue: progress * 100 || 0,
          'aria-label': translate('loading'),
        }),
        failure && h('div', { class: 'v-infinite-table__notice' }, [
          table.slots.value.error?.(failure) ?? renderFailure(translate, failure),
        ]),
        announcer(announcement.value),
      ])
    }
  },
})
