import { indexesOf } from '../../source/numbers.ts'
import type { Rows } from './rows.ts'

/** A row that is shown on a line, whatever the rows say. */
export interface Placement<T> {
  row: T
  line: number
  /** The line that the rows have it on. Undefined if they do not have it, so that it takes a line more. */
  from: number | undefined
}

/** The same rows with one of them placed. The others keep their order and make room, so none is hidden or shown twice. */
export function withPlacedRow<T> (rows: Rows<T>, placement: Placement<T>, idOf: (row: T) => unknown): Rows<T> {
  const { row, line, from = Infinity } = placement
  const added = from === Infinity ? 1 : 0

  /** From a line on show to that of the rows. The placed row's is one that nothing is on. */
  function toOwn (shown: number): number {
    const closed = shown > line ? shown - 1 : shown
    if (shown === line) return -1
    return closed < from ? closed : closed + 1
  }

  const at = (shown: number): T | undefined => shown === line ? row : rows.at(toOwn(shown))

  return {
    ...rows,
    count: () => rows.count() + added,
    known: () => rows.known() + added,
    at,
    lineOf (other, near) {
      if ((idOf(other) ?? other) === (idOf(row) ?? row)) return line
      const own = rows.lineOf(other, near)
      return own === undefined ? own : [own - 1, own, own + 1].find(shown => shown >= 0 && toOwn(shown) === own)
    },
    paging () {
      const paging = rows.paging()
      return paging && {
        ...paging,
        isGap: shown => paging.isGap(toOwn(shown)),
        failureAt: shown => paging.failureAt(toOwn(shown)),
      }
    },
    grouping () {
      const grouping = rows.grouping()
      return grouping && { ...grouping, lineAt: shown => shown === line ? undefined : grouping.lineAt(toOwn(shown)) }
    },
    async* read (options) {
      const shown = options.range && indexesOf(options.range).map(at)
      const needsLoading = !shown || (rows.paging() && shown.includes(undefined))
      if (needsLoading) yield* rows.read(options)
      else yield shown.filter(found => found !== undefined)
    },
  }
}
