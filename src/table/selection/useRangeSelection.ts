import { toError } from '../../source/errors.ts'
import type { Rows } from '../rows/rows.ts'
import type { Tasks } from '../status/useTasks.ts'

/** A shift-click loads at most this many rows to learn their values. */
const MAX_RANGE = 10_000

export interface RangeOptions {
  rows: Rows<unknown>
  tasks: Tasks
  select: (rows: unknown[], selected: boolean) => void
  onError: (error: Error) => void
}

export interface RangeSelection {
  /** Remembers the line of a plain click. */
  startAt: (line: number | undefined) => void
  /** Selects from there to this line. Returns false if no range has been started in these rows. */
  extendTo: (line: number, selected: boolean) => boolean
}

/** Shift-click. */
export function useRangeSelection ({ rows, tasks, select, onError }: RangeOptions): RangeSelection {
  let origin: { line: number, query: string } | undefined

  async function selectRange (start: number, end: number, selected: boolean): Promise<void> {
    if (rows.paging() && end - start > MAX_RANGE) {
      throw new RangeError(`A range can hold at most ${MAX_RANGE.toLocaleString('en')} rows.`)
    }
    const query = rows.key()
    await tasks.run(async (signal, report) => {
      const found: unknown[] = []
      for await (const batch of rows.read({ range: { start, end }, signal })) {
        if (query !== rows.key()) return
        found.push(...batch)
        report(found.length / (end - start))
      }
      select(found, selected)
    })
  }

  function report (thrown: unknown): void {
    const error = toError(thrown)
    if (error.name !== 'AbortError') onError(error)
  }

  return {
    startAt (line) {
      origin = line === undefined ? undefined : { line, query: rows.key() }
    },
    extendTo (line, selected) {
      if (origin?.query !== rows.key()) return false
      selectRange(Math.min(line, origin.line), Math.max(line, origin.line) + 1, selected).catch(report)
      return true
    },
  }
}
