import { computed, isReactive, isShallow, onMounted, onScopeDispose, reactive, type Ref, shallowRef, toRaw, watchEffect } from 'vue'
import { type LocalQuery, type LocalRules, Sieve } from './sieve.ts'
import { runInSlices } from './slices.ts'
import { indexesOf } from '../../../source/numbers.ts'
import { reader } from '../../../source/property.ts'
import { type Group, type GroupId, groupRows, outline, rowsOf } from '../groups/groups.ts'
import { valueKey } from '../../../source/valueKey.ts'
import { type Rows, STAND_INS } from '../rows.ts'

/** Up to this many rows are sorted at once and watched cell by cell. More would cost time and memory by the row. */
const SHORT_LIST = 2000
/** For how many milliseconds a result may be built on. Longer, and it could miss an edit to a row out of view. */
const REUSE_TIME = 2000
const BATCH = 1000

export interface LocalRowsOptions<T> {
  items: () => readonly T[]
  query: () => LocalQuery
  rules: () => LocalRules<T>
  groupKeys: () => string[]
  groupId: () => GroupId | undefined
  isOpen: (group: Group) => boolean
  hasSummary: () => boolean
  idOf: (row: T) => unknown
}

/** The answer to a query. Without an order or groups it is the rows as they are. */
interface Arrangement<T> {
  key: string
  rows: readonly T[]
  order?: Uint32Array
  groups?: Group[]
}

export interface LocalRows<T> extends Rows<T> {
  arrangement: Readonly<Ref<Arrangement<T> | undefined>>
  /** A row by its index in `items`. */
  byIndex: (index: number) => T
  /** Like `at`, without making the row reactive. */
  rawAt: (line: number) => T | undefined
  /** The values that decide whether and where a row shows. */
  arrangedBy: (row: T) => unknown[]
  /** The share of a long sort or search that is done. */
  progress: Readonly<Ref<number | undefined>>
}

