import type { VNodeChild } from 'vue'
import type { Align } from '../window/viewport.ts'
import type { Filter } from '../source/filter.ts'
import type { Property } from '../source/property.ts'
import type { LoadEvent, Page, SortKey, Source } from '../source/source.ts'

export interface InfiniteListProps<T> {
  source: Source<T>
  search?: string | null
  sortBy?: readonly SortKey[]
  /** Conditions that every row must meet. Compared by value; a change reloads. */
  filters?: readonly Filter[]
  /** Passed to the source. Compared by value; a change reloads. */
  params?: Record<string, unknown>
  /** Rows for each request. Default: 25. */
  pageSize?: number | string
  /** Milliseconds from the last change of `search` to the request. Default: 300. */
  debounce?: number | string
  /** A row's id. Default: `'id'`. Rows need none. */
  itemValue?: Property<T>
  /** The first page, if it is already at hand, from the server for example. */
  initialPage?: Page<T> | T[]
  /** With a height the list scrolls by itself; without, with the page or the nearest scrolling ancestor. */
  height?: number | string
  /** How many pixels before the end the next page loads. Default: 200. */
  distance?: number | string
  /** `'manual'` loads further pages with a button only. Default: `'intersect'`. */
  mode?: 'intersect' | 'manual'
  /** Where pages are added. `'start'` is for a chat, whose source gives the newest first. Default: `'end'`. */
  side?: 'start' | 'end'
  /** Draw only the rows in view. For a single column. Default: false. */
  virtual?: boolean
  /** A first guess at a row's height, in pixels; rows are measured. Default: 72. */
  itemHeight?: number | string
  /** Refresh when a finger pulls the list down. Default: false. */
  pullToRefresh?: boolean
  /** The index of the first row in view. Pages load until that row is there. Not for `side="start"`. */
  topIndex?: number | string
  /** For the element around the rows, to make it a grid for example. */
  contentClass?: unknown
  onLoad?: (event: LoadEvent<T>) => void
  onError?: (error: Error) => void
  'onUpdate:topIndex'?: (index: number) => void
}

export interface InfiniteListSlots<T> {
  /** One row. `index` counts in the source's order. */
  default?: (props: { item: T, index: number }) => VNodeChild
  /** Above and below the rows, scrolling with them. */
  prepend?: () => VNodeChild
  append?: () => VNodeChild
  /** Stands for the page that is loading. */
  skeleton?: () => VNodeChild
  empty?: () => VNodeChild
  error?: (props: { error: Error, retry: () => void }) => VNodeChild
  end?: () => VNodeChild
  'load-more'?: (props: { loadMore: () => void }) => VNodeChild
}

export interface InfiniteListMethods {
  /** Starts again from the first page. The rows stay until it arrives. */
  refresh: () => Promise<void>
  retry: () => Promise<void>
  loadMore: () => Promise<void>
  /** Brings a row into view, loading pages until it is there. `align` defaults to `'start'`. */
  scrollToIndex: (index: number, options?: { align?: Align }) => void
}
