import { computed, isReactive, isShallow, nextTick, reactive, type Ref, shallowReactive, toRaw, watch } from 'vue'
import { untilAborted } from '../../../source/errors.ts'
import { findNear, indexesOf } from '../../../source/numbers.ts'
import type { Identity } from '../../base/useIdentity.ts'
import { type Group, inBatches, type Line, lineKey, type ReadOptions, type RowList, type Rows, STAND_INS } from '../rows.ts'
import { type LocalGroup, outline, rowsOf } from './groups.ts'
import { keyReader } from './rules.ts'
import { isSearched } from './search.ts'
import { type Arrangement, type ArrangementOptions, useArrangement } from './useArrangement.ts'
import { type Items, useItems } from './useItems.ts'
import { useRowCopies } from './useRowCopies.ts'

export interface LocalRowsOptions<T> extends ArrangementOptions<T> {
  isOpen: (group: { id: string }) => boolean
  hasSummary: () => boolean
  identity: Identity
  onError: (error: Error) => void
}

export interface LocalRows<T> extends Rows<T>, Pick<Items<T>, 'takeAdded' | 'findById' | 'flush' | 'isWritable' | 'replace'> {
  /** The app's own object for a row, of which a copy may be on show. */
  findOriginal: (row: T) => T | undefined
  /** Shows a copy in place of one of the app's rows that cannot be changed. */
  showCopy: (row: T, copy: T) => void
  arrangement: Readonly<Ref<Arrangement<T> | undefined>>
  /** The key of a line's row, for a walk over many lines. */
  rowKeyAt: (line: number) => unknown
  /** The values that decide whether and where a row shows. */
  arrangedBy: (row: T) => unknown[]
}

