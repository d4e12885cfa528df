import { unexpected } from '../../source/errors.ts'
import { reader } from '../../source/property.ts'
import type { Column } from '../columns/useColumns.ts'

/** An option of a `select` column, wherever it came from. */
export interface Choice {
  /** The value as text, since a URL may say "7" where the server says 7. */
  id: string
  value: unknown
  title: string
  /** The app's own object for it, if there is one. */
  option?: object
  /** How many local rows have it. */
  count?: number
}

export const toBareChoice = (value: unknown): Choice => ({ id: String(value), value, title: String(value) })

/** Some choices as the text of one cell. */
export const titlesOf = (choices: readonly Choice[]): string => choices.map(({ title }) => title).join(', ')

export function choiceReader ({ key, header }: Column): (option: unknown) => Choice {
  const readValue = reader<never>(header.optionValue ?? 'value')
  const readTitle = reader<never>(header.optionTitle ?? 'title')
  return option => {
    if (typeof option !== 'object') return toBareChoice(option)
    const value = readValue(option as never)
    if (!option || value === undefined || typeof value === 'object') {
      throw unexpected(`Each option of "${key}" needs a text, a number or a boolean under its optionValue`, option)
    }
    return { id: String(value), value, title: String(readTitle(option as never) ?? value), option }
  }
}

/** The choices of a header whose `options` are an array. An option for no value is left to the condition "is empty". */
export function listedChoices (column: Column, options: readonly unknown[]): Choice[] {
  return options.filter(option => option !== null && option !== undefined).map(choiceReader(column))
}
