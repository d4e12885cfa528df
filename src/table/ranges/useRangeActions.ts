import { computed, type Ref, shallowRef } from 'vue'
import { useMessages } from '../../host/useMessages.ts'
import { rangeTexts } from '../../locale/english/rangeTexts.ts'
import { includes } from '../../source/numbers.ts'
import { type ClipboardCell, countCells, MAX_WRITTEN } from '../../values/clipboard.ts'
import { type Copier, type SomeRows, useCopy } from '../clipboard/useCopy.ts'
import { MAX_PASTED_LENGTH } from '../values/cellClipboard.ts'
import { lacksLabels, loadLabels } from '../values/loadLabels.ts'
import { slotsIn } from './rangeRows.ts'
import { nextRowLine } from './span.ts'
import type { RangesCore } from './types.ts'
import { type Area, type CellSelection, cornersOf } from './useRange.ts'
import { useRangeReader } from './useRangeReader.ts'
import { type Pattern, type RangeWriter, type Summary, useRangeWriter, type Write } from './useRangeWriter.ts'

/** A copy of more cells than this is put together in slices, after its key press. */
const COPIED_AT_ONCE = 5000

/** What the user can do with the range. Without an event's `clipboard`, a copy must come from a click. */
export interface RangeActions {
  copier: Copier
  /** Anything else that is copied must not be replaced by an earlier copy. */
  cancelCopy: () => void
  copy: (clipboard?: DataTransfer | null) => void
  cut: (clipboard?: DataTransfer | null) => void
  paste: (block: ClipboardCell[][]) => void
  clear: () => void
  /** Repeats a part of the range over the rest of it. */
  fill: (source: Area) => void
  /** The same for its first row, or for the row above a range that has only one. */
  fillDown: () => void
  refuseMoved: () => void
  summary: Readonly<Ref<Summary | undefined>>
  /** Set when the browser has let a slow copy lapse. It must be called during a click. */
  finishCopy: Ref<(() => Promise<void>) | undefined>
  isReading: Readonly<Ref<boolean>>
  cancel: () => void
  takeBack: RangeWriter['takeBack']
}

const empty: Pattern = () => ({ text: '' })
const modulo = (value: number, divisor: number): number => (value % divisor + divisor) % divisor

