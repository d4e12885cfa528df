import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { run } from '../install.ts'

/** Runs in a page, for its XML parser. Gives each sheet's name and rows, with what each cell holds and shows. */
export function readSheets (xml) {
  const all = (parent, name) => [...parent.getElementsByTagName(name)]
  const repeated = (element, name, content) => Array(Math.min(20, Number(element.getAttribute(name) ?? 1))).fill(content)
  const textIn = node => {
    if (node.nodeName === 'text:s') return ' '.repeat(node.getAttribute('text:c') ?? 1)
    return { '#text': node.data, 'text:tab': '\t' }[node.nodeName] ?? [...node.childNodes].map(textIn).join('')
  }

  function readCell (cell) {
    const text = all(cell, 'text:p').map(textIn).join('\n')
    const [number, date, truth] = ['value', 'date-value', 'boolean-value'].map(name => cell.getAttribute(`office:${name}`))
    const value = [number && Number(number), date, truth && truth === 'true', text].find(found => found !== null)
    return { value, text, isDate: date !== null, formula: cell.getAttribute('table:formula') }
  }

  const readRow = row => all(row, 'table:table-cell').flatMap(cell => repeated(cell, 'table:number-columns-repeated', readCell(cell)))
  return all(new DOMParser().parseFromString(xml, 'text/xml'), 'table:table')
    .map(sheet => ({ name: sheet.getAttribute('table:name'), rows: all(sheet, 'table:table-row').map(readRow) }))
}

/** Has Calc open a file, and save it in its own format as one XML text. */
export function openInCalc (folder, name, bytes, { filter, language = 'en_US' } = {}) {
  const file = join(folder, name)
  writeFileSync(file, Uint8Array.from(bytes))
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, `profile-${language}`))}`
  const input = filter ? [`--infilter=${filter}`] : []
  run(['soffice', profile, '--headless', ...input, '--convert-to', 'fods', '--outdir', folder, file], { env: { LC_ALL: `${language}.UTF-8` } })
  return readFileSync(file.replace(/\w+$/, 'fods'), 'utf8')
}
