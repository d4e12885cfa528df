import { computed, isReactive, isShallow, reactive, type Ref, toRaw } from 'vue'
import { findNear, indexesOf } from '../../../source/numbers.ts'
import { type Group, outline, rowsOf } from './groups.ts'
import { type Grouping, inBatches, type Rows, STAND_INS } from '../rows.ts'
import { keyReader } from './rules.ts'
import { isSearched } from './search.ts'
import { type Arrangement, type ArrangementOptions, useArrangement } from './useArrangement.ts'
import { usePatching } from './useItems.ts'

export interface LocalRowsOptions<T> extends ArrangementOptions<T> {
  isOpen: (group: Group) => boolean
  hasSummary: () => boolean
  idOf: (row: T) => unknown
}

export interface LocalRows<T> extends Rows<T> {
  arrangement: Readonly<Ref<Arrangement<T> | undefined>>
  /** Like `at`, without making the row reactive. */
  rawAt: (line: number) => T | undefined
  /** A row's id, or without one the row itself. */
  identify: (row: T | undefined) => unknown
  /** The values that decide whether and where a row shows. */
  arrangedBy: (row: T) => unknown[]
  /** The rows that `applyChanges` has added since the last call. */
  takeAdded: () => Set<T>
}

/** Rows from an array. Unless they are sorted, filtered, searched or grouped, only those in view are ever read. */
export function useLocalRows<T> (options: LocalRowsOptions<T>): LocalRows<T> {
  const { arrangement, queryKey, progress, failure, refresh, openPatch } = useArrangement(options)
  const patching = usePatching({ ...options, openPatch })
  const arranged = (): readonly T[] => arrangement.value?.rows ?? []
  const total = computed(() => arrangement.value && (arrangement.value.order ?? arranged()).length)
  const groupLines = computed(() => {
    const groups = arrangement.value?.groups
    return groups && outline(groups, options.isOpen, options.hasSummary())
  })
  const count = (): number => groupLines.value?.count ?? total.value ?? STAND_INS

  const isDeep = computed(() => isReactive(options.items()) && !isShallow(options.items()))
  /** The rows are kept raw. Those that are drawn become as reactive as the app has made them. */
  function asGiven<Row> (row: Row): Row {
    const isObject = typeof row === 'object' && row !== null
    return isDeep.value && isObject ? reactive(row) as Row : row
  }

  function rawAt (line: number): T | undefined {
    if (groupLines.value) {
      const index = groupLines.value.at(line)
      return typeof index === 'number' ? arranged()[index] : undefined
    }
    const order = arrangement.value?.order
    return arranged()[order ? order[line] : line]
  }

  const identify = (row: T | undefined): unknown => row === undefined ? undefined : options.idOf(toRaw(row)) ?? toRaw(row)

  const grouping: Grouping<T> = {
    lineAt (line) {
      const found = groupLines.value?.at(line)
      return typeof found === 'object' ? found : undefined
    },
    rowsOf: group => grouping.rawRowsOf(group).map(asGiven),
    rawRowsOf (group) {
      const rows = arranged()
      return group.rows.map(index => rows[index])
    },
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

  function update (row: T): boolean {
    patching.flush()
    const id = options.idOf(row)
    const items = options.items() as T[]
    const isSameRow = (other: T): boolean => id === undefined ? toRaw(other) === toRaw(row) : options.idOf(other) === id
    const index = toRaw(items).findIndex(isSameRow)
    if (index < 0) return false
    items[index] = row
    refresh()
    return true
  }

  return {
    arrangement,
    rawAt,
    identify,
    arrangedBy: row => arrangingReaders.value.map(read => read(row)),
    count,
    known: () => total.value ? count() : 0,
    total: () => total.value,
    key: () => arrangement.value?.key ?? queryKey.value,
    pending: () => (failure.value ?? arrangement.value)?.key !== queryKey.value,
    progress: () => progress.value,
    at: line => asGiven(rawAt(line)),
    lineOf (row, near) {
      const id = identify(row)
      return findNear(near, count(), line => identify(rawAt(line)) === id)
    },
    paging: () => undefined,
    grouping: () => groupLines.value && grouping,
    loaded: () => loaded.value,
    async* read ({ range, signal }) {
      if (failure.value) throw failure.value.error
      if (arrangement.value?.filterError) throw arrangement.value.filterError
      const rows = range ? indexesOf(range).map(rawAt).filter(row => row !== undefined) : loaded.value
      yield* inBatches(rows, signal)
    },
    refresh,
    update,
    applyChanges: patching.apply,
    takeAdded: patching.takeAdded,
  }
}
