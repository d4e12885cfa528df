import { unexpected } from '../../source/errors.ts'
import { loadPage } from '../../source/page.ts'
import { reader } from '../../source/property.ts'
import { type Loader, type Source, type SourceObject, toSourceObject } from '../../source/source.ts'
import type { Column } from '../columns/useColumns.ts'
import { textTest } from '../rows/local/textMatch.ts'

/** An option of a `select` column, wherever it came from. */
export interface Choice {
  /** The value as text, since a URL may say "7" where the server says 7. */
  id: string
  value: unknown
  title: string
  /** How many local rows have it. */
  count?: number
}

export const toBareChoice = (value: unknown): Choice => ({ id: String(value), value, title: String(value) })

function choiceReader ({ key, header }: Column): (option: unknown) => Choice {
  const readValue = reader<never>(header.optionValue ?? 'value')
  const readTitle = reader<never>(header.optionTitle ?? 'title')
  return option => {
    if (typeof option !== 'object') return toBareChoice(option)
    const value = readValue(option as never)
    if (value === undefined || typeof value === 'object') {
      throw unexpected(`Each option of "${key}" needs a text, a number or a boolean under its optionValue`, option)
    }
    return { id: String(value), value, title: String(readTitle(option as never) ?? value) }
  }
}

/** Pages and searches choices that are in memory. */
export function pagesOf (allChoices: () => Choice[] | Promise<Choice[]>): Loader<Choice> {
  let last: { search: string, matches: Choice[] } | undefined
  return async ({ search, offset, limit }) => {
    const choices = await allChoices()
    if (last?.search !== search) {
      const holdsSearch = textTest('contains', search.trim(), true)
      last = { search, matches: search ? choices.filter(({ title }) => holdsSearch(title)) : choices }
    }
    return { items: last.matches.slice(offset, offset + limit), total: last.matches.length }
  }
}

/** The choices of a header whose `options` are an array. An option for no value is left to the condition "is empty". */
export function listedChoices (column: Column, options: readonly unknown[]): Choice[] {
  return options.filter(option => option !== null && option !== undefined).map(choiceReader(column))
}

/** A header's `options` as a source of choices. */
export function choicesOf (column: Column): SourceObject<Choice> {
  const { options } = column.header
  if (Array.isArray(options)) return { load: pagesOf(() => listedChoices(column, options)) }

  const source = toSourceObject(options as Source<unknown>)
  const toChoice = choiceReader(column)
  return {
    key: source.key,
    maxOffset: source.maxOffset,
    async load (request) {
      const page = await loadPage(source, request)
      return { ...page, items: page.items.map(toChoice) }
    },
    resolve: source.resolve && (async (values, context) => (await source.resolve?.(values, context) ?? []).map(toChoice)),
  }
}
