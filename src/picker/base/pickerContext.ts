import type { Ref } from 'vue'
import type { Translate } from '../../host/useMessages.ts'
import type { pagingTexts } from '../../locale/english/pagingTexts.ts'
import type { pickerTexts } from '../../locale/english/pickerTexts.ts'
import type { Filter } from '../../source/filter.ts'
import type { Option, OptionFields } from './option.ts'
import type { Property } from '../../source/property.ts'
import type { LoadEvent, Source } from '../../source/source.ts'

/** A picker's props, with defaults applied. */
export interface Settings<T> extends OptionFields<T> {
  source?: Source<T>
  params?: Record<string, unknown>
  filters?: readonly Filter[]
  pageSize: number | string
  debounce: number | string
  minChars: number | string
  cacheTime: number | string
  clearOnParamsChange: boolean
  itemGroup?: Property<T>
  create?: (text: string) => Promise<T> | T
  maxChips?: number | string
  selectAll: boolean
  items?: readonly T[]
  hasMore: boolean
  loading: boolean | string
  error?: unknown
  multiple: boolean
  chips: boolean
  returnObject: boolean
  valueComparator?: (a: unknown, b: unknown) => boolean
  autoSelectFirst?: boolean | string
  clearOnSelect?: boolean
  trimValues?: boolean
  hideSelected: boolean
  hideNoData: boolean
  noDataText: string
  noAutoScroll?: boolean
  counterValue?: number | ((selected: unknown) => number)
  listProps?: Record<string, unknown>
  menuProps?: Record<string, unknown>
}

/** What the wrapped input exposes. */
export interface Host<T> {
  $el: HTMLElement
  $emit: (event: 'update:menu', isOpen: boolean) => void
  isFocused: boolean
  menu: boolean
  search?: string | null
  focus: () => void
  select: (option: Option<T>, selected: boolean) => void
}

export interface Emit<T> {
  (event: 'load', page: LoadEvent<T>): void
  (event: 'error', error: Error): void
  (event: 'update:searchInput', text: string): void
  (event: 'intersect'): void
  (event: 'item:added' | 'item:removed' | 'item:created', option: Option<T>): void
}

export type PickerKind = 'autocomplete' | 'combobox' | 'select'

/** What every part of a picker starts from. */
export interface PickerContext<T> {
  kind: PickerKind
  settings: Settings<T>
  /** What the app gives the picker for the wrapped input. */
  attrs: Record<string, unknown>
  model: Ref<unknown>
  /** Empty until mounted, and so on the server. */
  host: Readonly<Ref<Host<T> | undefined>>
  emit: Emit<T>
  toOption: (row: T) => Option<T>
  t: Translate<typeof pickerTexts & typeof pagingTexts>
  /** Whether the selection's label stands in the field as its text, and not beside it as a chip does. */
  showsLabel: () => boolean
  /** Whether the input, or its form, is disabled or read-only. */
  isLocked: () => boolean
}

/** The rows of the current search, from a source or from the parent. */
export interface OptionPager<T> {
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
  /** The list has ended at the source's `maxOffset`, though more rows match. */
  readonly isCapped?: boolean
  readonly error?: Error
  loadMore: () => Promise<void> | void
  /** Forgets what was loaded. */
  reset: () => void
}

/** An option above the rows that does something other than select one. */
export interface Action {
  name: 'create' | 'selectAll' | 'review'
  title: string
  subtitle?: string
  icon?: string
  /** Draws a checkbox in this state. */
  isTicked?: boolean
  isDisabled?: boolean
  isFailed?: boolean
  isBusy?: boolean
  /** How much of the work is done, from 0 to 1, where that is known. */
  share?: number
  run: () => void
}
