import { keyOf } from '../../columns/headers.ts'
import type { TableHeader } from '../../base/types.ts'

/** Each column's title after those of its parents, by key: "Sales" alone would not tell one year's from another's. */
export function titlePaths (headers: readonly TableHeader[], parents: string[] = []): Map<string | undefined, string> {
  return new Map(headers.flatMap(header => {
    const { title, children } = header
    if (children) return [...titlePaths(children, title ? [...parents, title] : parents)]
    return [[keyOf(header), [...parents, title || keyOf(header)].join(' / ')] as const]
  }))
}
