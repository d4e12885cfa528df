import { computed, nextTick, onMounted, onScopeDispose, type Ref, shallowRef, toRaw, watchEffect } from 'vue'
import { valueKey } from '../../../source/valueKey.ts'
import type { GroupId } from '../../base/props.ts'
import { findFilterError } from './filterTest.ts'
import { groupRows, type LocalGroup } from './groups.ts'
import type { Patch } from './patchItems.ts'
import { type Ordered, patchOrder } from './patchOrder.ts'
import { isNarrowed, QueryRunner } from './queryRunner.ts'
import type { LocalQuery, LocalRules } from './rules.ts'
import { runInSlices } from './slices.ts'
import type { Work } from './steps.ts'
import type { LoadLabels } from './useSearchLabels.ts'

/** Up to this many rows are sorted at once and watched cell by cell. More would cost time and memory by the row. */
const SHORT_LIST = 2000
/** For how many milliseconds a result may be built on. Longer, and it could miss an edit to a row out of view. */
const REUSE_TIME = 2000

export interface ArrangementOptions<T> {
  items: () => readonly T[]
  query: () => LocalQuery
  rules: () => LocalRules<T>
  groupKeys: () => string[]
  groupId: () => GroupId | undefined
  loadLabels: LoadLabels<T>
}

/** The answer to a query. Without an order or groups it is the rows as they are. */
export interface Arrangement<T> {
  key: string
  rows: readonly T[]
  order?: Uint32Array
  groups?: LocalGroup[]
  /** Why the query's filters cannot be applied. There are then no rows, since all of them would be a wrong answer. */
  filterError?: Error
}

export interface Arranger<T> {
  /** The last answer, which stays until the next is ready. */
  arrangement: Readonly<Ref<Arrangement<T> | undefined>>
  /** Names the query that is asked for. */
  queryKey: Readonly<Ref<string>>
  /** The share of a long run that is done. */
  progress: Readonly<Ref<number | undefined>>
  /** What the app's sort or filter function threw in the last run. */
  failure: Readonly<Ref<{ key: string, error: unknown } | undefined>>
  refresh: () => void
  /** To be filled with the rows that come into and leave the array, so that the order on show needs only mending. */
  openPatch: () => Patch<T>
  /** Resolves once the arrangement has every change that was made before the call, or the query is another. */
  catchUp: () => Promise<void>
  /** Whether the rows are being arranged. It is not reactive. */
  isBusy: () => boolean
}

interface Run {
  key: string
  controller: AbortController
  /** The rows have changed since it began, so another must follow. */
  isOutdated: boolean
  /** Called when it ends, in whatever way. */
  listeners: (() => void)[]
}

