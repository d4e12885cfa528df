import { computed, type Ref, shallowRef, triggerRef, watch } from 'vue'
import { isSame } from '../../host/isSame.ts'
import { useStable } from '../../host/useStable.ts'
import type { Range } from '../../source/numbers.ts'
import { isBuiltIn } from '../columns/headers.ts'
import { findSpan, holdsRow, nextRowLine, shiftSpan, type Span, spanOf } from './span.ts'
import type { RangesCore } from './types.ts'

export interface Corner {
  line: number
  column: string
}

export interface Corners {
  from: Corner
  to: Corner
}

/** Some lines in some columns. With `isEndless` it goes on to the end of a list whose length is not known. */
export interface Area extends Range {
  keys: string[]
  isEndless?: boolean
}

export const cornersOf = ({ start, end, keys }: Area): Corners =>
  ({ from: { line: start, column: keys[0] }, to: { line: end - 1, column: keys.at(-1)! } })

/** The one range: the cursor's cell, or more that the user has stretched it over. */
export interface CellSelection {
  /** The table has `select-cells`, and draws its cells itself. */
  isOn: () => boolean
  /** The columns that it can be in. */
  keys: Readonly<Ref<string[]>>
  corners: Readonly<Ref<Corners | undefined>>
  area: Readonly<Ref<Area | undefined>>
  /** It is more than the cursor's cell, or another. */
  isStretched: Readonly<Ref<boolean>>
  /** The row of a corner, also while its page loads again. */
  rowAt: (corner: Corner) => unknown
  /** Leaves the cursor where it is. */
  select: (from: Corner, to: Corner) => void
  selectAll: () => void
  /** Makes the cursor's cell the range, if there is none. */
  begin: () => void
  /** Back to the cursor's cell. */
  collapse: () => void
  /** No range, until the cursor moves. */
  clear: () => void
  /** Its ends stay in memory, so that they are found again. */
  linesNeeded: () => number[]
  onShift: (distance: number) => void
}

interface Stretch {
  span: Span
  fromKey: string
  toKey: string
  isUpwards: boolean
}

export function useRange (core: RangesCore): CellSelection {
  const { props, markup: { slots }, rows, cursor, feedback } = core
  const isBlocked = computed(() => Boolean(props.selectCells && slots.value.item))
  const isOn = (): boolean => Boolean(props.selectCells) && !isBlocked.value
  watch(isBlocked, is => {
    if (is) feedback.onError(new Error('`select-cells` cannot draw into the `item` slot. Use `item.<key>` slots and `row-props`.'))
  }, { immediate: true })

  const keys = useStable(() => isOn() ? cursor.columns.value.filter(key => !isBuiltIn(key)) : [])
  const stretch = shallowRef<Stretch>()
  const isActive = shallowRef(false)

  const lines = computed(() => {
    const given = stretch.value
    const hasColumns = given && keys.value.includes(given.fromKey) && keys.value.includes(given.toKey)
    return hasColumns ? findSpan(rows, given.span) : undefined
  })

  // Notes which rows are at the ends now. That changes no line, so nothing has to hear of it.
  watch([lines, stretch], ([now, given]) => {
    if (now && given) {
      const renewed = spanOf(rows, now, given.span)
      given.span = given.span.last || !rows.hasMore() ? renewed : { ...renewed, last: undefined }
    } else {
      stretch.value = undefined
    }
  }, { flush: 'post' })

  function atCursor (): Corners | undefined {
    const [line, column] = [cursor.line.value, cursor.column.value]
    const isCell = line !== undefined && column !== undefined && keys.value.includes(column) && holdsRow(rows, line)
    return isCell ? { from: { line, column }, to: { line, column } } : undefined
  }

  const corners = useStable((): Corners | undefined => {
    if (!lines.value || !stretch.value) return isActive.value ? atCursor() : undefined
    const { fromKey, toKey, isUpwards } = stretch.value
    const ends = [lines.value.start, lines.value.end - 1]
    const [from, to] = isUpwards ? ends.reverse() : ends
    return { from: { line: from, column: fromKey }, to: { line: to, column: toKey } }
  })

  const area = useStable((): Area | undefined => {
    if (!corners.value) return undefined
    const { from, to } = corners.value
    const places = [from, to].map(({ column }) => keys.value.indexOf(column))
    return {
      start: Math.min(from.line, to.line),
      end: Math.max(from.line, to.line) + 1,
      keys: keys.value.slice(Math.min(...places), Math.max(...places) + 1),
      isEndless: lines.value !== undefined && !stretch.value?.span.last && rows.hasMore(),
    }
  })

  /** The ends that stay where they are. */
  function knownEnds ({ start, end }: Range): Partial<Span> {
    const { first, last } = stretch.value?.span ?? {}
    return { first: start === lines.value?.start ? first : undefined, last: end === lines.value?.end ? last : undefined }
  }

  function select (from: Corner, to: Corner, { isEndless = false } = {}): void {
    const range = { start: Math.min(from.line, to.line), end: Math.max(from.line, to.line) + 1 }
    const span = spanOf(rows, range, knownEnds(range))
    const isUpwards = to.line < from.line
    isActive.value = true
    stretch.value = { span: isEndless ? { ...span, last: undefined } : span, fromKey: from.column, toKey: to.column, isUpwards }
  }

  function selectAll (): void {
    const [first, last] = [nextRowLine(rows, 0, 1), nextRowLine(rows, rows.count() - 1, -1)]
    if (first === undefined || last === undefined || keys.value.length === 0) return
    select({ line: first, column: keys.value[0] }, { line: last, column: keys.value.at(-1)! }, { isEndless: rows.hasMore() })
  }

  function reset (isLeftActive: boolean): void {
    stretch.value = undefined
    isActive.value = isLeftActive
  }

  watch(cursor.moves, () => reset(true), { flush: 'sync' })
  watch(() => isOn() && core.cellWriter()?.isTyping(), isTyping => isTyping && reset(true))
  watch(() => isOn() && rows.key(), () => reset(false))

  return {
    isOn,
    keys,
    corners,
    area,
    isStretched: computed(() => corners.value !== undefined && !isSame(corners.value, atCursor())),
    rowAt ({ line }) {
      const { first, last } = knownEnds({ start: line, end: line + 1 })
      const mark = lines.value ? (first ?? last)?.mark : cursor.bookmark()
      return rows.rawAt(line) ?? mark?.row
    },
    select,
    selectAll,
    begin () {
      isActive.value = true
    },
    collapse: () => reset(true),
    clear: () => reset(false),
    linesNeeded: () => lines.value ? [lines.value.start, ...stretch.value?.span.last ? [lines.value.end - 1] : []] : [],
    onShift (distance) {
      if (!stretch.value) return
      stretch.value.span = shiftSpan(stretch.value.span, distance)
      triggerRef(stretch)
    },
  }
}
