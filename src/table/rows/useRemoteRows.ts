import { computed, getCurrentScope, reactive, shallowRef, toRaw } from 'vue'
import type { PagerOptions } from '../../paging/pager.ts'
import { readAll, readRange } from '../../paging/readAll.ts'
import { type Placed, readSome } from '../../paging/readSome.ts'
import { usePager } from '../../paging/usePager.ts'
import { useSettledQuery } from '../../paging/useSettledQuery.ts'
import { WindowPager, type WindowPagerOptions } from '../../paging/windowPager.ts'
import { indexesOf, type Range } from '../../source/numbers.ts'
import type { Query } from '../../source/source.ts'
import type { TableProps } from '../base/props.ts'
import type { Identity } from '../base/useIdentity.ts'
import {
  inBatches, type Line, lineKey, type LineRange, type PageFailure, type ReadOptions, type Rows, STAND_INS, type Subset,
} from './rows.ts'
import type { TableQuery } from './useQuery.ts'

/** A list of up to this many pages is read in the table's own. */
const FEW_PAGES = 10
/** The same for a range, as a large page brings many rows that lie outside it. */
const FEW_PAGES_OF_RANGE = 100

/** What the rows need of the view that shows them. */
export type RowsView = Pick<WindowPagerOptions<unknown>, 'reading' | 'onShift'>

export interface RemoteRows extends Rows<unknown> {
  /** Loads the rows under a window. Without one nothing there is wanted: the user is passing through. */
  show: (window: Range | undefined, direction: number) => void
  /** Loads these lines wherever the window is, since the user has acted on them. */
  demand: (lines: number[]) => void
  /** Whether the first page is loaded wherever the window is. */
  demandTop: (isWanted: boolean) => void
  attach: (view: RowsView) => void
  /** What the source is given, which follows a search only after its pause. */
  askedQuery: () => Query
  /** A refresh with no sign of progress. */
  refreshSilently: () => void
  /** Whether a refresh is under way or waiting. */
  isRefreshing: () => boolean
}

type SourceProps = Pick<TableProps, 'source' | 'pageSize' | 'maxPages' | 'debounce'>
type Listeners = Pick<PagerOptions<unknown>, 'onLoad' | 'onError'>