/** Filters, searches, sorts and groups local rows whenever they or the query change, in slices if there are many. */
export function useArrangement<T> (options: ArrangementOptions<T>): Arranger<T> {
  const arrangement = shallowRef<Arrangement<T>>()
  const progress = shallowRef<number>()
  const failure = shallowRef<{ key: string, error: unknown }>()
  const refreshes = shallowRef(0)
  const patches = shallowRef(0)
  const reruns = shallowRef(0)
  const isMounted = shallowRef(false)
  const queryKey = computed(() => valueKey([options.query(), options.groupKeys()]))

  /** A new object whenever the array or the rules change. */
  const data = computed(() => {
    const items = options.items()
    // An iterator subscribes to every change of a reactive array, and to none of its rows.
    items.values()
    return { items, rules: options.rules(), isShort: items.length <= SHORT_LIST, versions: [refreshes.value, patches.value] }
  })

  /** The query asks for the rows as they are. */
  const isPlain = (): boolean => !isNarrowed(options.query(), options.rules()) && options.query().sortBy.length === 0

  let recent: { data: object, runner: QueryRunner<T>, usedAt: number } | undefined
  let running: Run | undefined
  /** The arrangement, for the effect that sets it and so must not watch it. */
  let onShow: Arrangement<T> | undefined
  /** The last order and what it answered, and the changes since. */
  let base: (Ordered<T> & { key: string, rules: LocalRules<T>, refreshes: number }) | undefined
  let patch: Patch<T> | undefined

  /** The last runner, with the results that it remembers, if they can still be trusted. */
  function takeRunner (): NonNullable<typeof recent> {
    const { items, rules, isShort } = data.value
    const isRecent = recent?.data === data.value && Date.now() - recent.usedAt <= REUSE_TIME
    if (recent && isRecent && !isShort) return recent
    // A copy, so that the order on show stays true to it while the array changes.
    const rows = (isShort ? items : toRaw(items)).slice()
    recent = { data: data.value, runner: new QueryRunner(rows, rules), usedAt: 0 }
    return recent
  }

  function* arrange (): Work<Arrangement<T> | undefined> {
    const { items, rules, isShort } = data.value
    const key = queryKey.value
    const query = options.query()
    const groupKeys = options.groupKeys()
    const groupId = options.groupId()
    const version = { key, rules, refreshes: refreshes.value }
    const isSameVersion = base?.key === key && base.rules === rules && base.refreshes === version.refreshes
    const mendable = base && patch && isSameVersion && !isShort ? { base, patch } : undefined
    base = undefined
    patch = undefined
    const filterError = findFilterError(query.filters ?? [], rules)
    if (filterError) return { key, rows: [], filterError }
    if (isPlain()) {
      recent = undefined
      return { key, rows: toRaw(items) }
    }
    // The server must not spend seconds on a sort, and the browser must begin with what the server has rendered.
    if (!isShort && !isMounted.value) return undefined

    const taken = takeRunner()
    const { runner, runner: { rows } } = taken
    const loading = query.search && !rules.noFilter ? yield* options.loadLabels(rows, rules) : undefined
    if (loading) {
      void loading.then(() => reruns.value++)
      return onShow
    }
    taken.usedAt = Date.now()
    const mended = mendable && (yield* patchOrder(runner, query, mendable.base, mendable.patch))
    const order = mended ?? (yield* runner.run(query))
    base = order && { ...version, rows, order }
    const groups = groupKeys.length ? yield* groupRows(rows, order ?? rows.keys(), groupKeys, groupId) : undefined
    taken.usedAt = Date.now()
    return { key, rows, order, groups }
  }

  function start (key: string): void {
    const run: Run = { key, controller: new AbortController(), isOutdated: false, listeners: [] }
    const { signal } = run.controller
    running = run

    function end (): void {
      running = undefined
      progress.value = undefined
      if (run.isOutdated) reruns.value++
      for (const listener of run.listeners) listener()
    }
    function succeed (result: Arrangement<T> | undefined): void {
      failure.value = undefined
      onShow = result
      arrangement.value = result
      end()
    }
    function fail (error: unknown): void {
      if (signal.aborted) return
      failure.value = { key, error }
      end()
    }
    function onProgress (share: number): void {
      progress.value = share
    }

    try {
      const result = runInSlices(arrange(), { signal, onProgress, sync: data.value.isShort })
      if (result instanceof Promise) result.then(succeed, fail)
      else succeed(result)
    } catch (error) {
      fail(error)
    }
  }

  function cancel (): void {
    running?.controller.abort()
    for (const listener of running?.listeners ?? []) listener()
    running = undefined
  }

  async function catchUp (): Promise<void> {
    const endOfRun = (): unknown => running && new Promise<void>(resolve => running!.listeners.push(resolve))
    await nextTick()
    if (running?.isOutdated) {
      await endOfRun()
      await nextTick()
    }
    await endOfRun()
  }

  // The first slice runs inside the effect, so state that the app's own filters read is watched as well.
  watchEffect(() => {
    const [key] = [queryKey.value, data.value, reruns.value]
    // Rows that change faster than they can be sorted must still get sorted, so only a new query cancels a run.
    if (running?.key === key) {
      running.isOutdated = true
    } else {
      cancel()
      start(key)
    }
  })
  // An error in the app's sort or filter function goes to the app's error handler, however long the run took.
  watchEffect(() => {
    if (failure.value) throw failure.value.error
  })
  onMounted(() => {
    isMounted.value = true
  })
  onScopeDispose(cancel)

  return {
    arrangement,
    queryKey,
    progress,
    failure,
    catchUp,
    isBusy: () => running !== undefined,
    refresh () {
      refreshes.value++
    },
    openPatch () {
      patches.value++
      patch ??= { entered: new Set(), left: new Set() }
      return patch
    },
  }
}
