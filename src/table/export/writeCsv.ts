import { marksOf } from '../../values/numberText.ts'
import type { ColumnValues } from '../values/columnValues.ts'
import { csvLine } from './csvLine.ts'
import { type FileContent, fileRows } from './fileRows.ts'

export async function writeCsv (
  content: FileContent, locales: () => string[], givenDelimiter: string | undefined,
): Promise<Blob> {
  const { columns, isFormatted } = content
  const mark = isFormatted ? marksOf(locales()).decimal ?? '.' : '.'
  const delimiter = givenDelimiter ?? (mark === ',' ? ';' : ',')

  function cellOf ({ column, format, copiesLabels, copied }: ColumnValues, row: unknown): unknown {
    const value = column.read(row)
    if (!isFormatted) return value
    // A number in a column without a type needs the spreadsheet's decimal mark too.
    const isBareNumber = typeof value === 'number' && !format.isOn && !copiesLabels && column.type === undefined
    return isBareNumber ? String(value).replace('.', mark) : copied(value, row)
  }

  // Excel reads UTF-8 only after a byte-order mark.
  const parts: BlobPart[] = [`\uFEFF${csvLine(columns.map(({ column }) => column.title), delimiter)}`]
  for await (const rows of fileRows(content)) {
    parts.push(new Blob(rows.map(row => csvLine(columns.map(column => cellOf(column, row)), delimiter))))
  }
  return new Blob(parts, { type: 'text/csv;charset=utf-8' })
}
