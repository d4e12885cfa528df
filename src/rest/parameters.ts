import type { SortKey } from '../source/source.ts'
import type { Dialect, Names, Params } from './dialect.ts'

/** Puts each part of a request under its parameter's name. A search or sort that has no name is an error. */
export function named<Part extends string> (names: Names<Part>, parts: { [P in Part]?: unknown }): Params {
  const params: Params = {}
  for (const [part, value] of Object.entries(parts)) {
    if (value === undefined || value === '' || (Array.isArray(value) && !value.length)) continue
    const name = names[part as Part]
    if (name) params[name] = value
    else if (part === 'search' || part === 'sort') throw new Error(`The dialect cannot ${part}: give it \`names.${part}\`.`)
  }
  return params
}

/** A `filterByIds` that sends `name=1,2`, for a server that has such a parameter. */
export function commaSeparatedIds (name: string | null | undefined): Dialect['filterByIds'] {
  return name ? ids => ({ [name]: ids.join() }) : undefined
}

/** PHP keeps only the last of `tag=a&tag=b`. This writes lists, at any depth, as `tag[0]=a&tag[1]=b`. */
export function indexLists (params: Params): Params {
  const indexed = (value: unknown): unknown => {
    if (Array.isArray(value) || value instanceof Set) return indexLists({ ...[...value] } as object as Params)
    return value?.constructor === Object ? indexLists(value as Params) : value
  }
  return Object.fromEntries(Object.entries(params).map(([name, value]) => [name, name.endsWith('[]') ? value : indexed(value)]))
}

/** `a,-b` */
export function signedSort (sortBy: SortKey[]): string {
  return sortBy.map(({ key, order }) => order === 'desc' ? `-${key}` : key).join()
}

/** Where the directions have a parameter of their own, `a,b` and `asc,desc`. Otherwise `a,-b`. */
export function sortParts (names: Names<'order'>, sortBy: SortKey[]): { sort: string, order?: string } {
  if (!names.order) return { sort: signedSort(sortBy) }
  return { sort: sortBy.map(sort => sort.key).join(), order: sortBy.map(sort => sort.order).join() }
}
