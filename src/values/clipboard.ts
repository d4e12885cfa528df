import { guarded, unguarded } from './formulaGuard.ts'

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

/** Rows of cells as spreadsheets take them, guarded against formulas. */
export function toClipboard (rows: ClipboardCell[][]): ClipboardFlavors {
  const texts = rows.map(cells => cells.map(({ text }) => guarded(text)))
  const lines = texts.map(cells => cells.map(toPlainCell).join('\t'))
  const htmlRows = texts.map(cells => `<tr>${cells.map(toHtmlCell).join('')}</tr>`)
  const carried = encodeURIComponent(JSON.stringify(rows))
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

/** The rows and cells of pasted text. One line break at its end starts no further row. */
export function splitCells (text: string): string[][] {
  const separator = /\t|\r\n?|\n|$/g
  const rows: string[][] = [[]]
  for (let start = 0; ;) {
    const quote = closingQuote(text, start)
    separator.lastIndex = quote ?? start
    const { index, 0: found } = separator.exec(text)!
    rows.at(-1)!.push(unguarded(quote === undefined ? text.slice(start, index) : text.slice(start + 1, quote).replaceAll('""', '"')))
    start = index + found.length
    if (found !== '\t' && start === text.length) return rows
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

/** The cells of a paste. The plain text decides, and a carried value counts only beside its own text. None for an image. */
export function fromClipboard (data: Pick<DataTransfer, 'getData'> | null): ClipboardCell[][] {
  const plain = data?.getData('text/plain')
  if (!data || !plain) return []
  const carried = carriedCells(data.getData('text/html'))
  return splitCells(plain).map((texts, row) => texts.map((text, column) => {
    const own = carried?.[row]?.[column]
    return { text, ...isSameText(own?.text, text) && own }
  }))
}

/** The cell of a paste that has only one. */
export const onlyCell = (rows: ClipboardCell[][]): ClipboardCell | undefined =>
  rows.length === 1 && rows[0].length === 1 ? rows[0][0] : undefined
