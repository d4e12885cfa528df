import { csvLine } from '../../columns/values/csv.ts'

/** Rows of cells as a spreadsheet takes them, with the export's guard against formulas. */
export function toClipboardText (rows: unknown[][]): string {
  const text = rows.map(cells => csvLine(cells, '\t')).join('').slice(0, -2)
  return text === '""' ? '' : text
}

/** The one cell that a spreadsheet, or this table, has copied. Undefined if the text holds several. */
export function fromClipboardText (copied: string): string | undefined {
  const text = copied.replace(/\r?\n$/, '')
  const isQuoted = text.length > 1 && text.startsWith('"') && text.endsWith('"') && !text.slice(1, -1).replaceAll('""', '').includes('"')
  if (!isQuoted && /[\t\r\n]/.test(text)) return undefined
  const cell = isQuoted ? text.slice(1, -1).replaceAll('""', '"') : text
  return cell.replace(/^'(?=\s*[=+\-@]|[\t\r])/, '')
}
