import { type Query, type Source, toSourceObject } from '../source/source.ts'
import { valueKey } from '../source/valueKey.ts'

export interface PagerInputs<T> {
  source: () => Source<T> | undefined
  query: () => Query
  pageSize: () => number
}

/** Changes when the rows wanted do: with the query, the source's key and the page size. */
export function toQueryKey<T> (inputs: PagerInputs<T>): string {
  const source = inputs.source()
  return valueKey([!source, source && toSourceObject(source).key, inputs.query(), inputs.pageSize()])
}
