export const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
export const SHEET_NAMESPACE = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main'

/** What XML cannot hold or would change, half of a pair among it, and text that looks like a workbook's escape for those. */
const UNWRITABLE = /[^\t\n -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]|_(?=x[\da-f]{4}_)/giu
const MAY_NEED_ESCAPES = /[^ -~]|[&<>"_]/

export function escapeXml (text: string): string {
  if (!MAY_NEED_ESCAPES.test(text)) return text
  return text
    .replace(UNWRITABLE, sign => `_x${sign.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`)
    .replace(/[&<>"]/g, sign => `&#${sign.charCodeAt(0)};`)
}

/** The letters of a column, from 0. */
export const columnName = (index: number): string =>
  (index >= 26 ? columnName(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + index % 26)

/** The start of a text, without half of a character at its end. */
export const startOf = (text: string, length: number): string => text.slice(0, length).replace(/[\uD800-\uDBFF]$/, '')