/** Rows from a source, by way of a pager. */
export function useRemoteRows (props: SourceProps, tableQuery: TableQuery, identity: Identity, listeners: Listeners): RemoteRows {
  const { idOf, keyOf } = identity
  const query = useSettledQuery(tableQuery.forSource, () => props.source ? Number(props.debounce) : 0)
  const pageSize = (): number => Number(props.pageSize)
  const scope = getCurrentScope()
  const view: RowsView = {}
  const demanded = shallowRef<number[]>([])
  let isTopDemanded = false

  const { pager, queryKey } = usePager({ source: () => props.source, query, pageSize }, onChange => new WindowPager<unknown>({
    ...listeners,
    onChange,
    source: () => props.source!,
    keyOf: idOf,
    maxPages: () => Number(props.maxPages),
    reading: () => view.reading?.(),
    onShift: (shift, arrivals) => view.onShift?.(shift, arrivals),
  }))
  /** A save or a push may still come when the table has gone, and must start no request. */
  const livePager = (): WindowPager<unknown> | undefined => scope?.active ? pager.value : undefined

  const demandAll = (): void => pager.value.demand([...demanded.value, ...isTopDemanded ? [0] : []])

  function count (): number {
    const { loaded, error, count: known, hasMore } = pager.value
    if (!hasMore) return known
    // A list that may grow ends in one more line. There is always one after those that the user has gone on to.
    return Math.max(loaded || error ? known + 1 : STAND_INS, ...demanded.value.map(line => line + 2))
  }

  function failureAt (line: number): PageFailure | undefined {
    const failure = pager.value.error && pager.value.failureAt(line)
    return failure && { ...failure, retry: () => livePager()?.retry(line) }
  }

  function lineAt (line: number): Line<unknown> {
    const { shown, stalled } = pager.value
    const row = shown.at(line)
    const failure = failureAt(line)
    if (row !== undefined) {
      return { kind: 'row', key: keyOf(row), depth: 0, row: row && typeof row === 'object' ? reactive(row) : row, failure }
    }
    const place = { key: lineKey(line), depth: 0 }
    if (line < 0 || line >= count() || shown.isGap(line)) return { kind: 'gap', ...place }
    if (failure) return { kind: 'failed', ...place, failure }
    return { kind: 'loading', ...place, resume: stalled && line === shown.count ? () => pager.value.loadMore() : undefined }
  }

  /** A row without an id is known only where it was. */
  function lineOf (row: unknown, near: number): number | undefined {
    const { shown } = pager.value
    return shown.lineOf(idOf(row)) ?? (shown.at(near) === toRaw(row) ? near : undefined)
  }

  /** The rows of a range if they are all at hand, and still the ones that it was made of. */
  function inMemory ({ start, end, firstRows: [first], lastRows: [last] }: LineRange<unknown>): unknown[] | undefined {
    const { shown, hasRepeatedIds } = pager.value
    if (hasRepeatedIds) return undefined
    const rows = indexesOf({ start, end }).filter(line => !shown.isGap(line)).map(line => shown.at(line))
    if (rows.includes(undefined)) return undefined
    const hasSameEnds = idOf(first) === idOf(rows[0]) && idOf(last) === idOf(rows.at(-1))
    return hasSameEnds ? rows : undefined
  }

  /** Those of a subset that are in memory, with their lines. */
  function foundInMemory ({ has }: Subset<unknown>): Placed<unknown>[] {
    const { rows, hasRepeatedIds } = pager.value
    return hasRepeatedIds ? [] : rows.flatMap((row, at) => has(row) ? [{ row, line: lineOf(row, at) ?? at }] : [])
  }

  function readFromSource ({ range, only, ...options }: ReadOptions<unknown>): Promise<unknown[]> {
    const asked = { ...query(), params: { ...query().params } }
    const reading = { ...options, pageSize: options.pageSize ?? pageSize(), source: props.source!, query: asked, idOf }
    const isLong = range
      ? range.end - range.start > FEW_PAGES_OF_RANGE * reading.pageSize
      : (pager.value.total ?? 0) > FEW_PAGES * reading.pageSize
    const whole = { ...reading, triesLargePages: isLong && options.pageSize === undefined }
    if (range) return readRange(whole, { ...range, firstIds: range.firstRows.map(idOf), lastIds: range.lastRows.map(idOf) })
    if (only?.count === undefined) return readAll(whole)
    return readSome(whole, { ...only, count: only.count, known: foundInMemory(only) })
  }

  /** It starts at once, as the props may move on to another source before the first batch is asked for. */
  function read (options: ReadOptions<unknown>): AsyncIterable<unknown[]> {
    const rows = Promise.resolve((options.range && inMemory(options.range)) ?? readFromSource(options))
    // The failure is the reader's to hear of, when it asks.
    rows.catch(() => {})
    return (async function* () {
      yield* inBatches(await rows, options)
    })()
  }

  const version = computed((previous?: { shown: object, total: number | undefined }) => {
    const { shown, total } = pager.value
    return previous?.shown === shown && previous.total === total ? previous : { shown, total }
  })

  return {
    count,
    known: () => pager.value.count,
    total: () => pager.value.total,
    leading: () => 0,
    lineAt,
    rawAt: line => pager.value.shown.at(line),
    lineOf,
    find: row => lineAt(lineOf(row, 0) ?? -1).row,
    findRepeatedId: () => undefined,
    key: () => queryKey.value,
    version: () => version.value,
    pending: () => !pager.value.loaded && !pager.value.error,
    progress: () => pager.value.showsProgress ? 'unknown' : undefined,
    isPaged: () => true,
    isGrouped: () => false,
    hasMore: () => pager.value.hasMore,
    isCapped: () => pager.value.shown.isCapped,
    pageError: () => pager.value.error,
    filterError: () => undefined,
    loaded: () => pager.value.rows,
    read,
    askedQuery: query,
    retry: () => livePager()?.retry(),
    refresh: () => livePager()?.refresh(),
    refreshSilently: () => livePager()?.refresh({ isSilent: true }),
    isRefreshing: () => pager.value.refreshing,
    update: row => pager.value.update(toRaw(row)),
    applyChanges: changes => livePager()?.applyChanges(changes),
    show: (window, direction) => pager.value.show(window, direction),
    demand (lines) {
      demanded.value = lines
      demandAll()
    },
    demandTop (isWanted) {
      isTopDemanded = isWanted
      demandAll()
    },
    attach: given => Object.assign(view, given),
  }
}
