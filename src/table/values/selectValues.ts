import { MAX_TITLES } from '../../paging/findByTitle.ts'
import { toError } from '../../source/errors.ts'
import { toNumber } from '../../source/typedValues.ts'
import { optionKey } from '../../source/valueKey.ts'
import { entriesOf } from '../../values/rawText.ts'
import type { Column } from '../columns/useColumns.ts'
import { isObject } from './cellField.ts'
import { type Choice, choiceReader, listedChoices, titlesOf, toBareChoice } from './choice.ts'
import type { ColumnLabels } from './columnLabels.ts'
import { foreignKey, type ForeignKey, partsOf } from './foreignKey.ts'
import { type Match, matchAmong, matchInSource, piecesOf, withoutSeparator } from './matchChoices.ts'
import type { Entry, ValuesContext } from './types.ts'
import { optionSource } from './useCellLabels.ts'

/** What only a `select` column has: its options' labels, and the ways to and from them. */
export interface SelectValues {
  field: ForeignKey
  labels: ColumnLabels
  /** Whether a cell with this value holds a list. */
  isList: (value: unknown) => boolean
  /** The options' values in a cell's value. */
  idsIn: (value: unknown) => unknown[]
  /** Their choices. One whose label is not known has its value for one. */
  choicesIn: (value: unknown) => Choice[]
  /** For a value that is on show: has its labels looked up if need be. Returns whether it is waiting for their first lookup. */
  askForLabels: (value: unknown) => boolean
  /** The values in some rows that need a label from the options, as the rows have none for them. */
  unlabelledIn: (rows: readonly unknown[]) => unknown[]
  /** Keeps the objects that stand for a row's options, so that an undo or a paste can put them into a row. */
  rememberHolders: (row: unknown) => void
  /** Finds the options that a text names in full, for one that was pasted or entered with no pick from the menu. */
  match: (text: string, old: unknown) => Entry | Promise<Entry>
}

export function selectValues (column: Column, { cellLabels, samples, translate }: ValuesContext): SelectValues {
  const { options, multiple } = column.header
  const labels = cellLabels.of(column)
  const field = foreignKey(column, labels, samples)
  const isList = (value: unknown): boolean => multiple === true || entriesOf(value) !== undefined
  const idOf = (part: unknown): unknown => isObject(part) ? field.choiceOf(part).value : part
  const hasOwnLabel = (part: unknown): boolean => isObject(part) && field.choiceOf(part).title !== ''
  const unlabelled = (value: unknown): unknown[] => partsOf(value).filter(part => !hasOwnLabel(part)).map(idOf)

  function choiceOf (part: unknown): Choice {
    if (isObject(part) && hasOwnLabel(part)) return field.choiceOf(part)
    // The cell's own value, which may be 7 where the option's is "7".
    const value = idOf(part)
    return { ...labels.find(value) ?? toBareChoice(value), value }
  }

  function rememberHolders (row: unknown): void {
    const choices = field.holdersIn(row).map(field.choiceOf).filter(({ value, option }) => option && !labels.find(value))
    const shown = field.showsLabel(row) ? String(column.read(row) ?? '') : ''
    labels.remember(choices.map(choice => ({ ...choice, title: choice.title || shown })).filter(({ title }) => title))
  }

  /** A column of the rows' own values can take a new one, unless they are objects. */
  function matchOwnValues (text: string, old: unknown): Match {
    const like = [...partsOf(old), ...samples().flatMap(row => partsOf(field.read(row)))]
    const known = matchAmong(like.map(choiceOf), text, isList(old))
    if (Array.isArray(known) || isObject(like[0])) return known
    const parts = isList(old) ? piecesOf(text, true).map(withoutSeparator).filter(Boolean) : [text.trim()]
    return parts.map(part => toBareChoice(typeof like[0] === 'number' ? toNumber(part) ?? part : part))
  }

  function match (text: string, old: unknown): Entry | Promise<Entry> {
    const refusal = (message: string): Entry => ({ text, value: undefined, message })
    function toEntry (found: Match): Entry {
      if (!Array.isArray(found)) return refusal(translate(found.problem, found.text))
      labels.remember(found)
      const values = [...new Map(found.map(({ value }) => [optionKey(value), value])).values()]
      return { text: titlesOf(found), value: isList(old) ? values : values[0] }
    }

    const { length } = piecesOf(text, isList(old))
    if (length > MAX_TITLES) return refusal(translate('tooManyPasted', length, MAX_TITLES))
    const source = optionSource(column)
    if (source) return matchInSource(source, choiceReader(column), text, isList(old)).then(toEntry)
    try {
      if (!Array.isArray(options)) return toEntry(matchOwnValues(text, old))
      return toEntry(matchAmong(listedChoices(column, options), text, isList(old)))
    } catch (thrown) {
      return refusal(toError(thrown).message)
    }
  }

  return {
    field,
    labels,
    isList,
    idsIn: value => partsOf(value).map(idOf),
    choicesIn: value => partsOf(value).map(choiceOf),
    askForLabels: value => unlabelled(value).filter(id => labels.ask(id)).length > 0,
    unlabelledIn: rows => rows.flatMap(row => field.showsLabel(row) ? [] : unlabelled(column.read(row))),
    rememberHolders,
    match,
  }
}
