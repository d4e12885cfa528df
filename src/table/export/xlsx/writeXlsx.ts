import { clamp } from '../../../source/numbers.ts'
import type { ColumnValues } from '../../values/columnValues.ts'
import { type FileContent, fileRows } from '../fileRows.ts'
import { CellStyles, STYLE } from './cellStyles.ts'
import { SHEET_END, SheetRows, sheetStart } from './sheet.ts'
import { sheetCells } from './sheetCells.ts'
import { sheetPath, STYLES_PATH, toSheetName, workbookFiles, XLSX_TYPE } from './workbook.ts'
import { pack, zip } from './zip.ts'

const MAX_COLUMNS = 16_384
/** In characters. */
const WIDTH = { least: 10, most: 60, margin: 3 }
/** How many rows the columns are sized to. */
const MEASURED_ROWS = 200
/** Chinese, Japanese and Korean characters are twice as wide as a digit. */
const WIDE = /[\u2E80-\uD7AF\uFF01-\uFF60]/g

export interface SheetOptions {
  name: string | undefined
  /** That of the sheet for texts that are too long for a cell. */
  overflowName: string
  isRtl: boolean
}

function widthOf ({ column, copied }: ColumnValues, rows: unknown[]): number {
  const texts = [column.title, ...rows.slice(0, MEASURED_ROWS).map(row => copied(column.read(row), row))]
  const lengths = texts.map(text => text.slice(0, WIDTH.most).split('\n')[0].replace(WIDE, '  ').length)
  return clamp(Math.max(...lengths) + WIDTH.margin, WIDTH.least, WIDTH.most)
}

async function* sheetXml (content: FileContent, sheet: SheetRows, styles: CellStyles, isRtl: boolean): AsyncGenerator<string> {
  const { columns, isFormatted } = content
  const readers = columns.map(column => sheetCells(column, isFormatted, styles))
  const header = sheet.toXml(columns.map(({ column }) => column.title), STYLE.header)
  const start = (rows: unknown[]): string => sheetStart(isRtl, columns.map(column => widthOf(column, rows))) + header

  let hasStarted = false
  for await (const rows of fileRows(content)) {
    if (!hasStarted) yield start(rows)
    hasStarted = true
    yield rows.map(row => sheet.toXml(readers.map(read => read(row)))).join('')
  }
  yield (hasStarted ? '' : start([])) + SHEET_END
}

function* overflowXml (overflow: string[][], isRtl: boolean): Generator<string> {
  const sheet = new SheetRows('')
  yield sheetStart(isRtl)
  for (const parts of overflow) yield sheet.toXml(parts, STYLE.literal)
  yield SHEET_END
}

/** An Excel workbook. Its rows are packed as they are written, so only the packed file is ever held. */
export async function writeXlsx (content: FileContent, options: SheetOptions): Promise<Blob> {
  if (content.columns.length > MAX_COLUMNS) throw new RangeError(`A sheet can hold at most ${MAX_COLUMNS.toLocaleString('en')} columns.`)
  const name = toSheetName(options.name)
  const wantedName = toSheetName(options.overflowName)
  const overflowName = wantedName.toLowerCase() === name.toLowerCase() ? toSheetName(`2 ${wantedName}`) : wantedName
  const styles = new CellStyles()
  const sheet = new SheetRows(overflowName)

  const sheets = [await pack(sheetPath(0), sheetXml(content, sheet, styles, options.isRtl))]
  if (sheet.overflow.length > 0) sheets.push(await pack(sheetPath(1), overflowXml(sheet.overflow, options.isRtl)))
  const texts = { ...workbookFiles([name, overflowName].slice(0, sheets.length)), [STYLES_PATH]: styles.toXml() }
  const others = await Promise.all(Object.entries(texts).map(([path, text]) => pack(path, [text])))
  content.signal.throwIfAborted()
  return zip([...others, ...sheets], XLSX_TYPE)
}
