import { loadPage } from '../../source/page.ts'
import { type Loader, type Source, type SourceObject, toSourceObject } from '../../source/source.ts'
import type { Column } from '../columns/useColumns.ts'
import { textTest } from '../rows/local/textMatch.ts'
import { type Choice, choiceReader, listedChoices } from '../values/choice.ts'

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
  }
}
