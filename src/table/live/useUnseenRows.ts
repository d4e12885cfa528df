import { computed, type Ref, shallowRef, watch } from 'vue'
import type { Arrivals } from '../../paging/windowPager.ts'
import { indexesOf } from '../../source/numbers.ts'
import type { TableCore } from '../core/feature.ts'

/** How many of the first rows, and of the last ones that were pushed, are looked at for a new one. */
const REMEMBERED = 200

export interface UnseenRows {
  /** The rows that have come in above the view since the user was last there, and the line of one of them. */
  unseen: Readonly<Ref<Arrivals | undefined>>
  add: (arrivals: Arrivals) => void
}

/**
 * New rows above the view. A source tells only by how much the view has moved. Without a sort they are taken to be at
 * the top, and under one they count only if one of them can be found.
 */
export function useUnseenRows (core: Pick<TableCore, 'identity' | 'query' | 'data' | 'window'>): UnseenRows {
  const { identity: { idOf }, query, data: { rows, remote, lastPush }, window } = core
  const counted = shallowRef<Arrivals>()
  const isSearchedFor = computed(() => counted.value !== undefined && rows.isPaged() && query.forSource().sortBy.length > 0)
  let pushed: unknown[] = []
  /** The ids of the first rows, from before the arrivals. */
  let first = new Set<unknown>()

  const firstRows = (): unknown[] =>
    indexesOf({ start: 0, end: REMEMBERED }).map(line => remote.lineAt(line).row).filter(row => row !== undefined)

  watch(lastPush, push => {
    const added = push?.add.filter(row => rows.isPaged() && remote.find(row) === undefined) ?? []
    pushed = [...pushed, ...added].slice(-REMEMBERED)
  }, { flush: 'sync' })

  watch(() => rows.isPaged() && !counted.value && remote.lineAt(0).row, top => {
    if (!top) return
    first = new Set(firstRows().map(idOf))
    pushed = []
  }, { flush: 'post', immediate: true })
  watch(isSearchedFor, remote.demandTop, { flush: 'post' })

  /** A row that stands before one of the old first rows, or in the place of all, has come since. */
  function searchLine (): number | undefined {
    const top = remote.lineAt(0).row === undefined ? [] : firstRows()
    const end = top.findLastIndex(row => first.has(idOf(row)))
    const fresh = top.slice(0, end < 0 ? 1 : end).filter(row => !first.has(idOf(row)))
    const lines = [...fresh, ...pushed].flatMap(row => rows.lineOf(row, 0) ?? [])
    return lines.length > 0 ? Math.min(...lines) : undefined
  }

  const line = computed(() => {
    if (!counted.value) return undefined
    const { row, line: last } = counted.value
    if (isSearchedFor.value) return searchLine()
    return row === undefined ? last + rows.leading() : rows.lineOf(row, last)
  })

  watch([() => rows.key(), window.visible], ([key, visible], [previousKey, before]) => {
    const hasBeenSeen = visible.start <= (line.value ?? 0) && (visible.start < before.start || !isSearchedFor.value)
    if (key !== previousKey || hasBeenSeen) counted.value = undefined
  })

  return {
    unseen: computed(() => {
      const isAbove = line.value !== undefined && line.value < window.visible.value.start
      return counted.value && isAbove ? { count: counted.value.count, line: line.value! } : undefined
    }),
    add (arrivals) {
      const before = counted.value
      const count = (before?.count ?? 0) + arrivals.count
      const isHigher = arrivals.count > 0 && (!before || arrivals.line <= before.line || line.value === undefined)
      counted.value = count > 0 ? { ...isHigher ? arrivals : before!, count } : undefined
    },
  }
}
