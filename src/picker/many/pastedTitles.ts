import { tidy, titleKey } from '../base/option.ts'

/** A spreadsheet puts a cell in quotes when it holds a line break or a tab, and doubles the quotes inside it. */
const CELL = /"(?:[^"]|"")*"(?=[\t\n\r]|$)|[^\t\n\r]+/g
/** Zero-width spaces and marks of direction, which come along from web pages and cannot be seen. */
const INVISIBLE = /[\u200b\u200e\u200f\u2060]/g

function readCell (cell: string): string {
  const inner = /^"(.*)"$/s.exec(cell)?.[1] ?? ''
  // Without a need for them, the quotes are part of the title.
  return /[\t\n\r]|""/.test(inner) ? inner.replaceAll('""', '"') : cell
}

/** The cells of pasted text, in order, without blanks and repeats. */
export function pastedTitles (text: string): string[] {
  const titles = new Map<string, string>()
  for (const [cell] of text.replace(INVISIBLE, '').matchAll(CELL)) {
    const title = tidy(readCell(cell))
    const key = titleKey(title)
    if (key && !titles.has(key)) titles.set(key, title)
  }
  return [...titles.values()]
}
