import { DECLARATION, escapeXml, SHEET_NAMESPACE, startOf } from './xml.ts'

export const XLSX_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet'

const MAX_NAME = 31
const PACKAGE = 'http://schemas.openxmlformats.org/package/2006'
const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships'
const PART_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml'

/** A name that Excel opens. It keeps "History" for itself. */
export function toSheetName (given: string | undefined): string {
  const name = String(given ?? '').trim().replace(/[\\/?*:[\]\p{Cc}\p{Cs}]|^'|'$/gu, '_').replace(/^history$/i, '$&_') || 'Sheet1'
  return name.length > MAX_NAME ? `${startOf(name, MAX_NAME - 1)}…` : name
}

export const sheetPath = (index: number): string => `xl/worksheets/sheet${index + 1}.xml`
export const STYLES_PATH = 'xl/styles.xml'

function relations (targets: [type: string, path: string][]): string {
  const entries = targets.map(([type, path], at) => `<Relationship Id="rId${at + 1}" Type="${RELATIONS}/${type}" Target="${path}"/>`)
  return `${DECLARATION}<Relationships xmlns="${PACKAGE}/relationships">${entries.join('')}</Relationships>`
}

/** The files that say what a workbook with these sheets is made of, by path. */
export function workbookFiles (names: string[]): Record<string, string> {
  const parts: [type: string, path: string][] = names.map((_, at) => ['worksheet', sheetPath(at)])
  parts.push(['styles', STYLES_PATH])
  const types = [
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
    '<Default Extension="xml" ContentType="application/xml"/>',
    ...[['sheet.main', 'xl/workbook.xml'], ...parts].map(([type, path]) => `<Override PartName="/${path}" ContentType="${PART_TYPE}.${type}+xml"/>`),
  ]
  const sheets = names.map((name, at) => `<sheet name="${escapeXml(name)}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`)

  return {
    '[Content_Types].xml': `${DECLARATION}<Types xmlns="${PACKAGE}/content-types">${types.join('')}</Types>`,
    '_rels/.rels': relations([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `${DECLARATION}<workbook xmlns="${SHEET_NAMESPACE}" xmlns:r="${RELATIONS}">`
      + `<bookViews><workbookView/></bookViews><sheets>${sheets.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relations(parts.map(([type, path]) => [type, path.replace('xl/', '')])),
  }
}
