import type { Ref } from 'vue'
import type { Option, OptionFields } from './option.ts'
import type { Property } from '../source/property.ts'
import type { LoadEvent, Source } from '../source/source.ts'

/** A picker's props, with defaults applied. */
export interface Settings<T> extends OptionFields<T> {
  source?: Source<T>
  params?: Record<string, unknown>
  pageSize: number | string
  debounce: number | string
  minChars: number | string
  cacheTime: number | string
  clearOnParamsChange: boolean
  itemGroup?: Property<T>
  create?: (text: string) => Promise<T> | T
  items?: readonly T[]
  hasMore: boolean
  loading: boolean | string
  multiple: boolean
  returnObject: boolean
  valueComparator?: (a: unknown, b: unknown) => boolean
  autoSelectFirst?: boolean | string
  hideSelected: boolean
  hideNoData: boolean
  noDataText: string
  noAutoScroll?: boolean
}

/** What the wrapped input exposes. */
export interface Host<T> {
  $el: HTMLElement
  isFocused: boolean
  menu: boolean
  search?: string | null
  focus: () => void
  /** `null` toggles. */
  select: (option: Option<T>, selected: boolean | null) => void
}

export interface Emit<T> {
  (event: 'load', page: LoadEvent<T>): void
  (event: 'error', error: Error): void
  (event: 'update:searchInput', text: string): void
  (event: 'intersect'): void
}

export type PickerKind = 'autocomplete' | 'combobox' | 'select'

/** What every part of a picker starts from. */
export interface PickerContext<T> {
  kind: PickerKind
  settings: Settings<T>
  model: Ref<unknown>
  /** Empty until mounted, and so on the server. */
  host: Readonly<Ref<Host<T> | undefined>>
  emit: Emit<T>
  toOption: (row: T) => Option<T>
}

/** The rows of the current search, from a source or from the parent. */
export interface Feed<T> {
  readonly rows: readonly T[]
  readonly total?: number
  /** The current search has been answered. */
  readonly loaded: boolean
  readonly loading: boolean
  readonly hasMore: boolean
  /** The next page may load without the user asking for it. */
  readonly wantsMore: boolean
  /** So many pages came empty that the next one waits for the user. */
  readonly stalled: boolean
  readonly error?: Error
  loadMore: () => Promise<void> | void
  /** Forgets what was loaded. */
  reset: () => void
}
