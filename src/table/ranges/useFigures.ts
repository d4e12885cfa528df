import { computed, type Ref, shallowRef, watch } from 'vue'
import { toError } from '../../source/errors.ts'
import { runInSlices } from '../rows/local/slices.ts'
import type { Work } from '../rows/local/steps.ts'
import { isAwaited } from '../rows/rows.ts'
import type { ColumnValues } from '../values/columnValues.ts'
import { addUp, type Figures } from './figures.ts'
import type { RangesCore } from './types.ts'
import type { Area, CellSelection } from './useRange.ts'

/** Up to this many cells are added up at once, and watched one by one. */
const FEW_CELLS = 500
/** More are added up in slices, once the range has rested for this many milliseconds. So a key costs the same in any range. */
const PAUSE = 150

/** The figures of a range of several cells. A sum that may be out of date is never among them. */
export function useFigures (core: RangesCore, range: CellSelection): Readonly<Ref<Figures | undefined>> {
  const { rows, values, feedback } = core
  const area = computed(() => range.isStretched.value ? range.area.value : undefined)
  const sizeOf = ({ start, end, keys }: Area): number => (end - start) * keys.length

  function addUpArea (given: Area, rowAt: (line: number) => unknown): Work<Figures> {
    const writer = core.cellWriter()
    function valueOf (row: unknown, { column, withField }: ColumnValues): unknown {
      const entry = writer?.enteredIn(row, column.key)
      if (!entry) return column.read(row)
      return entry.value === undefined ? undefined : column.read(withField(row, entry.value))
    }
    return addUp(given, given.keys.map(values.of), { rowAt, valueOf, isAwaited: line => isAwaited(rows.lineAt(line)) })
  }

  /** Undefined for a range that takes time. */
  const atOnce = computed((): Figures | undefined => {
    const given = area.value
    if (!given) return undefined
    const outgrowsMemory = rows.isPaged() && given.end - given.start > rows.loaded().length + rows.leading() + FEW_CELLS
    if (outgrowsMemory || given.isEndless) return { cells: undefined, isPartial: true }
    if (sizeOf(given) > FEW_CELLS) return undefined
    return runInSlices(addUpArea(given, line => rows.lineAt(line).row), { sync: true }) as Figures
  })

  const late = shallowRef<Figures>()
  const versions = (): unknown[] =>
    [rows.version(), rows.isPaged() && rows.loaded(), core.cellWriter()?.version(), values.all.value, values.look.value]
  watch(() => area.value && !atOnce.value && versions(), (isNeeded, _, onCleanup) => {
    late.value = undefined
    if (!isNeeded) return
    const stop = new AbortController()
    const pause = setTimeout(async () => {
      try {
        const figures = await runInSlices(addUpArea(area.value!, line => rows.rawAt(line)), { signal: stop.signal })
        if (!stop.signal.aborted) late.value = figures
      } catch (thrown) {
        if (!stop.signal.aborted) feedback.onError(toError(thrown))
      }
    }, PAUSE)
    onCleanup(() => {
      clearTimeout(pause)
      stop.abort()
    })
  }, { immediate: true })

  return computed(() => {
    if (!area.value) return undefined
    const figures = atOnce.value ?? late.value ?? { cells: undefined, isPartial: false }
    const hasOnlyRows = figures.isPartial || (!rows.isGrouped() && rows.leading() === 0)
    // The last line of a list that may grow only says that more is coming.
    const known = area.value.isEndless ? { ...area.value, end: Math.max(rows.known(), rows.total() ?? 0) } : area.value
    const mayBeMore = area.value.isEndless && rows.total() === undefined
    return { ...figures, mayBeMore, cells: figures.cells ?? (hasOnlyRows ? sizeOf(known) : undefined) }
  })
}
