import { orderBy } from 'lodash-es'
import type { ListQuery, Matches } from './collection.ts'

/** A row that was changed. `now` is undefined if it no longer matches the query. */
export interface Revision {
  original: { id: number }
  now: { id: number } | undefined
}

/** The first number up to `count` for which a test holds that, once true, stays true. */
export function firstWhere (count: number, holds: (index: number) => boolean): number {
  let [low, high] = [0, count]
  while (low < high) {
    const middle = Math.floor((low + high) / 2)
    if (holds(middle)) high = middle
    else low = middle + 1
  }
  return low
}

/** Computed matches, which know only the original rows, with a few changed rows in their new places. Ties go by id. */
export function withRevisions (matches: Matches, revisions: Revision[], sortBy: ListQuery['sortBy']): Matches {
  const sorted = (rows: object[]): object[] =>
    orderBy(rows, [...sortBy.map(sort => sort.key), 'id'], [...sortBy.map(sort => sort.order), 'asc'])
  const rowAt = (index: number): { id?: number } | undefined => matches.slice(index, index + 1)[0]
  const placeOf = (row: object): number => firstWhere(matches.length, index => sorted([row, rowAt(index) ?? {}])[0] === row)

  const left = revisions.map(({ original }) => placeOf(original))
    .filter((place, at) => rowAt(place)?.id === revisions[at].original.id)
  const entered = revisions.flatMap(({ now }) => now ? [{ row: now, place: placeOf(now) }] : [])

  return {
    length: matches.length - left.length + entered.length,
    slice (start, end = Infinity) {
      const from = Math.max(0, start - entered.length)
      const to = end + left.length
      const kept = matches.slice(from, to).filter((_, at) => !left.includes(from + at))
      const added = entered.filter(({ place }) => place >= from && place <= to).map(({ row }) => row)
      const first = from - left.filter(place => place < from).length + entered.filter(({ place }) => place < from).length
      return sorted([...kept, ...added]).slice(start - first, end - first)
    },
  }
}
