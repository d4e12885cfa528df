import { type Query, toSourceObject } from '../../source/source.ts'
import { valueKey } from '../../source/valueKey.ts'
import type { Settings } from './pickerContext.ts'

/** The query of a picker's list, for a search. */
export function queryFor<T> ({ params, filters }: Settings<T>, search: string): Query {
  return { search, sortBy: [], filters: (filters ?? []) as Query['filters'], params: params ?? {} }
}

export const sourceKeyOf = <T>({ source }: Settings<T>): string | undefined => source && toSourceObject(source).key

/** Changes when the parent narrows the options in another way. */
export const conditionsKeyOf = <T>(settings: Settings<T>): string => valueKey(queryFor(settings, ''))
