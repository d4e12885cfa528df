import { looksLikeFormula } from '../../../values/formulaGuard.ts'
import { STYLE } from './cellStyles.ts'
import type { SheetCell } from './sheetCells.ts'
import { columnName, DECLARATION, escapeXml, SHEET_NAMESPACE, startOf } from './xml.ts'

/** The longest text that Excel opens in a cell. */
const MAX_TEXT = 32_767
/** Leaves room for the words that say where the rest is. */
const KEPT_TEXT = MAX_TEXT - 100

export const SHEET_END = '</sheetData></worksheet>'

/** The start of a sheet. With `widths`, in characters, its first row stays in view. */
export function sheetStart (isRtl: boolean, widths: number[] = []): string {
  const columns = widths.map((width, at) => `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`).join('')
  const pane = columns && '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>'
  const views = `<sheetViews><sheetView${isRtl ? ' rightToLeft="1"' : ''} workbookViewId="0">${pane}</sheetView></sheetViews>`
  return `${DECLARATION}<worksheet xmlns="${SHEET_NAMESPACE}">${views}${columns && `<cols>${columns}</cols>`}<sheetData>`
}

function styleOfText (text: string): number {
  if (text.includes('\n')) return STYLE.lines
  return looksLikeFormula(text) ? STYLE.literal : STYLE.plain
}

const styleAttribute = (style: number): string => style === STYLE.plain ? '' : ` s="${style}"`

/** Writes the rows of a sheet, one after another. */
export class SheetRows {
  /** For each text that was too long for its cell: that cell's name, and the whole text in parts. */
  readonly overflow: string[][] = []
  private readonly names: string[] = []
  private count = 0

  /** `overflowName` is that of the sheet which is to hold `overflow`. */
  constructor (private readonly overflowName: string) {}

  toXml (cells: readonly SheetCell[], textStyle?: number): string {
    const line = String(++this.count)
    let xml = `<row r="${line}">`
    for (let at = 0; at < cells.length; at++) {
      const cell = cells[at]
      if (cell !== undefined && cell !== '') xml += this.cellXml(cell, (this.names[at] ??= columnName(at)) + line, textStyle)
    }
    return `${xml}</row>`
  }

  /** A text is always a string of its own, and so never a formula. */
  private cellXml (cell: NonNullable<SheetCell>, name: string, textStyle: number | undefined): string {
    if (typeof cell === 'boolean') return `<c r="${name}" s="${STYLE.boolean}" t="b"><v>${Number(cell)}</v></c>`
    if (typeof cell === 'object') return `<c r="${name}"${styleAttribute(cell.style)}><v>${cell.number}</v></c>`
    const text = cell.length > MAX_TEXT ? this.moveOut(cell, name) : cell
    const space = /^\s|\s$|[\t\n]| {2}/.test(text) ? ' xml:space="preserve"' : ''
    return `<c r="${name}"${styleAttribute(textStyle ?? styleOfText(text))} t="inlineStr"><is><t${space}>${escapeXml(text)}</t></is></c>`
  }

  /** Gives the start of a text, and where all of it is. */
  private moveOut (text: string, name: string): string {
    const parts = [name]
    for (let start = 0; start < text.length; start += parts.at(-1)!.length) {
      parts.push(startOf(text.slice(start), KEPT_TEXT) || text[start])
    }
    this.overflow.push(parts)
    return `${parts[1]}… → '${this.overflowName}'!A${this.overflow.length}`
  }
}
