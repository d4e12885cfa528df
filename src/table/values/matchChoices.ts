import { findByTitle, PARALLEL_SEARCHES } from '../../paging/findByTitle.ts'
import type { SourceObject } from '../../source/source.ts'
import { tidy, titleKey } from '../../values/sameLook.ts'
import type { Choice } from './choice.ts'

const PAGE_SIZE = 50
const SEPARATOR = /(?<=[,;،、，↵])/
const LAST_SEPARATOR = /[,;،、，↵]$/

/** The choices that a text names, or the part of it that names none or several. */
export type Match = Choice[] | { problem: 'noMatch' | 'severalMatches' | 'notLookedUp', text: string }

/** A list's text in pieces, each with the separator that ends it. A title may take several. */
export const piecesOf = (text: string, isList: boolean): string[] => isList ? text.split(SEPARATOR) : [text]

export const withoutSeparator = (piece: string): string => piece.trim().replace(LAST_SEPARATOR, '').trim()

/** Finds the choices with this very title, or else one that looks the same in any case, or else with this value. */
function finder (choices: Iterable<Choice>): (text: string) => Choice[] {
  const byId = new Map(Array.from(choices, choice => [choice.id, choice]))
  const byTitle = new Map<string, Choice[]>()
  for (const choice of byId.values()) {
    const key = titleKey(choice.title)
    if (!byTitle.get(key)?.push(choice)) byTitle.set(key, [choice])
  }
  return text => {
    const alike = byTitle.get(titleKey(text)) ?? []
    const same = alike.filter(({ title }) => tidy(title) === tidy(text))
    if (alike.length > 0) return same.length > 0 ? same : alike
    return [byId.get(text.trim()) ?? []].flat()
  }
}

/** Only whole titles count. In a list the longest wins, so `Paris, TX` is one option if there is such a one. */
export function matchAmong (choices: Choice[], text: string, isList: boolean): Match {
  const find = finder(choices)
  const pieces = piecesOf(text, isList)
  const longest = choices.reduce((most, { title }) => Math.max(most, piecesOf(title, isList).length), 1)

  // From the end, so that a title is taken only if what follows it can be matched too.
  const from: Match[] = []
  from[pieces.length] = []
  for (let start = pieces.length - 1; start >= 0; start--) {
    const first = isList ? withoutSeparator(pieces[start]) : text.trim()
    const outcomes: Match[] = first === '' ? [from[start + 1]] : []
    for (let end = Math.min(pieces.length, start + longest); end > start && first !== ''; end--) {
      const title = isList ? withoutSeparator(pieces.slice(start, end).join('')) : text
      const [found, rest] = [find(title), from[end]]
      if (found.length > 1) outcomes.push({ problem: 'severalMatches', text: tidy(title) })
      else if (found.length === 1) outcomes.push(Array.isArray(rest) ? [...new Set([found[0], ...rest])] : rest)
    }
    from[start] = outcomes.find(Array.isArray) ?? outcomes[0] ?? { problem: 'noMatch', text: first }
  }
  return from[0]
}

/** The same among the results of a search for the text, and for each of its pieces. */
export async function matchInSource (
  source: SourceObject<unknown>, toChoice: (option: unknown) => Choice, text: string, isList: boolean,
): Promise<Match> {
  // It is part of a save, which goes on when the table has gone.
  const { signal } = new AbortController()
  const titles = [...new Set([text.trim(), ...isList ? piecesOf(text, true).map(withoutSeparator) : []])].filter(Boolean)
  const results = new Map<string, { seen: Choice[], isCertain: boolean }>()
  const keyOf = (row: unknown): string => toChoice(row).id
  const reading = { source, pageSize: PAGE_SIZE, signal, keyOf, titleOf: (row: unknown) => toChoice(row).title }

  for (let start = 0; start < titles.length; start += PARALLEL_SEARCHES) {
    await Promise.all(titles.slice(start, start + PARALLEL_SEARCHES).map(async search => {
      const { seen, isCertain } = await findByTitle({ ...reading, query: { search, sortBy: [], filters: [], params: {} } })
      results.set(search, { seen: seen.map(toChoice), isCertain })
    }))
  }

  const match = matchAmong([...results.values()].flatMap(({ seen }) => seen), text, isList)
  if (Array.isArray(match) || match.problem !== 'noMatch') return match
  const { seen = [], isCertain = true } = results.get(match.text) ?? {}
  if (seen.length > 1) return { ...match, problem: 'severalMatches' }
  return isCertain ? match : { ...match, problem: 'notLookedUp' }
}