/** Rows from an array. Unless they are sorted, searched or grouped, only those in view are ever read. */
export function useLocalRows<T> (options: LocalRowsOptions<T>): LocalRows<T> {
  const arrangement = shallowRef<Arrangement<T>>()
  const progress = shallowRef<number>()
  const refreshes = shallowRef(0)
  const mounted = shallowRef(false)
  const queryKey = computed(() => valueKey([options.query(), options.groupKeys()]))
  const isFiltered = (): boolean => !!options.query().search || Object.keys(options.rules().keyFilters).length > 0

  /** A new object whenever the array or the rules change. */
  const data = computed(() => {
    const items = options.items()
    // An iterator subscribes to every change of a reactive array, and to none of its rows.
    items.values()
    return { items, rules: options.rules(), refreshes: refreshes.value }
  })

  let kept: { data: object, rows: readonly T[], sieve: Sieve<T>, usedAt: number } | undefined
  function* arrange (): Generator<number, Arrangement<T>> {
    const { items, rules } = data.value
    const [key, query, groupKeys, groupId] = [queryKey.value, options.query(), options.groupKeys(), options.groupId()]
    if (!isFiltered() && !query.sortBy.length) {
      kept = undefined
      return { key, rows: toRaw(items) }
    }

    const isShort = items.length <= SHORT_LIST
    if (!isShort && !mounted.value) return { key: '', rows: [] }
    if (isShort || kept?.data !== data.value || Date.now() - kept.usedAt > REUSE_TIME) {
      // A copy, so that the order on show stays true to it while the array changes.
      const rows = (isShort ? items : toRaw(items)).slice()
      kept = { data: data.value, rows, sieve: new Sieve(rows, rules), usedAt: 0 }
    }
    const run = kept
    run.usedAt = Date.now()
    const order = yield* run.sieve.run(query)
    const groups = groupKeys.length ? yield* groupRows(run.rows, order ?? run.rows.keys(), groupKeys, groupId) : undefined
    run.usedAt = Date.now()
    return { key, rows: run.rows, order, groups }
  }

  let running: { key: string, controller: AbortController, outdated?: boolean } | undefined
  const reruns = shallowRef(0)
  /** What the app's sort or filter function threw in the last run. */
  const failure = shallowRef<{ key: string, error: unknown }>()
  // The first slice runs inside the effect, so state that the app's own filters read is watched as well.
  watchEffect(() => {
    const [key, { items }] = [queryKey.value, data.value, reruns.value]
    // Rows that change faster than they can be sorted must still get sorted, so only a new query cancels a run.
    if (running?.key === key) return void (running.outdated = true)
    running?.controller.abort()

    const run = running = { key, controller: new AbortController(), outdated: false }
    const finish = (result?: Arrangement<T>, error?: unknown): void => {
      running = progress.value = undefined
      failure.value = result ? undefined : { key, error }
      if (result) arrangement.value = result.key ? result : undefined
      if (run.outdated) reruns.value++
    }
    const { signal } = run.controller
    try {
      const onProgress = (share: number): number => progress.value = share
      const result = runInSlices(arrange(), { signal, onProgress, sync: items.length <= SHORT_LIST })
      if (!(result instanceof Promise)) return finish(result)
      result.then(finish, (error: unknown) => signal.aborted || finish(undefined, error))
    } catch (error) {
      finish(undefined, error)
    }
  })
  // An error in the app's sort or filter function goes to the app's error handler, however long the run took.
  watchEffect(() => {
    if (failure.value) throw failure.value.error
  })
  onMounted(() => mounted.value = true)
  onScopeDispose(() => running?.controller.abort())

  const lines = computed(() => {
    const groups = arrangement.value?.groups
    return groups && outline(groups, options.isOpen, options.hasSummary())
  })
  const isDeep = computed(() => isReactive(options.items()) && !isShallow(options.items()))
  const total = computed(() => arrangement.value && (arrangement.value.order ?? arrangement.value.rows).length)

  function byIndex (index: number): T {
    const row = arrangement.value?.rows[index] as T
    return isDeep.value && row && typeof row === 'object' ? reactive(row) as T : row
  }

  function indexAt (line: number): number | undefined {
    const order = arrangement.value?.order
    const index = lines.value ? lines.value.at(line) : order ? order[line] : line
    return typeof index === 'number' ? index : undefined
  }

  const rawAt = (line: number): T | undefined => arrangement.value?.rows[indexAt(line) ?? -1]

  const arrangingReaders = computed(() => {
    const { columns } = options.rules()
    const sorted = options.query().sortBy.map(({ key }) => columns[key] ?? reader<T>(key))
    return isFiltered() ? [...sorted, ...Object.values(columns)] : sorted
  })

  const loaded = computed(() => {
    const { rows = [], order, groups } = arrangement.value ?? {}
    const indexes = groups ? rowsOf(groups) : order
    return indexes ? Array.from(indexes, index => rows[index]) : rows.slice()
  })

  return {
    arrangement,
    progress,
    byIndex,
    rawAt,
    arrangedBy: row => arrangingReaders.value.map(read => read(row)),
    count: () => lines.value?.count ?? total.value ?? STAND_INS,
    total: () => total.value,
    key: () => arrangement.value?.key ?? queryKey.value,
    pending: () => (failure.value ?? arrangement.value)?.key !== queryKey.value,
    at: line => byIndex(indexAt(line) ?? -1),
    groupAt (line) {
      const found = lines.value?.at(line)
      return typeof found === 'object' ? found : undefined
    },
    loaded: () => loaded.value,
    async* read ({ range, signal }) {
      if (failure.value) throw failure.value.error
      const rows = range ? indexesOf(range).flatMap(line => rawAt(line) ?? []) as T[] : loaded.value
      for (let start = 0; start < rows.length; start += BATCH) {
        signal.throwIfAborted()
        yield rows.slice(start, start + BATCH)
      }
    },
    refresh: () => refreshes.value++,
    update (row) {
      const id = options.idOf(row)
      const items = options.items() as T[]
      const index = toRaw(items).findIndex(other => id === undefined ? toRaw(other) === toRaw(row) : options.idOf(other) === id)
      if (index < 0) return false
      items[index] = row
      refreshes.value++
      return true
    },
  }
}
