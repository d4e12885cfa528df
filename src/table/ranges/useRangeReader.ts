import { useMessages } from '../../host/useMessages.ts'
import { rangeTexts } from '../../locale/english/rangeTexts.ts'
import { toError } from '../../source/errors.ts'
import { MAX_WRITTEN } from '../../values/clipboard.ts'
import type { SomeRows } from '../clipboard/useCopy.ts'
import { RowsMoved, rowsOf, type Slot, slotsIn } from './rangeRows.ts'
import type { RangesCore } from './types.ts'
import type { Area } from './useRange.ts'

const LIMITS = {
  copy: { cells: 100_000, text: 'tooManyCellsToCopy' },
  write: { cells: MAX_WRITTEN, text: 'tooManyToChange' },
} as const

type Purpose = keyof typeof LIMITS

/** The rows that an action is for. */
export interface Target {
  /** As they were when the user acted. */
  slots: Slot[]
  /** A task that fails has told the user why, and rejects with an `AbortError`. */
  rows: SomeRows
}

export interface RangeReader {
  /** Undefined, with a refusal, if the area has too many cells. Those of `source` are only read. */
  ofArea: (area: Area, purpose: Purpose, source?: Area) => Target | undefined
  /** This many rows from a line on, as far as there are any. */
  from: (line: number, count: number) => Target
  refuseSize: (purpose: Purpose) => void
  refuseMoved: () => void
}

/** Finds the rows of a range, also those that are not loaded, and says so if it cannot. */
export function useRangeReader ({ rows, identity, feedback }: RangesCore): RangeReader {
  const translate = useMessages(rangeTexts)
  const refuseSize = (purpose: Purpose): void => feedback.refuse(translate(LIMITS[purpose].text, LIMITS[purpose].cells))
  const refuseMoved = (): void => feedback.refuse(translate('rangeMoved'))

  function explain (error: Error): void {
    if (error instanceof RowsMoved) {
      // The next attempt is to start from the rows as they are.
      rows.refresh()
      refuseMoved()
    } else if (error.name !== 'AbortError') {
      feedback.refuse(translate('rangeNotRead'), error)
    }
  }

  /** `passes` may still refuse the rows that have come. */
  function toTarget (slots: Slot[], more: number, passes: (found: unknown[]) => boolean = () => true): Target {
    const read = rowsOf(rows, slots, identity.idOf, more)
    if (typeof read !== 'function') return { slots, rows: read }
    return {
      slots,
      async rows (signal, report) {
        const found = await read(signal, report).catch(thrown => explain(toError(thrown)))
        if (!found || !passes(found)) throw new DOMException('The rows were not read.', 'AbortError')
        return found
      },
    }
  }

  return {
    ofArea (area, purpose, source) {
      const spared = source ? slotsIn(rows, source, LIMITS.copy.cells).length * source.keys.length : 0
      const maxRows = Math.floor((LIMITS[purpose].cells + spared) / area.keys.length)
      function fits ({ length }: unknown[]): boolean {
        if (length > maxRows) refuseSize(purpose)
        return length <= maxRows
      }
      const slots = slotsIn(rows, area, maxRows + 1)
      if (area.isEndless && (rows.total() ?? 0) > maxRows) return void refuseSize(purpose)
      return fits(slots) ? toTarget(slots, area.isEndless ? maxRows + 1 - slots.length : 0, fits) : undefined
    },
    from (line, count) {
      const slots = slotsIn(rows, { start: line, end: Infinity }, count)
      return toTarget(slots, rows.hasMore() ? count - slots.length : 0)
    },
    refuseSize,
    refuseMoved,
  }
}