/** Rows from an array. Unless they are sorted, filtered, searched or grouped, only those in view are ever read. */
export function useLocalRows<T> (options: LocalRowsOptions<T>): LocalRows<T> {
  const { keyOf } = options.identity
  const copies = useRowCopies(options.items)
  const arranger = useArrangement({ ...options, items: copies.items })
  const { arrangement, queryKey, progress, failure, refresh, openPatch, catchUp } = arranger
  const items = useItems({ ...options, openPatch, refresh })
  const findOriginal = (row: T): T | undefined => items.find(copies.originalOf(row))
  function find (row: T): T | undefined {
    const original = findOriginal(row)
    return original === undefined ? original : copies.shownFor(original)
  }

  /** The keys of rows that were replaced. Sorting a long list again takes a moment, in which it must not show the old ones. */
  const replaced = shallowReactive(new Set<unknown>())
  watch(arrangement, () => arranger.isBusy() || replaced.clear(), { flush: 'post' })
  function noteReplaced (row: T): void {
    if (arrangement.value?.order ?? arrangement.value?.groups) replaced.add(keyOf(row))
  }
  const latest = (row: T): T => replaced.size > 0 && replaced.has(keyOf(row)) ? toRaw(find(row)) ?? row : row

  const arranged = (): readonly T[] => arrangement.value?.rows ?? []
  const total = computed(() => arrangement.value && (arrangement.value.order ?? arranged()).length)
  const groupLines = computed(() => {
    const groups = arrangement.value?.groups
    return groups && outline(groups, options.isOpen, options.hasSummary())
  })
  const count = (): number => groupLines.value?.count ?? total.value ?? STAND_INS

  const isDeep = computed(() => isReactive(options.items()) && !isShallow(options.items()))
  /** The rows are kept raw. Those that are drawn become as reactive as the app has made them. */
  function asGiven (row: T): T {
    const isObject = typeof row === 'object' && row !== null
    return isDeep.value && isObject ? reactive(row) as T : row
  }

  function arrangedAt (line: number): T | undefined {
    if (groupLines.value) {
      const index = groupLines.value.at(line)
      return typeof index === 'number' ? arranged()[index] : undefined
    }
    const order = arrangement.value?.order
    return arranged()[order ? order[line] : line]
  }

  function rawAt (line: number): T | undefined {
    const row = arrangedAt(line)
    return row === undefined ? row : latest(row)
  }

  function rowKeyAt (line: number): unknown {
    const row = arrangedAt(line)
    return row === undefined ? undefined : keyOf(toRaw(row))
  }

  /** One object for each group, so that its header renders again only when the rows have been arranged again. */
  const described = new WeakMap<LocalGroup, Group<T>>()
  function toGroup (local: LocalGroup): Group<T> {
    const { rows: indexes, groups, ...facts } = local
    const all = arranged()
    const rawRows = (): T[] => indexes.map(index => all[index])
    const group = described.get(local) ?? {
      ...facts,
      count: indexes.length,
      groups: groups?.map(toGroup),
      rawRows,
      rows: () => rawRows().map(asGiven),
      indexAt: at => indexes[at],
    }
    described.set(local, group)
    return group
  }

  function lineAt (line: number): Line<T> {
    const row = rawAt(line)
    if (row !== undefined) {
      return { kind: 'row', key: keyOf(toRaw(row)), depth: groupLines.value ? options.groupKeys().length : 0, row: asGiven(row) }
    }
    const found = line >= 0 ? groupLines.value?.at(line) : undefined
    if (typeof found === 'object') {
      const { kind, group } = found
      return { kind, key: `${kind}:${group.id}`, depth: group.depth, group: toGroup(group) }
    }
    const isStandIn = !arrangement.value && line >= 0 && line < count()
    return { kind: isStandIn ? 'loading' : 'gap', key: lineKey(line), depth: 0 }
  }

  const arrangingReaders = computed(() => {
    const rules = options.rules()
    const { search, filters = [], sortBy } = options.query()
    if (arrangement.value?.filterError) return []
    const named = [...sortBy, ...filters].map(({ key }) => keyReader(rules, key))
    return isSearched(search, rules) ? [...named, ...Object.values(rules.columns)] : named
  })

  const loaded = computed(() => {
    const { rows = [], order, groups } = arrangement.value ?? {}
    const indexes = groups ? rowsOf(groups) : order
    return indexes ? Array.from(indexes, index => rows[index]) : rows.slice()
  })

  /** A sorted list of a million rows is not put together in one go. */
  function matches (): RowList<T> {
    const { rows = [], order, groups } = arrangement.value ?? {}
    return order && !groups ? { length: order.length, at: index => rows[order[index]] } : loaded.value
  }

  /** With every change to the rows that was made before the call, of which the table may not have heard yet. */
  async function latestMatches (): Promise<RowList<T>> {
    const [before, key] = [arrangement.value, arrangement.value?.key]
    const shown = matches()
    await nextTick()
    items.flush()
    await catchUp()
    return arrangement.value !== before && arrangement.value?.key === key ? matches() : shown
  }

  function read (reading: ReadOptions<T>): AsyncIterable<T[]> {
    const failed = failure.value ?? (arrangement.value?.filterError && { error: arrangement.value.filterError })
    const { range } = reading
    const rows = range ? indexesOf(range).map(rawAt).filter(row => row !== undefined) : latestMatches()
    return (async function* () {
      if (failed) throw failed.error
      yield* inBatches(await untilAborted(Promise.resolve(rows), reading.signal), reading)
    })()
  }

  return {
    ...items,
    find,
    findOriginal,
    replace (old, next) {
      items.replace(old, next)
      if (old !== next) noteReplaced(old)
    },
    showCopy (row, copy) {
      copies.set(row, copy)
      noteReplaced(row)
    },
    arrangement,
    rawAt,
    rowKeyAt,
    arrangedBy: row => arrangingReaders.value.map(read => read(row)),
    count,
    known: () => total.value ? count() : 0,
    total: () => total.value,
    leading: () => 0,
    lineAt,
    lineOf (row, near) {
      const key = keyOf(toRaw(row))
      return findNear(near, count(), line => rowKeyAt(line) === key)
    },
    // The array is read raw, so the answer follows its arrangement.
    findRepeatedId (row) {
      void arrangement.value
      return items.findRepeatedId(row)
    },
    key: () => arrangement.value?.key ?? queryKey.value,
    version: () => arrangement.value,
    pending: () => (failure.value ?? arrangement.value)?.key !== queryKey.value,
    progress: () => progress.value,
    isPaged: () => false,
    isGrouped: () => groupLines.value !== undefined,
    hasMore: () => false,
    isCapped: () => false,
    pageError: () => undefined,
    filterError: () => arrangement.value?.filterError,
    loaded: () => loaded.value,
    read,
    retry () {},
    refresh,
  }
}
