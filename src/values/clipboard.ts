import { guarded, unguarded } from './formulaGuard.ts'
import { htmlCells, withBreaksOf } from './htmlCells.ts'

/** One cell on the clipboard. A copy of our own also carries what its text stands for. */
export interface ClipboardCell {
  text: string
  /** The value that the text shows, as JSON, and its column's type. */
  value?: unknown
  type?: string
  /** Names the column of the table that it came from. There, and only there, the row's `field` means the same. */
  origin?: string
  field?: unknown
}

export type ClipboardFlavors = Record<'text/plain' | 'text/html', string>

const ATTRIBUTE = 'data-vuetify-infinite'

/** The most cells that a table takes in one go. A larger copy carries no values, as only a table would read them. */
export const MAX_WRITTEN = 10_000

/** Unlike CSV, spreadsheets quote a cell only for a line break or a tab. A quote that could be taken for theirs needs it too. */
function toPlainCell (text: string): string {
  const needsQuotes = /[\t\r\n]/.test(text) || (text.startsWith('"') && !/^"[^"]+"(?!")/.test(text))
  return needsQuotes ? `"${text.replaceAll('"', '""')}"` : text
}

function toHtmlCell (text: string): string {
  const escaped = text.replace(/[&<>]/g, sign => `&#${sign.charCodeAt(0)};`)
  // Without this style, Excel starts a new row.
  return `<td>${escaped.replace(/\r\n?|\n/g, '<br style="mso-data-placement:same-cell">')}</td>`
}

export const countCells = (rows: readonly unknown[][]): number => rows.reduce((count, { length }) => count + length, 0)

/** Rows of cells as spreadsheets take them, guarded against formulas. */
export function toClipboard (rows: ClipboardCell[][]): ClipboardFlavors {
  const texts = rows.map(cells => cells.map(({ text }) => guarded(text)))
  const lines = texts.map(cells => cells.map(toPlainCell).join('\t'))
  const htmlRows = texts.map(cells => `<tr>${cells.map(toHtmlCell).join('')}</tr>`)
  const carried = countCells(rows) > MAX_WRITTEN ? '' : encodeURIComponent(JSON.stringify(rows))
  return {
    // An empty last line is a row only if a line break ends it.
    'text/plain': lines.join('\r\n') + (lines.at(-1) === '' ? '\r\n' : ''),
    'text/html': `<meta charset="utf-8"><table ${ATTRIBUTE}="${carried}" style="white-space:pre-wrap">${htmlRows.join('')}</table>`,
  }
}

/** Where the quote is that closes a cell which a spreadsheet has quoted. Undefined if the quotes are the cell's own. */
function closingQuote (text: string, start: number): number | undefined {
  if (text[start] !== '"') return undefined
  let end = text.indexOf('"', start + 1)
  while (end >= 0 && text[end + 1] === '"') end = text.indexOf('"', end + 2)
  const endsCell = end >= 0 && /^[\t\r\n]?$/.test(text.charAt(end + 1))
  return endsCell && /["\t\r\n]/.test(text.slice(start + 1, end)) ? end : undefined
}

/** The rows and cells of pasted text. One line break at its end starts no further row. It stops one cell past `limit`. */
export function splitCells (text: string, limit = Infinity): string[][] {
  const separator = /\t|\r\n?|\n|$/g
  const rows: string[][] = [[]]
  for (let start = 0, count = 1; ; count++) {
    const quote = closingQuote(text, start)
    separator.lastIndex = quote ?? start
    const { index, 0: found } = separator.exec(text)!
    rows.at(-1)!.push(unguarded(quote === undefined ? text.slice(start, index) : text.slice(start + 1, quote).replaceAll('""', '"')))
    start = index + found.length
    if (count > limit || (found !== '\t' && start === text.length)) return rows
    if (found !== '\t') rows.push([])
  }
}

/** The cells that a copy of ours has put into its HTML. Anything may claim to be one, so no shape is taken for granted. */
function carriedCells (html: string): (Partial<ClipboardCell> | null)[][] | undefined {
  const [, carried] = new RegExp(`<table[^>]* ${ATTRIBUTE}="([^"]*)"`).exec(html) ?? []
  try {
    return JSON.parse(decodeURIComponent(carried))
  } catch {
    return undefined
  }
}

/** Windows turns line breaks on the clipboard into its own. */
const isSameText = (a: unknown, b: string): boolean => typeof a === 'string' && a.replace(/\r\n?/g, '\n') === b.replace(/\r\n?/g, '\n')

/** The texts of a spreadsheet's copy, with the line breaks that only its HTML keeps. */
function withBreaks (rows: string[][], plain: string, html: string): string[][] {
  const cells = htmlCells(html)
  // The lines of a single cell look like rows.
  const whole = countCells(cells) === 1 ? withBreaksOf(cells.flat()[0], plain.replace(/\r\n?/g, '\n')) : undefined
  if (whole?.includes('\n')) return [[whole]]
  return rows.map((texts, row) => texts.map((text, column) => {
    const cell = cells[row]?.[column] ?? ''
    return (/<br\b|\t/i.test(cell) ? withBreaksOf(cell, text) : undefined) ?? text
  }))
}

/**
 * The cells of a paste. The plain text decides, and a carried value counts only beside its own text. None for an image.
 * Of more than `limit`, it gives one too many.
 */
export function fromClipboard (data: Pick<DataTransfer, 'getData'> | null, limit = Infinity): ClipboardCell[][] {
  const plain = data?.getData('text/plain')
  if (!data || !plain) return []
  const rows = splitCells(plain, limit)
  const html = countCells(rows) > limit ? '' : data.getData('text/html')
  const carried = carriedCells(html)
  return (carried ? rows : withBreaks(rows, plain, html)).map((texts, row) => texts.map((text, column) => {
    const own = carried?.[row]?.[column]
    return { text, ...isSameText(own?.text, text) && own }
  }))
}

/** The cell of a paste that has only one. */
export const onlyCell = (rows: ClipboardCell[][]): ClipboardCell | undefined =>
  rows.length === 1 && rows[0].length === 1 ? rows[0][0] : undefined
