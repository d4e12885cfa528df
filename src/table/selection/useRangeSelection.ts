import { useMessages } from '../../host/useMessages.ts'
import { pagingTexts } from '../../locale/english/pagingTexts.ts'
import { toError } from '../../source/errors.ts'
import type { Feedback } from '../base/useFeedback.ts'
import type { Tasks } from '../base/useTasks.ts'
import type { LineRange, Rows } from '../rows/rows.ts'

/** A shift-click loads at most this many rows to learn their values. */
const MAX_RANGE = 10_000
/** How many rows beside an end of a range can stand in for it, should it be deleted. */
const NEIGHBOURS = 10

/** An end of a range: a row, and those above and below it, nearest first. */
interface End {
  line: number
  upwards: unknown[]
  downwards: unknown[]
}

export interface RangeOptions {
  rows: Rows<unknown>
  tasks: Tasks
  select: (rows: unknown[], selected: boolean, firstLine: number) => void
  feedback: Feedback
}

export interface RangeSelection {
  /** Remembers the line of a plain click. */
  startAt: (line: number | undefined) => void
  /** Selects from there to this line. Returns false if no range has been started in these rows. */
  extendTo: (line: number, selected: boolean) => boolean
}

/** Shift-click. */
export function useRangeSelection ({ rows, tasks, select, feedback }: RangeOptions): RangeSelection {
  const translate = useMessages(pagingTexts)
  let origin: End & { query: string } | undefined

  function endAt (line: number): End {
    const walk = (step: number): unknown[] =>
      Array.from({ length: NEIGHBOURS }, (_, steps) => rows.lineAt(line + step * steps).row).filter(row => row !== undefined)
    return { line, upwards: walk(-1), downwards: walk(1) }
  }

  function between (from: End, to: End): LineRange<unknown> {
    const [row] = from.downwards
    const moved = { ...from, line: (row === undefined ? undefined : rows.lineOf(row, from.line)) ?? from.line }
    const [first, last] = moved.line <= to.line ? [moved, to] : [to, moved]
    const length = last.line + 1 - first.line
    const firstRows = first.downwards.slice(0, length)
    return { start: first.line, end: last.line + 1, firstRows, lastRows: last.upwards.slice(0, length) }
  }

  async function selectRange (range: LineRange<unknown>, selected: boolean): Promise<void> {
    const length = range.end - range.start
    feedback.refusal.value = undefined
    if (rows.isPaged() && length > MAX_RANGE) {
      const error = new RangeError(`A range can hold at most ${MAX_RANGE.toLocaleString('en')} rows.`)
      return feedback.refuse(translate('tooManyToSelect', MAX_RANGE), error)
    }
    const query = rows.key()
    await tasks.run(async (signal, report) => {
      const found: unknown[] = []
      for await (const batch of rows.read({ range, signal, onProgress: done => report(done / length) })) {
        if (query !== rows.key()) return feedback.refuse(translate('selectFailed'))
        found.push(...batch)
      }
      select(found, selected, range.start)
    })
  }

  function report (thrown: unknown): void {
    const error = toError(thrown)
    if (error.name !== 'AbortError') feedback.refuse(translate('selectFailed'), error)
  }

  return {
    startAt (line) {
      origin = line === undefined ? undefined : { ...endAt(line), query: rows.key() }
    },
    extendTo (line, selected) {
      if (origin?.query !== rows.key()) return false
      selectRange(between(origin, endAt(line)), selected).catch(report)
      return true
    },
  }
}
