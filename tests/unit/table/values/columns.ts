import * as packs from '../../../../src/locale/index.ts'
import { LabelStore } from '../../../../src/source/labelStore.ts'
import { toColumn } from '../../../../src/table/columns/useColumns.ts'
import { listedChoices } from '../../../../src/table/values/choice.ts'
import { ColumnLabels } from '../../../../src/table/values/columnLabels.ts'
import { columnValues } from '../../../../src/table/values/columnValues.ts'

export const PACKS = Object.keys(packs)

/** The values of an editable column whose options, if it has any, are an array. */
export function valuesOf (header, { language = 'en', locale = language.replace('Hans', '-Hans'), rows = [] } = {}) {
  const [column] = toColumn({ key: 'field', editable: true, ...header })
  const listed = header.options && new Map(listedChoices(column, header.options).map(choice => [choice.id, choice]))
  const labels = new ColumnLabels({ store: new LabelStore(new Map()), listed: () => listed, resolver () {} })
  const locales = [locale, 'en']
  return columnValues(column, {
    locales: () => locales,
    translate: (key, ...values) => packs[language][key].replace(/\{(\d)\}/g, (_, at) => values[at]),
    isEdited: () => true,
    cellLabels: { of: () => labels },
    samples: () => rows,
  })
}

/** What a text comes to in a row's cell. */
export function enter (values, text, row = {}) {
  const entry = values.parse(text, row)
  return entry.value === undefined && values.type === 'select' ? values.select.match(text, values.field(row)) : entry
}