export function useRangeActions (core: RangesCore, range: CellSelection, announce: (text: string) => void): RangeActions {
  const { rows, values, cursor, feedback } = core
  const { area, keys: allKeys } = range
  const translate = useMessages(rangeTexts)
  const reader = useRangeReader(core)
  const writer = useRangeWriter(core, reader)
  const finishCopy: RangeActions['finishCopy'] = shallowRef()
  const copier = useCopy(core, {
    announce,
    onBlocked (retry) {
      finishCopy.value = retry
    },
  })

  function cancelCopy (): void {
    copier.cancel()
    finishCopy.value = undefined
  }

  function copyRows (given: SomeRows, { keys }: Area, clipboard?: DataTransfer | null): ReturnType<Copier['copy']> {
    const isLarge = typeof given !== 'function' && given.length * keys.length > COPIED_AT_ONCE
    cancelCopy()
    return copier.copy(given, keys, isLarge && isSecureContext ? undefined : clipboard)
  }

  function copy (clipboard?: DataTransfer | null): void {
    const target = area.value && reader.ofArea(area.value, 'copy')
    if (target) void copyRows(target.rows, area.value!, clipboard)
  }

  /** The cells are emptied only once they are on the clipboard. */
  async function cut (clipboard?: DataTransfer | null): Promise<void> {
    const [source, write] = [area.value, writer.begin()]
    const target = source && write && reader.ofArea(source, 'write')
    const copied = target && await copyRows(target.rows, source, clipboard)
    if (copied) write!({ slots: target.slots, rows: copied, keys: source.keys, patternFor: () => empty })
  }

  function clear (): void {
    const write = writer.begin()
    const target = area.value && write && reader.ofArea(area.value, 'write')
    if (target) write({ ...target, keys: area.value.keys, patternFor: () => empty })
  }

  /** Whether a block goes into the range a whole number of times. */
  function divides (height: number, width: number, target: Area): boolean {
    if (target.keys.length % width !== 0) return false
    if (height === 1 || target.isEndless) return height === 1
    const { length } = slotsIn(rows, target, MAX_WRITTEN + 1)
    return (length <= MAX_WRITTEN ? length : target.end - target.start) % height === 0
  }

  function selectPasted (pasted: Area): void {
    const { from, to } = cornersOf(pasted)
    const holdsCursor = includes(pasted, cursor.line.value ?? -1) && pasted.keys.includes(cursor.column.value ?? '')
    if (!holdsCursor) cursor.moveTo(from.line, from.column)
    range.select(from, to)
  }

  function pasteOnce (block: ClipboardCell[][], width: number, write: Write): void {
    // A row that is being entered has no range, and no rows after it that are the user's own.
    const entered = area.value ? undefined : cursor.content.value?.row
    const first = allKeys.value.indexOf(area.value?.keys[0] ?? cursor.column.value!)
    const keys = allKeys.value.slice(first, first + width)
    const target = area.value ? reader.from(area.value.start, block.length) : { slots: [], rows: [entered] }
    const { slots } = target
    if (slots.length > 0) selectPasted({ start: slots[0].line, end: slots.at(-1)!.line + 1, keys })
    write({ ...target, keys, count: countCells(block), patternFor: () => (row, column) => block[row][column] })
  }

  function paste (block: ClipboardCell[][]): void {
    const write = writer.begin()
    // An image has no text, and must not empty the cells.
    if (!write || block.length === 0) return
    if (countCells(block) > MAX_WRITTEN) return reader.refuseSize('write')
    const isTooLong = block.some(cells => cells.some(({ text }) => text.length > MAX_PASTED_LENGTH))
    if (isTooLong) return feedback.refuse(translate('tooLongToPaste', MAX_PASTED_LENGTH))

    const [height, width] = [block.length, Math.max(...block.map(({ length }) => length))]
    if (!area.value || !divides(height, width, area.value)) return pasteOnce(block, width, write)
    const target = reader.ofArea(area.value, 'write')
    const repeated: Pattern = (row, column) => block[row % height][column % width]
    if (target) write({ ...target, keys: area.value.keys, patternFor: () => repeated })
  }

  /** A value that goes to another column goes by its text, which may be a label. */
  function withLabels (given: SomeRows, source: Area, sourceRows: (items: readonly unknown[]) => unknown[]): SomeRows {
    const columns = source.keys.map(values.of)
    if (typeof given !== 'function' && !lacksLabels(columns, sourceRows(given))) return given
    return async (signal, report) => {
      const items = typeof given === 'function' ? await given(signal, report) : given
      await loadLabels(columns, sourceRows(items), signal)
      return items
    }
  }

  function fillArea (whole: Area, source: Area): void {
    const isSourceAlone = whole.end - whole.start === source.end - source.start && whole.keys.length === source.keys.length
    const write = isSourceAlone ? undefined : writer.begin()
    const target = write && reader.ofArea(whole, 'write', source)
    if (!target) return
    const start = target.slots.findIndex(({ line }) => line >= source.start)
    const own = { start, end: target.slots.findLastIndex(({ line }) => line < source.end) + 1 }
    const left = whole.keys.indexOf(source.keys[0])
    const sourceRows = (items: readonly unknown[]): unknown[] => items.slice(own.start, own.end)

    function patternFor (items: readonly unknown[]): Pattern {
      const block = sourceRows(items).map(item => source.keys.map(key => copier.cellOf(item, key)))
      const isSource = (row: number, column: number): boolean => includes(own, row) && source.keys.includes(whole.keys[column])
      return (row, column) =>
        isSource(row, column) ? undefined : block[modulo(row - start, block.length)][modulo(column - left, source.keys.length)]
    }
    write({ slots: target.slots, rows: withLabels(target.rows, source, sourceRows), keys: whole.keys, patternFor })
  }

  function fillDown (): void {
    const given = area.value
    const start = given && (given.end - given.start > 1 ? given.start : nextRowLine(rows, given.start - 1, -1))
    if (given && start !== undefined) fillArea({ ...given, start }, { start, end: start + 1, keys: given.keys })
  }

  return {
    copier,
    cancelCopy,
    copy,
    cut: clipboard => void cut(clipboard),
    paste,
    clear,
    fill: source => area.value && fillArea(area.value, source),
    fillDown,
    refuseMoved: reader.refuseMoved,
    summary: writer.summary,
    takeBack: writer.takeBack,
    finishCopy,
    isReading: computed(() => writer.isReading.value || copier.isReading.value),
    cancel () {
      writer.cancel()
      cancelCopy()
    },
  }
}
