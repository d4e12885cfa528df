import type { Filter } from '../../source/filter.ts'
import type { TableHeader } from '../base/types.ts'

export interface FilterProps {
  /** Adds a filter button to each header, and chips above the rows. Default: false. */
  showFilters?: boolean
}

export interface FilterSlot<T> {
  column: TableHeader<T>
  /** The filters on this column. */
  filters: Filter[]
  /** Replaces them. An empty list clears the column. */
  setFilters: (filters: readonly Omit<Filter, 'key'>[]) => void
  close: () => void
}
