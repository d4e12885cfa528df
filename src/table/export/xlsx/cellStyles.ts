import { DECLARATION, escapeXml, SHEET_NAMESPACE } from './xml.ts'

/** Lower ids are Excel's own formats. */
const FIRST_FORMAT_ID = 164

/** The styles that every workbook has, by their place. `literal` stays text when the user edits the cell. */
export const STYLE = { plain: 0, header: 1, literal: 2, lines: 3, boolean: 4 }

const xf = (attributes: string, alignment = ''): string =>
  `<xf fillId="0" borderId="0" xfId="0" ${attributes}${alignment ? ` applyAlignment="1"><alignment ${alignment}/></xf>` : '/>'}`

const FIXED = [
  xf('numFmtId="0" fontId="0"'),
  xf('numFmtId="0" fontId="1" applyFont="1"'),
  xf('numFmtId="0" fontId="0" quotePrefix="1"'),
  xf('numFmtId="0" fontId="0" quotePrefix="1"', 'wrapText="1"'),
]

/** Gathers the number formats that a sheet uses, while it is written. */
export class CellStyles {
  /** Without this first one, LibreOffice may show a boolean as 1 or 0. */
  private readonly byCode = new Map([['"TRUE";"TRUE";"FALSE"', STYLE.boolean]])

  /** The style for a format's code. */
  of (code: string): number {
    if (!this.byCode.has(code)) this.byCode.set(code, FIXED.length + this.byCode.size)
    return this.byCode.get(code)!
  }

  toXml (): string {
    const codes = [...this.byCode.keys()]
    const formats = codes.map((code, at) => `<numFmt numFmtId="${FIRST_FORMAT_ID + at}" formatCode="${escapeXml(code)}"/>`)
    // Widths come from the first rows. A longer number would show as ####.
    const own = codes.map((_, at) => xf(`numFmtId="${FIRST_FORMAT_ID + at}" fontId="0" applyNumberFormat="1"`, 'shrinkToFit="1"'))
    const font = '<sz val="11"/><name val="Calibri"/>'
    return `${DECLARATION}<styleSheet xmlns="${SHEET_NAMESPACE}">${[
      `<numFmts count="${codes.length}">${formats.join('')}</numFmts>`,
      `<fonts count="2"><font>${font}</font><font><b/>${font}</font></fonts>`,
      '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>',
      '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>',
      '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>',
      `<cellXfs count="${FIXED.length + own.length}">${[...FIXED, ...own].join('')}</cellXfs>`,
      '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>',
    ].join('')}</styleSheet>`
  }
}
