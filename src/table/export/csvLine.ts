import { guarded } from '../../values/formulaGuard.ts'
import { rawText } from '../../values/rawText.ts'

/** One line of RFC 4180 CSV. Text that a spreadsheet would run as a formula gets a leading apostrophe. */
export function csvLine (values: unknown[], delimiter: string): string {
  const cells = values.map(value => {
    const text = guarded(rawText(value))
    // Semicolons and tabs are quoted too: a spreadsheet may split at them, whatever we meant.
    return /[",;\t\r\n]/.test(text) || text.includes(delimiter) ? `"${text.replaceAll('"', '""')}"` : text
  })
  // A line with nothing on it would not count as a row.
  return `${cells.join(delimiter) || '""'}\r\n`
}
