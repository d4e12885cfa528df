import { NewRow } from '../base/newRow.ts'
import type { Line, LineRange, Rows } from './rows.ts'

/** A row that stands above all others, whatever the query: a new one, or what has become of it. */
export interface LeadingRow {
  key: NewRow
  row: unknown
}

/** The same rows under some leading ones. Where the query has one of those too, its line is a gap. */
export function withLeadingRows (
  rows: Rows<unknown>, leading: readonly LeadingRow[], keyOf: (row: unknown) => unknown,
): Rows<unknown> {
  const { length } = leading
  const lines = new Map(leading.flatMap(({ key, row }, line) => [[key, line], [keyOf(row), line]]))
  const follows = (row: unknown): boolean => !lines.has(keyOf(row))
  const find = (row: unknown): unknown => row instanceof NewRow ? undefined : rows.find(row)

  function lineAt (line: number): Line<unknown> {
    if (line >= 0 && line < length) {
      const { key, row } = leading[line]
      // A plain array tells of no change by itself.
      rows.version()
      return { kind: row === key ? 'new' : 'row', key, depth: 0, row: find(row) ?? row }
    }
    const content = rows.lineAt(line - length)
    if (content.kind === 'row' && !follows(content.row)) return { kind: 'gap', key: content.key, depth: 0 }
    if (content.kind !== 'failed') return content
    const { failure } = content
    return { ...content, failure: { ...failure, start: failure.start + length, end: failure.end + length } }
  }

  function rawAt (line: number): unknown {
    const row = line < length ? lineAt(line).row : rows.rawAt(line - length)
    return row === undefined || row instanceof NewRow || (line >= length && !follows(row)) ? undefined : row
  }

  function lineOf (row: unknown, near: number): number | undefined {
    if (row instanceof NewRow || !follows(row)) return lines.get(keyOf(row))
    const line = rows.lineOf(row, Math.max(0, near - length))
    return line === undefined ? line : line + length
  }

  const below = ({ start, end, firstRows, lastRows }: LineRange<unknown>): LineRange<unknown> => ({
    start: Math.max(0, start - length),
    end: end - length,
    firstRows: firstRows.filter(follows),
    lastRows: lastRows.filter(follows),
  })

  return {
    ...rows,
    count: () => rows.count() + length,
    known: () => rows.known() + length,
    leading: () => length,
    lineAt,
    rawAt,
    lineOf,
    find,
    findRepeatedId: row => row instanceof NewRow ? undefined : rows.findRepeatedId(row),
    read (options) {
      const { range } = options
      if (!range) return rows.read(options)
      const others = range.end > length ? rows.read({ ...options, range: below(range) }) : []
      return (async function* () {
        yield leading.slice(range.start, range.end).flatMap(({ key, row }) => row === key ? [] : [row])
        for await (const batch of others) yield batch.filter(follows)
      })()
    },
  }
}
