import { type Query, toSourceObject } from '../../source/source.ts'
import { valueKey } from '../../source/valueKey.ts'
import type { OptionPager, Settings } from './pickerContext.ts'

/** The query of a picker's list, for a search. */
export function queryFor<T> ({ params, filters }: Settings<T>, search: string): Query {
  return { search, sortBy: [], filters: (filters ?? []) as Query['filters'], params: params ?? {} }
}

export const sourceKeyOf = <T>({ source }: Settings<T>): string | undefined => source && toSourceObject(source).key

/** Changes when the parent narrows the options in another way. */
export const conditionsKeyOf = <T>(settings: Settings<T>): string => valueKey(queryFor(settings, ''))

/** The most rows that common servers give in one page. */
const BULK_PAGE_SIZE = 100

/**
 * The page size for reading many rows. Without a total, a server that cut a larger page short would seem to have
 * reached its end, so the picker's own size is kept.
 */
export function bulkPageSize<T> (settings: Settings<T>, { total, hasMore }: OptionPager<T>): number {
  const statesTotal = hasMore && total !== undefined
  return Math.max(Number(settings.pageSize), statesTotal ? BULK_PAGE_SIZE : 0)
}
