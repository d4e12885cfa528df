import { splitCells } from '../../values/clipboard.ts'
import { titleKey } from '../../values/sameLook.ts'

/** The cells of pasted text, in order, without blanks and repeats. */
export function pastedTitles (text: string): string[] {
  const titles = new Map<string, string>()
  for (const cell of splitCells(text).flat()) {
    const key = titleKey(cell)
    if (key && !titles.has(key)) titles.set(key, cell.trim())
  }
  return [...titles.values()]
}
