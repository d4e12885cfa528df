import type { SortItem } from '../base/props.ts'

/**
 * Vuetify works a `next` sort out from the one that is `shown`. This makes the same change to the `latest`, which a
 * parent that answers late has not handed back yet. The mobile header even sends two in a row for one pick.
 */
export function rebaseSort (
  shown: readonly SortItem[], next: readonly SortItem[], latest: readonly SortItem[], keepsOthers: boolean,
): readonly SortItem[] {
  if (latest === shown) return next
  const changed = next.filter(sort => !shown.some(({ key, order }) => key === sort.key && order === sort.order))
  const removed = shown.filter(sort => !next.some(({ key }) => key === sort.key))
  if (changed.length > 0 && !keepsOthers) return next
  const touched = new Set([...changed, ...removed].map(({ key }) => key))
  return [...latest.filter(({ key }) => !touched.has(key)), ...changed]
}
