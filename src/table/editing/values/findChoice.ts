import { loadPage } from '../../../source/page.ts'
import type { Column } from '../../columns/useColumns.ts'
import { type Choice, choicesOf, listedChoices } from '../../fields/choices.ts'
import { textTest } from '../../rows/local/textMatch.ts'

const PAGE_SIZE = 50

export type Match = Choice | 'noMatch' | 'severalMatches'

export const isTitled = (text: string) => ({ title }: Choice): boolean => title.toLowerCase() === text.trim().toLowerCase()

/** The choice that has this label, or else this value, or else the only one that a search for it has found. */
function matchAmong (choices: Choice[], found: Choice[], text: string): Match {
  const candidates = [choices.filter(isTitled(text)), choices.filter(({ id }) => id === text), found]
  const best = candidates.find(list => list.length > 0) ?? []
  if (best.length > 1) return 'severalMatches'
  return best[0] ?? 'noMatch'
}

/** The option that a text means, for one that was pasted or entered before the picker could show its matches. */
export function findChoice (column: Column, text: string): Match | Promise<Match> {
  const { options } = column.header
  if (Array.isArray(options)) {
    const choices = listedChoices(column, options)
    const holdsText = textTest('contains', text, true)
    return matchAmong(choices, choices.filter(({ title }) => holdsText(title)), text)
  }
  const request = { search: text, sortBy: [], filters: [], params: {}, offset: 0, page: 1, limit: PAGE_SIZE }
  return loadPage(choicesOf(column), { ...request, signal: new AbortController().signal })
    .then(({ items }) => matchAmong(items, items, text))
}
