import type { VNode } from 'vue'
import type { VAutocomplete } from 'vuetify/components/VAutocomplete'
import type { VCombobox } from 'vuetify/components/VCombobox'
import type { VSelect } from 'vuetify/components/VSelect'
import type { Filter } from '../source/filter.ts'
import type { LoadEvent, Source } from '../source/source.ts'

/** A key of the row, a path such as `author.name`, a list of keys, or a function of the row. */
type Field<T> = Extract<keyof T, string> | (string & {}) | readonly (string | number)[] | ((item: T) => unknown)

/** The props and events that a picker adds to those of the input that it wraps, or types by its rows. */
export interface PickerProps<T> {
  /** Where the options come from. Without it the picker is controlled: the parent gives `items`. */
  source?: Source<T>
  /** Sent with every request. A change of value restarts the list. Default: `{}`. */
  params?: Record<string, unknown>
  /** Conditions that every option must meet. Sent with every page's request; a change restarts the list. Default: `[]`. */
  filters?: readonly Filter[]
  /** Rows in a request. Default: 25. */
  pageSize?: number | string
  /** Milliseconds from the last keystroke to the search. Default: 300. */
  debounce?: number | string
  /** Characters to type before anything loads. `PaginatedSelect` ignores it. Default: 0. */
  minChars?: number | string
  /** Milliseconds for which a search shows again without a request. Default: 60,000. */
  cacheTime?: number | string
  /** Empties the value when `params` or `filters` change and the value does not change with them. Default: false. */
  clearOnParamsChange?: boolean
  /** The heading that a row stands under. The source must return a group's rows together. Default: no headings. */
  itemGroup?: Field<NoInfer<T>>
  /** Makes a row from the typed text. With it, the menu offers "Create …" and selects the result. Default: no offer. */
  create?: (text: string) => Promise<NoInfer<T>> | NoInfer<T>
  /** With `multiple`: how many selections the field shows. The rest are a count that opens their list. Default: all. */
  maxChips?: number | string
  /** With `multiple`: adds an option that selects every match, loaded or not, up to 10,000. Default: false. */
  selectAll?: boolean
  /** Controlled mode: the rows loaded so far. Default: `[]`. */
  items?: readonly T[]
  /** Controlled mode: whether there is a next page. Default: true. */
  hasMore?: boolean
  /**
   * Controlled mode: why the last request failed, shown with a Retry button that emits `intersect`.
   * `true` marks the field as invalid, as in Vuetify. Default: none.
   */
  error?: Error | string | boolean | null
  /** A row's label. Default: `title`. */
  itemTitle?: Field<NoInfer<T>>
  /** What identifies a row, and goes into the model. Default: `value`. */
  itemValue?: Field<NoInfer<T>>
  /** Props for a row's `VListItem`; `true` takes the row itself. Default: `props`. */
  itemProps?: Field<NoInfer<T>> | boolean
  /** A page has arrived from the source. */
  onLoad?: (event: LoadEvent<T>) => void
  /** A page, `resolve`, `create`, a paste or a select-all has failed. */
  onError?: (error: Error) => void
  /** Controlled mode: the next page is wanted. */
  onIntersect?: () => void
  /** The search has changed: to the typed text after a pause, or back to `''`. Never to a label. */
  'onUpdate:searchInput'?: (text: string) => void
}

/** The slots that a picker adds. Each stands under the options. */
export interface PickerSlots {
  /** While a page loads. */
  'loading-more'?: () => VNode[]
  /** After a page has failed. */
  error?: (scope: { error: Error, retry: () => void }) => VNode[]
  /** After the last option. */
  end?: () => VNode[]
}

/** The methods that a picker adds. None rejects: a failure is an `error` event. */
export interface PickerMethods {
  /** Empties the cache, looks labels up again, and reloads the list: now if the picker is in use, else when it next is. */
  refresh: () => Promise<void>
  /** Asks again for the page that failed, and for labels that were not found. */
  retry: () => Promise<void>
  /** Loads the next page. */
  loadMore: () => Promise<void>
}

type Entry<Row, ReturnObject> = [ReturnObject] extends [true] ? Row : unknown
type Model<Row, ReturnObject, Multiple>
  = [Multiple] extends [true] ? readonly Entry<Row, ReturnObject>[] : Entry<Row, ReturnObject> | null

interface ModelProps<ReturnObject, Multiple, Value> {
  /** The selected value, or with `multiple` a list of them. */
  modelValue?: Value | null
  'onUpdate:modelValue'?: (value: Value) => void
  /** Puts rows into the model instead of their values. Default: false, but true for `PaginatedCombobox`. */
  returnObject?: ReturnObject & boolean
  /** Lets the user select several rows. Default: false. */
  multiple?: Multiple & boolean
}

type Replaced
  = keyof PickerProps<unknown> | keyof ModelProps<unknown, unknown, unknown> | '$children' | 'v-slots' | `v-slot:${string}`
type Props<Input extends { $props: object }, T, ReturnObject, Multiple, Value>
  = PickerProps<T> & ModelProps<ReturnObject, Multiple, Value> & Omit<Input['$props'], Replaced>

type Instance<Input, Typed, AllProps> = Omit<Input, '$props' | '$slots' | keyof PickerMethods> & PickerMethods & {
  $props: AllProps
  $slots: (Typed extends new (...parts: never[]) => { $slots: infer Slots } ? Slots : never) & PickerSlots
}

export type AutocompleteComponent = new <
  T,
  ReturnObject extends boolean = false,
  Multiple extends boolean = false,
  Value extends Model<T, ReturnObject, Multiple> = Model<T, ReturnObject, Multiple>,
>(props: Props<VAutocomplete, T, ReturnObject, Multiple, Value>)
=> Instance<VAutocomplete, typeof VAutocomplete<T[]>, typeof props>

export type SelectComponent = new <
  T,
  ReturnObject extends boolean = false,
  Multiple extends boolean = false,
  Value extends Model<T, ReturnObject, Multiple> = Model<T, ReturnObject, Multiple>,
>(props: Props<VSelect, T, ReturnObject, Multiple, Value>) => Instance<VSelect, typeof VSelect<T[]>, typeof props>

export type ComboboxComponent = new <
  T,
  ReturnObject extends boolean = true,
  Multiple extends boolean = false,
  Value extends Model<T | string, ReturnObject, Multiple> = Model<T | string, ReturnObject, Multiple>,
>(props: Props<VCombobox, T, ReturnObject, Multiple, Value>) => Instance<VCombobox, typeof VCombobox<T[]>, typeof props>
